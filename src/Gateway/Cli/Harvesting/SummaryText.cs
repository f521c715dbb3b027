using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>What a run would do, for a terminal. What would come out of hiding stands first.</summary>
internal static class SummaryText
{
    private const int RecordsShown = 20;
    private const int LongestValue = 70;

    public static List<string> Lines(ChangeSummary summary) =>
    [
        .. Section("!! BECOMES PUBLIC: what is now hidden, in", summary.BecomesPublic, Change),
        .. Counted(summary.NewPublicRecords, "New and public:"),
        .. Counted(summary.WithdrawnRecords, "No longer public:"),
        .. Totals(summary.Fields),
        .. Section("Erased from", summary.Erased, difference => Value(difference.Before)),
        .. Section("Conflicts, where staff's word stands, in", summary.Conflicts, Refusal),
        .. Section("All changes to", summary.Changed, Change),
    ];

    private static string Records(int count) => count == 1 ? "1 record" : FormattableString.Invariant($"{count:N0} records");

    private static string[] Counted(int count, string label) => count == 0 ? [] : [$"{label} {Records(count)}.", ""];

    private static string Value(string? text) => text is null ? "(nothing)" : $"\"{Short(text)}\"";

    private static string Short(string text) => Phrases.Shorten(text, LongestValue);

    private static string Change(Difference difference) => difference switch
    {
        { Before: null } => $"added {Value(difference.After)}",
        { After: null } => $"erased {Value(difference.Before)}",
        _ => $"{Value(difference.Before)} -> {Value(difference.After)}",
    };

    private static string Refusal(Difference difference) => $"stays {Value(difference.Before)}, not {Value(difference.After)}";

    private static IEnumerable<string> Totals(IReadOnlyList<FieldTotal> fields)
    {
        if (fields.Count == 0)
        {
            return [];
        }

        var width = Math.Max(5, fields.Max(total => Short(total.Field).Length));
        string Row(string field, object[] counts, string example) =>
            $"{Short(field).PadRight(width)}{string.Concat(counts.Select(count => $"{count,9}"))}  {Short(example)}";

        var rows = fields.Select(total => Row(total.Field, [total.Public, total.Added, total.Changed, total.Erased], total.Example ?? ""));
        return [Row("Field", ["Public", "Added", "Changed", "Erased"], "Such as"), .. rows, ""];
    }

    private static IEnumerable<string> Section(string heading, RecordSample sample, Func<Difference, string> describe)
    {
        if (sample.Count == 0)
        {
            yield break;
        }

        yield return $"{heading} {Records(sample.Count)}:";
        foreach (var record in sample.Records.Take(RecordsShown))
        {
            yield return $"  {Short(record.Title)} ({Short(record.Identifier)})";
            foreach (var difference in record.Differences)
            {
                yield return $"    {difference.What}: {describe(difference)}";
            }

            if (record.More > 0)
            {
                yield return $"    and {record.More} more";
            }
        }

        if (sample.Count > RecordsShown)
        {
            yield return $"  and {Records(sample.Count - RecordsShown)} more";
        }

        yield return "";
    }
}
