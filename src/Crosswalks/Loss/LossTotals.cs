namespace Filmgate.Crosswalks;

/// <param name="Values">How many values the sources had in this field.</param>
/// <param name="Changed">Those that were normalised, embedded in another text, or merged with an equal value.</param>
/// <param name="Example">A lost value.</param>
public sealed record FieldLoss(string Field, long Values, long Lost, long Changed, string? Example);

/// <summary>The losses of many records, added up by the source's fields.</summary>
public sealed class LossTotals
{
    private const int LongestExample = 100;

    private readonly Dictionary<string, FieldLoss> byField = [];

    public long Records { get; private set; }

    public long Values => byField.Values.Sum(total => total.Values);

    public long Lost => byField.Values.Sum(total => total.Lost);

    public long Changed => byField.Values.Sum(total => total.Changed);

    /// <summary>The fields in which something was lost or changed, the worst first.</summary>
    public IReadOnlyList<FieldLoss> Fields =>
        [.. byField.Values.Where(total => total.Lost + total.Changed > 0)
            .OrderByDescending(total => total.Lost).ThenBy(total => total.Field, StringComparer.Ordinal)];

    public void Add(RecordLoss loss)
    {
        Records++;
        foreach (var (field, count) in loss.Values.CountBy(value => value.Field))
        {
            var total = byField.GetValueOrDefault(field) ?? new FieldLoss(field, 0, 0, 0, null);
            byField[field] = total with { Values = total.Values + count };
        }

        foreach (var fate in loss.Fates)
        {
            var total = byField[fate.Field];
            byField[fate.Field] = fate.Fate switch
            {
                Fate.Lost => total with { Lost = total.Lost + 1, Example = total.Example ?? Shortened(fate.Value) },
                _ => total with { Changed = total.Changed + 1 },
            };
        }
    }

    /// <summary>Adds a value that is in no record, and so was not read at all.</summary>
    internal void AddLost(XmlValue value)
    {
        var total = byField.GetValueOrDefault(value.Field) ?? new FieldLoss(value.Field, 0, 0, 0, null);
        byField[value.Field] = total with
        {
            Values = total.Values + 1,
            Lost = total.Lost + 1,
            Example = total.Example ?? Shortened(value.Text),
        };
    }

    private static string Shortened(string value) => string.Concat(value.EnumerateRunes().Take(LongestExample));
}
