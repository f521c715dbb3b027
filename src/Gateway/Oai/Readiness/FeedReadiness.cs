using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <param name="Records">How many of the feed's records have been judged.</param>
/// <param name="IsBehind">Some of its latest changes are not counted yet.</param>
internal sealed record ReadinessReport(long Records, List<AggregatorTally> Aggregators, List<string> Problems, bool IsBehind);

/// <summary>How far the aggregators would take a feed's records. Verdicts are kept, so only what has changed is judged again.</summary>
internal sealed class FeedReadiness(
    Judgements judgements, AggregatorSet aggregators, CrosswalkSet crosswalks, ProfileSet profiles, CatalogueStore store, Identity identity,
    KeptAnswers kept)
{
    /// <returns>Null if the patience ran out before each record had been judged once. The work goes on.</returns>
    public async Task<ReadinessReport?> MeasureAsync(FeedRepository feed, TimeSpan patience, CancellationToken cancellation)
    {
        var judge = new Judge(RulesOf(feed));
        var reached = await judgements.ReachAsync(feed, judge, feed.Feed.Row.LastSequence, patience, cancellation);

        // During a harvest the latest change is never reached.
        var judgement = reached ?? await judgements.FindAsync(feed, judge, cancellation);
        if (judgement is null || (reached is null && judgement.Position < judgement.RoundEnd))
        {
            return null;
        }

        await using var db = store.Staff();
        var verdicts = db.Set<ReadinessRow>().Where(row => row.JudgementId == judgement.Id).GroupBy(row => row.Gaps)
            .Select(alike => new { Verdict = alike.Key, Records = alike.LongCount() });
        var tallies = judge.Readiness.Checks.ConvertAll(check => new AggregatorTally(judge.Readiness, check));
        var total = 0L;
        var question = $"verdicts {judgement.Id} {judgement.Revision} {judgement.Position}";
        foreach (var alike in await kept.ListAsync(question, () => verdicts.ToListAsync(cancellation), cancellation))
        {
            tallies.ForEach(tally => tally.Add(alike.Verdict, alike.Records));
            total += alike.Records;
        }

        return new ReadinessReport(total, tallies, judge.Readiness.Problems, IsBehind: reached is null || feed.Feed.IsFilling);
    }

    /// <summary>How many of the feed's items have been judged by the present rules, and how many it has.</summary>
    public async Task<(long Done, long? Total)> ProgressAsync(FeedRepository feed, CancellationToken cancellation)
    {
        var position = (await judgements.FindAsync(feed, new Judge(RulesOf(feed)), cancellation))?.Position ?? 0;
        var done = await feed.CountAsync(new ListToken(Prefix: "", Set: null, After: 0, position), cancellation);
        return (done, feed.Feed.Row.Members + feed.Feed.Row.Deletions);
    }

    /// <summary>The records that have a gap now. Of a merged work, it is the oldest.</summary>
    /// <exception cref="FilmgateException">There is no such gap, or the patience ran out.</exception>
    public async Task<GapSelection> SelectAsync(FeedRepository feed, string key, TimeSpan patience, CancellationToken cancellation)
    {
        var rules = RulesOf(feed);
        var gap = rules.Find(key) ?? throw new FilmgateException(
            $"No aggregator has the need {Wording.Quote(key)}. The readiness of the feed {feed.Feed.Name} lists its gaps.");

        // An older verdict would have a bulk edit change records that have been mended since.
        var judgement = await judgements.ReachAsync(feed, new Judge(rules), feed.Feed.Row.LastSequence, patience, cancellation)
            ?? throw new FilmgateException($"The records of the feed {feed.Feed.Name} are still being checked. Try again shortly.");
        return new GapSelection(judgement.Id, rules.PlaceOf(gap), gap.Need.Words);
    }

    private ReadinessRules RulesOf(FeedRepository feed) =>
        new(aggregators, crosswalks, profiles, crosswalks.Archive with { SiteUrl = identity.StandingSiteUrl }, feed.Provider);

    private sealed class Judge(ReadinessRules rules) : IItemJudge
    {
        public ReadinessRules Readiness => rules;

        public string Subject => "(readiness)";

        public string Rules => rules.Version;

        /// <summary>Only staff ask, so whoever asked last decides.</summary>
        public DateTime RulesAt => DateTime.UnixEpoch;

        public Task<SaveVerdicts> JudgeAsync(int judgementId, List<OaiItem> items, CancellationToken cancellation)
        {
            var ids = items.ConvertAll(item => item.Id);
            var rows = items.Where(item => item is { IsDeleted: false, Xml: not null }).AsParallel().AsOrdered()
                .Select(item => new ReadinessRow { JudgementId = judgementId, ItemId = item.Id, Gaps = rules.VerdictOn(item.Xml!) })
                .ToList();
            return Task.FromResult<SaveVerdicts>(async turn =>
            {
                await turn.Db.Set<ReadinessRow>().Where(row => row.JudgementId == judgementId && ids.Contains(row.ItemId))
                    .ExecuteDeleteAsync(cancellation);
                await turn.InsertAsync(rows, cancellation);
            });
        }
    }
}
