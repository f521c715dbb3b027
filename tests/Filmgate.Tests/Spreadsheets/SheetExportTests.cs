using System.Text;
using ClosedXML.Excel;
using CsCheck;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using static Filmgate.Tests.Sheets;

namespace Filmgate.Tests;

public sealed class SheetExportTests
{
    [Theory]
    [InlineData("general", true)]
    [InlineData("general", false)]
    [InlineData("mexindex", false)]
    public void Records_of_any_depth_come_back_unchanged(string profile, bool asWorkbook)
    {
        var fromSheets = Read(Tapes()).Concat(Read(Csv(MexIndex(("Shelf mark", "B2"))))).Select(entry => entry.Document);
        var records = Directory.GetFiles(Surroundings.Sample("."), "*.xml", SearchOption.AllDirectories).SelectMany(Sample)
            .Concat(fromSheets.OfType<RecordDocument>()).ToList();

        var exported = Export(profile, asWorkbook, [.. records]);

        Assert.Equal(records.Select((document, index) => $"r{index} {Xml(document)}"), Read(exported).Xml());
    }

    [Fact]
    public void A_sheet_that_the_columns_can_hold_is_exported_without_full_records()
    {
        var imported = Read(Csv(MexIndex(("Identifier", "r0"), ("Shelf mark", "B2"))));

        var exported = Export("mexindex", asWorkbook: false, imported.Records()[0].Document);

        Assert.EndsWith("Collected By,Collected On,Shelf mark", Encoding.UTF8.GetString(exported).Split("\r\n")[0]);
        Assert.Equal(imported.Xml(), Read(exported).Xml());
    }

    [Fact]
    public void Linked_tables_come_back_from_one_workbook_and_other_records_are_left_out()
    {
        var tapes = Read(Tapes());
        using var export = new SheetExport(Profiles.Get("interview-tapes"), Profiles.Values);
        tapes.Records().ForEach(tape => export.Add("local", tape.Identifier, tape.Document));
        export.Add("local", "other", Documents.Parse("<work><title>Persona</title></work>"));
        Assert.Equal((tapes.Records().Count, 1), (export.Records, export.LeftOut));
        using var output = new MemoryStream();
        export.WriteWorkbook(output);

        Assert.Equal(tapes.Xml(), Read(output.ToArray()).Xml());
        using var book = new XLWorkbook(output);
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.GetString() == "Full record");
        Assert.Equal("60", book.Worksheet("Camera masters").Cell("G2").GetString());
    }

    [Fact]
    public void An_edited_cell_changes_its_value_where_it_stands_and_nothing_else()
    {
        var fanny = Sample(Surroundings.Sample("catalogue/fanny-och-alexander.xml"))[0];
        var expected = Xml(fanny).Replace(">188 min<", ">189 min<").Replace("code=\"11280\"", "code=\"11340\"")
            .Replace("<subject>Childhood</subject>", "")
            .Replace("<record xmlns", "<record published=\"false\" xmlns");
        using var book = new XLWorkbook(new MemoryStream(Export("general", asWorkbook: true, fanny)));
        IXLCell Under(string heading) => book.Worksheet(1).Row(1).CellsUsed().First(cell => cell.GetString() == heading).CellBelow();
        (Under("Duration").Value, Under("Subject").Value, Under("Visibility").Value) = ("189 min", "Family; Theatre", "private");

        Assert.Equal([$"r0 {expected}"], Read(Saved(book)).Xml());
    }

    [Fact]
    public void An_edited_cell_keeps_the_scheme_that_its_column_gives_it()
    {
        using var folder = new TempFolder();
        folder.Write("profiles/ours.json", """
            { "title": "Ours", "tables": [{ "name": "Films", "columns": [{ "name": "Heading", "to": "subject[scheme=LCSH]" }] }] }
            """);
        var profiles = new ProfileSet(folder.Path, Formats.BuiltIn);
        var full = Xml(Documents.Parse("<work><subject scheme='LCSH'>Hills</subject></work>"));
        var sheet = Encoding.UTF8.GetBytes(Csv([["ID", "Heading", "Full record"], ["r0", "Mountains", full]]));

        var entries = new SheetReader(profiles).Read([new SheetFile("sheet", sheet)], profiles.Get("ours")).ToList();

        var subject = Assert.Single(Assert.Single(entries.Records()).Document.Root.Statements);
        Assert.Equal(("Mountains", "LCSH"), (subject.Text, subject.Scheme));
    }

    [Fact]
    public void A_row_that_was_copied_for_another_work_is_warned_of_its_full_record()
    {
        var document = Documents.Parse("<work><title>One</title><note>Deep</note></work>");
        var csv = Encoding.UTF8.GetString(Export("general", asWorkbook: false, document));

        Assert.Contains("all that is known of \"r0\"", Assert.Single(Read(csv.Replace("\nr0,One", "\nr1,Two")).Problems()).Message);
    }

    [Fact]
    public void A_private_value_is_not_put_in_a_column_that_would_publish_it()
    {
        var document = Documents.Parse("<work><title>Open</title><subject private='true'>Donor's name</subject></work>");
        using var book = new XLWorkbook(new MemoryStream(Export("general", asWorkbook: true, document)));
        book.Worksheet(1).LastColumnUsed().Delete();

        Assert.DoesNotContain("Donor", Assert.Single(Read(Saved(book)).Xml()));
    }

    [Fact]
    public void A_cell_that_starts_like_a_formula_stays_text()
    {
        var document = Read(Csv([["ID", "Title", "Description"], ["r0", "=1+1", "@SUM(A1)"]])).Records()[0].Document;

        Assert.Contains("r0,'=1+1,", Encoding.UTF8.GetString(Export("general", asWorkbook: false, document)));
        using var book = new XLWorkbook(new MemoryStream(Export("general", asWorkbook: true, document)));
        var cell = book.Worksheet(1).Cell("B2");
        Assert.Equal(("=1+1", false, XLDataType.Text), (cell.GetString(), cell.HasFormula, cell.DataType));
    }

    [Fact]
    public void Any_text_comes_back_unchanged()
    {
        string[] pieces =
        [
            "=", "'", "\"", ";", "|", "\\", ",", "\n", "\r", "\t", " ", "a", "e\u0301", "_x0041_", "😀", "\u200B", "<", "-", "#N/A",
            new('w', 17_000),
        ];
        var text = Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]).Array[1, 5].Select(parts => string.Concat(parts));

        foreach (var (title, subject, note, asWorkbook) in Gen.Select(text, text, text, Gen.Bool).Cases(150, seed: "0N0XIzNsQ0O2"))
        {
            var work = new Entity(EntityKind.Work)
            {
                Statements =
                {
                    new(Field.Identifier, "r0"),
                    new(Field.Title, title),
                    new(Field.Subject, subject),
                    new(Field.Detail, note) { Type = "Memo", IsPrivate = true },
                },
                Children = { new(EntityKind.Variant) { Children = { new(EntityKind.Manifestation) } } },
            };
            var document = new RecordDocument(work);
            Assert.Equal([$"r0 {Xml(document)}"], Read(Export("general", asWorkbook, document)).Xml());
        }
    }

    [Theory]
    [InlineData("general")]
    [InlineData("mexindex")]
    [InlineData("interview-tapes")]
    public void A_blank_template_and_an_export_are_valid_workbooks_that_import_as_nothing(string profile)
    {
        foreach (var bytes in new[] { TemplateWorkbook.Make(Profiles.Get(profile)), Export(profile, asWorkbook: true) })
        {
            using var package = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
            Assert.Empty(new OpenXmlValidator().Validate(package).Select(error => error.Description));
            Assert.All(Read(bytes), entry => Assert.Equal((SheetOutcome.Remarks, 0), (entry.Outcome, entry.Problems.Count)));
        }
    }

    [Fact]
    public void A_template_offers_the_terms_and_imports_once_it_is_filled_in()
    {
        using var book = new XLWorkbook(new MemoryStream(TemplateWorkbook.Make(Profiles.Get("mexindex"))));
        var sheet = book.Worksheet("Works");
        sheet.Cell("B2").InsertData(MexIndex()[1..]);

        var colours = book.Range(sheet.Cell("O2").GetDataValidation().Value.TrimStart('='));
        Assert.Equal(["Colour", "Black and White", "Both Colour and Black and White"], colours.Cells().Select(cell => cell.GetString()));
        Assert.Equal(Read(Csv(MexIndex())).Xml(), Read(Saved(book)).Xml());
    }

    private static List<RecordDocument> Sample(string path) =>
        [.. Formats.SplitFile(path).SelectMany(record => record.Crosswalk.Read(record.Xml))];

    private static byte[] Export(string profile, bool asWorkbook, params RecordDocument[] documents)
    {
        using var export = new SheetExport(Profiles.Get(profile), Profiles.Values);
        foreach (var (index, document) in documents.Index())
        {
            export.Add("local", $"r{index}", document);
        }

        using var output = new MemoryStream();
        if (asWorkbook)
        {
            export.WriteWorkbook(output);
        }
        else
        {
            export.WriteDelimited(Profiles.Get(profile).Tables[0], output, ",");
        }

        return output.ToArray();
    }
}
