using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

internal enum RuleOutcome
{
    Unchanged,
    Changed,
    LeftOut,
    BroughtBack,
}

/// <summary>The values of a field that a record loses and gains.</summary>
internal sealed record RuledValues(RuleField Field, IReadOnlyList<PlacedValue> Before, IReadOnlyList<PlacedValue> After);

internal sealed record RuleExample(string Identifier, string Title, RuleOutcome Outcome, IReadOnlyList<RuledValues> Fields);

/// <summary>What a change of rules would do to the records that were looked at.</summary>
/// <param name="records">How many the source has.</param>
internal sealed class RuleForecast(long records)
{
    public long Records => records;

    public Dictionary<RuleOutcome, long> Counts { get; } = Enum.GetValues<RuleOutcome>().ToDictionary(outcome => outcome, _ => 0L);

    public long LookedAt => Counts.Values.Sum();

    /// <summary>The first few of each outcome but the unchanged.</summary>
    public List<RuleExample> Examples { get; } = [];
}

/// <summary>Tries rules on a source's stored records, and changes nothing.</summary>
internal sealed class RulePreview(CatalogueStore store, CrosswalkSet crosswalks, TimeProvider clock)
{
    private const int ExamplesOfEach = 10;

    // Someone is waiting for the page. A rule about a rare value is given longer to meet one.
    private static readonly TimeSpan Usual = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(20);

    public async Task<RuleForecast> OfAsync(RuleChange change, CancellationToken cancellation)
    {
        var present = new RuleSet(change.Seen, crosswalks.Values);
        var proposed = new RuleSet(change.Rules, crosswalks.Values);
        var forecast = new RuleForecast(await CountAsync(change.SourceId, cancellation));
        var started = clock.GetTimestamp();
        await foreach (var record in RecordPages.WalkAsync(store, change.SourceId, Received, record => record.Id, cancellation))
        {
            var received = CatalogueXml.ReadStored(record.Xml);
            Note(forecast, record.Identifier, present.Apply(received), proposed.Apply(received));
            if (clock.GetElapsedTime(started) > (forecast.Examples.Count == 0 ? Longest : Usual))
            {
                break;
            }
        }

        return forecast;
    }

    private static IQueryable<RecordRow> Shown(IQueryable<RecordRow> rows) => RuleReplay.Ruled(rows).Where(row => !row.IsDeletedByStaff);

    private static IQueryable<ReceivedRecord> Received(IQueryable<RecordRow> rows) => Shown(rows)
        .Select(row => new ReceivedRecord(row.Id, row.Identifier, row.Content.BeforeRules ?? row.Content.Received ?? row.Content.Document));

    private static void Note(RuleForecast forecast, string identifier, RecordDocument? before, RecordDocument? after)
    {
        var outcome = OutcomeOf(before, after);
        if (++forecast.Counts[outcome] > ExamplesOfEach || outcome is RuleOutcome.Unchanged)
        {
            return;
        }

        var fields = outcome is RuleOutcome.Changed ? Compare(before!.Root, after!.Root) : [];
        forecast.Examples.Add(new RuleExample(identifier, (before ?? after)!.Root.DisplayTitle(), outcome, fields));
    }

    private static RuleOutcome OutcomeOf(RecordDocument? before, RecordDocument? after) => (before, after) switch
    {
        _ when before == after => RuleOutcome.Unchanged,
        (null, _) => RuleOutcome.BroughtBack,
        (_, null) => RuleOutcome.LeftOut,
        _ when before.SaysTheSameAs(after) => RuleOutcome.Unchanged,
        _ => RuleOutcome.Changed,
    };

    private static List<RuledValues> Compare(Entity before, Entity after)
    {
        var fields = RuleField.All.Select(field => new RuledValues(field, OnlyIn(before, after, field), OnlyIn(after, before, field)));
        return [.. fields.Where(values => values.Before.Count + values.After.Count > 0)];
    }

    private static List<PlacedValue> OnlyIn(Entity root, Entity other, RuleField field)
    {
        var others = field.ValuesIn(other).ToList();
        List<PlacedValue> rest = [];
        foreach (var placed in field.ValuesIn(root))
        {
            var at = others.FindIndex(counterpart => counterpart.Value.IsSameAs(placed.Value));
            if (at < 0)
            {
                rest.Add(placed);
                continue;
            }

            others.RemoveAt(at);
        }

        return rest;
    }

    private async Task<long> CountAsync(int sourceId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await Shown(db.Set<RecordRow>().Where(row => row.SourceId == sourceId)).LongCountAsync(cancellation);
    }

    private sealed record ReceivedRecord(long Id, string Identifier, byte[] Xml);
}
