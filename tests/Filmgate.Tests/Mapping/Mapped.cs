using System.Text;
using ClosedXML.Excel;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>What reading a sheet gave.</summary>
internal sealed record Mapped(List<SheetEntry> Entries, SheetReading Reading)
{
    public List<Entity> Works => Entries.Records().ConvertAll(entry => entry.Document.Root);

    public Entity Work => Assert.Single(Works);

    /// <summary>Where each column went, between bars.</summary>
    public string Targets => string.Join('|', Reading.Sheets.SelectMany(sheet => sheet.Columns).Select(column => column.To));

    public string Said => string.Join('\n', Entries.Problems());

    public static Mapped Csv(string csv, SheetMapping mapping = null) => Of(Encoding.UTF8.GetBytes(csv), mapping);

    public static Mapped Case(string name) =>
        Of(File.ReadAllBytes(Path.Combine(Surroundings.Checkout, "tests/Filmgate.Tests/Mapping/Cases", name)));

    /// <summary>A workbook, from the names of its sheets and their rows with commas between the cells.</summary>
    public static Mapped Workbook(params (string Name, string Rows)[] sheets)
    {
        using var book = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            book.AddWorksheet(name).Cell(1, 1).InsertData(rows.Split('\n').Select(row => row.Split(',')));
        }

        return Of(Sheets.Saved(book));
    }

    /// <summary>It also checks that each record's stored rows give that record again, with no mapping at hand.</summary>
    public static Mapped Of(byte[] file, SheetMapping mapping = null)
    {
        var reading = new SheetReading { Mapping = mapping ?? SheetMapping.None };
        var reader = new SheetReader(Sheets.Profiles);
        var entries = reader.ReadWith([new SheetFile("sheet", file)], reading).ToList();
        foreach (var entry in entries.Records())
        {
            var again = reader.Replay(entry.Original);
            Assert.Equal(Sheets.Xml(entry.Document), Sheets.Xml(again.Document));
            Assert.Equal(entry.Identifier, again.Identifier);
        }

        return new(entries, reading);
    }

    /// <summary>Each credit as "name: roles".</summary>
    public static IEnumerable<string> Credits(Entity work) => work.All(EntityKind.Credit)
        .Select(credit => $"{credit.Texts(Field.Name).Single()}: {string.Join(", ", credit.Texts(Field.Role))}");
}
