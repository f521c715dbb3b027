using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>A source's rules as they should become.</summary>
/// <param name="Seen">The rules that were changed into these. If the source has others by now, nothing is done.</param>
/// <param name="Description">For the list of runs.</param>
internal sealed record RuleChange(int SourceId, IReadOnlyList<Rule> Seen, IReadOnlyList<Rule> Rules, string Description);

/// <summary>Reads and changes the rules of sources.</summary>
internal sealed class RuleEditor(CatalogueStore store, Ledger ledger, CatalogueWriter writer)
{
    public const string ChangedMeanwhile = "Someone else has changed this source's rules after you opened them. Nothing was changed.";

    public async Task<List<Rule>> RulesAsync(int sourceId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return Rule.ReadAll(await db.Set<SourceRow>().Where(row => row.Id == sourceId).Select(row => row.Rules).SingleAsync(cancellation));
    }

    /// <summary>Stores the rules and replays the source through them, as one run.</summary>
    /// <param name="progress">Called after each batch.</param>
    /// <exception cref="FilmgateException">A rule has a fault, or someone else was quicker.</exception>
    public async Task<RunRow> ChangeAsync(RuleChange change, string? actor, Action<RunRow>? progress, CancellationToken cancellation)
    {
        Check(change.Rules);
        await using var db = store.Staff();
        var records = RuleReplay.Ruled(db.Set<RecordRow>().Where(row => row.SourceId == change.SourceId));
        var run = new RunRow
        {
            SourceId = change.SourceId,
            Kind = RunKind.Rules,
            Actor = actor,
            Description = change.Description,
            Expected = await records.LongCountAsync(cancellation),
        };
        return await StaffRun.RunAsync(
            ledger,
            run,
            async started =>
            {
                await RuleReplay.SetAsync(started, present => Stored(change, present), cancellation);
                await RuleReplay.ApplyAsync(store, writer, started, countsAll: true, progress, cancellation);
            },
            cancellation);
    }

    private static void Check(IReadOnlyList<Rule> rules)
    {
        if (rules.Count > RuleCheck.MostRules)
        {
            throw new FilmgateException(RuleCheck.TooMany);
        }

        if (rules.SelectMany(RuleCheck.FaultsOf).FirstOrDefault() is { } fault)
        {
            throw new FilmgateException(fault.Message);
        }
    }

    private static string Stored(RuleChange change, string present)
    {
        if (Rule.WriteAll(Rule.ReadAll(present)) != Rule.WriteAll(change.Seen))
        {
            throw new FilmgateException(ChangedMeanwhile);
        }

        return Rule.WriteAll(change.Rules);
    }
}
