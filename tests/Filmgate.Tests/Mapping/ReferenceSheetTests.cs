using System.Globalization;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Xunit.Abstractions;

namespace Filmgate.Tests;

/// <summary>
/// Measures what comes of real archives' sheets with no mapping given. It looks for each cell's words in the record that its row gave,
/// and takes nothing from what the reader says of its own mapping.
/// </summary>
public sealed class ReferenceSheetTests(ITestOutputHelper output)
{
    private static readonly List<string[]> Labels =
    [
        .. File.ReadLines(Path.Combine(Surroundings.Checkout, "tests/Filmgate.Tests/Mapping/reference-sheets.tsv"))
            .Where(line => !line.StartsWith('#')).Skip(1).Select(line => line.Split('\t')),
    ];

    public static TheoryData<string> Files => [.. Labels.Select(label => label[0]).Distinct()];

    [TheoryNeeding(Need.ReferenceData)]
    [MemberData(nameof(Files))]
    public void A_real_sheet_gives_its_works_with_their_titles_and_descriptions(string name)
    {
        var file = new SheetFile(ReferenceData.PathOf($"records/sheets/{name}"));
        var labels = Labels.FindAll(label => label[0] == name);
        var records = Sheets.Read([file]).Records();
        var byRow = records.SelectMany(record => StoredRowsOf(record).Select(row => (Row: row, record.Document.Root)))
            .DistinctBy(stored => stored.Row).ToDictionary();
        var titles = new Tally(byRow, said => said.Field is Field.Title && !said.IsPrivate);
        var cells = new Tally(byRow, said => said.Field is not Field.Detail);
        var sheets = file.ReadSheets(_ => false);
        foreach (var label in labels)
        {
            var sheet = sheets.Single(sheet => (sheet.Name ?? "") == label[1]);
            var headings = sheet.Rows.Single(row => row.Number == int.Parse(label[2], CultureInfo.InvariantCulture));
            titles.Count(sheet, headings, label[4]);
            cells.Count(sheet, headings, label[5]);
        }

        output.WriteLine($"{name}: {records.Count} works; titles {titles}; descriptive cells in a field {cells}");
        Assert.Equal(int.Parse(labels[0][3], CultureInfo.InvariantCulture), records.Count);
        Assert.All(records, record => Assert.NotNull(record.Document.Root.PreferredTitle()));
        Assert.Equal(titles.All, titles.Found);
        Assert.True(cells.Found >= cells.All * 0.9, cells.ToString());
    }

    private static IEnumerable<string> StoredRowsOf(SheetEntry record) => XElement.Load(new MemoryStream(record.Original)).Elements()
        .Select(row => Joined(row.Elements("cell").Select(cell => cell.Value)));

    private static string Joined(IEnumerable<string> cells) => string.Join('\t', cells.Where(cell => cell.Length > 0));

    private sealed class Tally(Dictionary<string, Entity> workByRow, Func<Statement, bool> counts)
    {
        private readonly List<string> missed = [];

        public int All { get; private set; }

        public int Found => All - missed.Count;

        /// <param name="columns">Headings or letters, between bars.</param>
        public void Count(Sheet sheet, SheetRow headings, string columns)
        {
            var places = columns.Split('|', StringSplitOptions.RemoveEmptyEntries).ToDictionary(
                column => column,
                column => column is [var letter] ? letter - 'A' : Array.FindIndex(headings.Cells, cell => cell.Text == column));
            foreach (var row in sheet.Rows.Where(row => row.Number > headings.Number))
            {
                var work = workByRow.GetValueOrDefault(Joined(row.Cells.Select(cell => cell.Text)));
                var said = work?.AndDescendants().SelectMany(entity => entity.Statements).Where(counts) ?? [];
                var words = said.SelectMany(statement => Words($"{statement.Text} {statement.Type}")).ToHashSet();
                var filled = places.Where(place => row[place.Value].Text.Length > 0).ToList();
                All += filled.Count;
                missed.AddRange(filled.Where(place => !words.IsSupersetOf(Words(row[place.Value].Text))).Select(place => place.Key));
            }
        }

        public override string ToString() =>
            $"{Found} of {All} ({string.Join(", ", missed.CountBy(column => column).Select(miss => $"{miss.Value} {miss.Key}"))})";

        private static string[] Words(string text) => Vocabulary.Fold(text).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
