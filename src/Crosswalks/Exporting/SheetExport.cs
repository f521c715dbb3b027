using System.Text;
using System.Text.Json;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Writes records as a spreadsheet that imports back unchanged, private parts included. Rows wait in temporary files, because the
/// headings are not known until the last record is seen.
/// </summary>
public sealed class SheetExport(Profile profile, ValueParser parser) : IDisposable
{
    private readonly RecordLayout layout = new(profile, parser);
    private readonly Dictionary<ProfileTable, Spool> spools = profile.Tables.ToDictionary(table => table, table => new Spool(table));

    public int Records => spools[profile.Main].Keys.Count;

    /// <summary>How many records had no place in the profile's linked tables.</summary>
    public int LeftOut { get; private set; }

    public void Add(string source, string identifier, RecordDocument document) => Add(source, identifier, document, mark: null);

    internal void Add(string source, string identifier, RecordDocument document, ExportMark? mark)
    {
        // Two sources can use one identifier, and a sheet cannot.
        while (spools[profile.Main].Keys.Contains(identifier))
        {
            identifier = $"{source}:{identifier}";
        }

        var rows = layout.Rows(identifier, document);
        if (mark is not null && rows is [var own, ..])
        {
            own.Cells[ExportMark.Heading] = mark.ToString();
        }

        rows.ForEach(row => spools[row.Table].Add(row));
        if (rows.Count == 0)
        {
            LeftOut++;
        }
    }

    public void WriteWorkbook(Stream output) =>
        WorkbookWriter.Write(output, profile.Tables.Select(table => (table.Name, spools[table].Rows())));

    public void WriteDelimited(ProfileTable table, Stream output, string separator) =>
        DelimitedWriter.Write(output, spools[table].Rows(), separator);

    public void Dispose()
    {
        foreach (var spool in spools.Values)
        {
            spool.Dispose();
        }
    }

    private sealed class Spool(ProfileTable table) : IDisposable
    {
        private readonly BinaryWriter file = new(Scratch.Open());
        private readonly HashSet<string> headings = [];

        public HashSet<string> Keys { get; } = [];

        public void Add(ExportRow row)
        {
            if (Keys.Add(row.Key))
            {
                headings.UnionWith(row.Cells.Keys);
                file.Write(JsonSerializer.Serialize(row.Cells.Where(cell => cell.Value.Length > 0).ToDictionary()));
            }
        }

        public IEnumerable<string[]> Rows()
        {
            var own = table.Columns.ConvertAll(column => column.Name);
            var others = headings.Except(own)
                .OrderBy(heading => SheetHeader.IsExportColumn(heading) ? heading.Length : 0)
                .ThenBy(heading => heading, StringComparer.Ordinal);
            string[] all = [.. own, .. others];
            yield return all;

            file.Seek(0, SeekOrigin.Begin);
            using var reader = new BinaryReader(file.BaseStream, Encoding.UTF8, leaveOpen: true);
            for (var i = 0; i < Keys.Count; i++)
            {
                var cells = JsonSerializer.Deserialize<Dictionary<string, string>>(reader.ReadString())!;
                yield return Array.ConvertAll(all, heading => cells.GetValueOrDefault(heading, ""));
            }
        }

        public void Dispose() => file.Dispose();
    }
}
