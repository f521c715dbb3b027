using System.Text;
using ClosedXML.Excel;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>Reads and writes spreadsheets through the built-in profiles, with no catalogue.</summary>
internal static class Sheets
{
    public static ProfileSet Profiles { get; } = new(null, Formats.BuiltIn);

    /// <summary>A MExIndex sheet whose one row has no fault, with these cells changed or added.</summary>
    public static string[][] MexIndex(params (string Column, string Text)[] changes)
    {
        var cells = new OrderedDictionary<string, string>
        {
            ["Title"] = "Sléibhte – a “study”",
            ["Creator"] = "Seán Example; Zoë Sample",
            ["Date"] = "2004",
            ["Medium"] = "Moving Image, Installation",
            ["Description"] = "One hill; two screens,\nat dawn and \"dusk\".",
            ["Genre"] = "Experimental",
            ["Form"] = "Short",
            ["Subject"] = "Dublin, Ireland; Mountains",
            ["Language"] = "gle, Spoken language; eng, Subtitles",
            ["Original Format"] = "Physical, Film: 16mm",
            ["Duration"] = "24 minutes",
            ["Aspect Ratio"] = "16:9",
            ["Sound"] = "Sound",
            ["Colour"] = "Black and White",
            ["Rights"] = "© The artists, 2004",
            ["Link to Work"] = "https://example.org/a;v=1",
            ["Link to Artist Website"] = "https://example.org/",
            ["Collected By"] = "Desk 7",
            ["Collected On"] = "2016-05-24",
        };
        foreach (var (column, text) in changes)
        {
            cells[column] = text;
        }

        return [[.. cells.Keys], [.. cells.Values]];
    }

    public static string Csv(IEnumerable<string[]> rows, string separator = ",", string lineEnd = "\n") =>
        string.Concat(rows.Select(row => string.Join(separator, row.Select(cell => $"\"{cell.Replace("\"", "\"\"")}\"")) + lineEnd));

    public static byte[] Workbook(string[][] rows, Action<IXLWorksheet> adjust = null)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Index");
        sheet.Cell(1, 1).InsertData(rows);
        adjust?.Invoke(sheet);
        return Saved(book);
    }

    public static byte[] Saved(XLWorkbook book)
    {
        using var buffer = new MemoryStream();
        book.SaveAs(buffer);
        return buffer.ToArray();
    }

    public static List<SheetEntry> Read(string csv, string profile = null) => Read(Encoding.UTF8.GetBytes(csv), profile);

    public static List<SheetEntry> Read(byte[] file, string profile = null) => Read([new SheetFile("sheet", file)], profile);

    public static List<SheetEntry> Read(IEnumerable<SheetFile> files, string profile = null) =>
        [.. new SheetReader(Profiles).Read(files, profile is null ? null : Profiles.Get(profile))];

    public static List<SheetProblem> Problems(this List<SheetEntry> entries) => [.. entries.SelectMany(entry => entry.Problems).Distinct()];

    public static List<SheetEntry> Records(this List<SheetEntry> entries) => entries.FindAll(entry => entry.Outcome is SheetOutcome.Record);

    /// <summary>Each record's identifier and catalogue XML. It fails if there is an error.</summary>
    public static List<string> Xml(this List<SheetEntry> entries)
    {
        Assert.DoesNotContain(entries.Problems(), problem => problem.IsError);
        return entries.Records().ConvertAll(entry => $"{entry.Identifier} {Xml(entry.Document)}");
    }

    public static string Xml(RecordDocument document) => Encoding.UTF8.GetString(CatalogueXml.Write(document));

    public static IEnumerable<string> Texts(this Entity root, Field field) =>
        root.AndDescendants().SelectMany(entity => entity.All(field)).Select(said => said.Text);

    /// <summary>The sample tapes, with text added to the end of some of their tables.</summary>
    public static List<SheetFile> Tapes(params (string Table, string Rows)[] additions) =>
    [
        .. Directory.GetFiles(Surroundings.Sample("interview-tapes")).Order().Select(path =>
        {
            var more = additions.Where(added => path.Contains(added.Table)).Select(added => added.Rows + "\n");
            return new SheetFile(Path.GetFileName(path), Encoding.UTF8.GetBytes(File.ReadAllText(path) + string.Concat(more)));
        }),
    ];
}
