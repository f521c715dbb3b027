using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace Filmgate.Crosswalks;

/// <summary>
/// What an archivist has said about reading a sheet. Whatever it leaves unsaid is worked out. It can be given for one import, or saved
/// as a profile.
/// </summary>
internal sealed record SheetMapping
{
    public static SheetMapping None { get; } = new();

    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    /// <summary>The profile whose columns the sheet's are mapped to; null to tell it by the headings.</summary>
    public string? BasedOn { get; init; }

    /// <summary>The number of the row of headings, or 0 if there is none; null to find it.</summary>
    public int? HeadingRow { get; init; }

    /// <summary>Where a heading is repeated, its entries are taken in order, and the last stands for any further columns.</summary>
    public IReadOnlyList<ColumnMapping> Columns { get; init; } = [];

    /// <summary>By field, the text for each row that has none of its own.</summary>
    public IReadOnlyDictionary<string, string> Constants { get; init; } = new Dictionary<string, string>();

    /// <summary>The sheets of a workbook that are not to be read.</summary>
    public IReadOnlyList<string> SkippedSheets { get; init; } = [];

    /// <summary>This mapping, with the other filling in what it leaves unsaid.</summary>
    public SheetMapping Over(SheetMapping other) => new()
    {
        BasedOn = BasedOn ?? other.BasedOn,
        HeadingRow = HeadingRow ?? other.HeadingRow,
        Columns = [.. Columns, .. other.Columns.Where(theirs => !Columns.Any(ours => ours.IsFor(theirs.Heading)))],
        Constants = Constants.UnionBy(other.Constants, constant => constant.Key).ToDictionary(),
        SkippedSheets = [.. SkippedSheets.Union(other.SkippedSheets)],
    };

    /// <summary>The part of it that is meant for one sheet.</summary>
    public SheetMapping For(string? sheet) =>
        this with { Columns = [.. Columns.Where(column => column.Sheet is null || column.Sheet == sheet)] };

    public ColumnMapping? Find(string heading) => Columns.FirstOrDefault(column => column.IsFor(heading));

    /// <summary>The entry for each of a sheet's headings, or null.</summary>
    public ColumnMapping?[] Along(IReadOnlyList<string> headings)
    {
        var byHeading = Columns.ToLookup(column => Key(column.Heading));
        var taken = new Dictionary<string, int>();
        var entries = new ColumnMapping?[headings.Count];
        foreach (var (index, heading) in headings.Index())
        {
            var key = Key(heading);
            var earlier = taken.GetValueOrDefault(key);
            taken[key] = earlier + 1;
            if (byHeading[key].Take(earlier + 1).LastOrDefault() is { } entry)
            {
                entries[index] = entry with { Heading = heading, Sheet = null };
            }
        }

        return entries;
    }

    private static string Key(string heading) => Wording.Fold(heading) is { Length: > 0 } folded ? folded : heading;
}
