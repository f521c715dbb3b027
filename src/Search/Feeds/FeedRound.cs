using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>One batch for one feed. All reading and judging is done first, so that only the writes need the ledger's lock.</summary>
internal sealed class FeedRound(Feed feed, FeedBatch batch, FeedRules rules)
{
    private readonly List<FeedMemberRow> changed = [];
    private Dictionary<long, FeedMemberRow> stored = [];

    public async Task JudgeAsync(CatalogueContext db, WorkSieve sieve, CancellationToken cancellation)
    {
        var feedId = feed.Row.Id;
        var rows = await Lookups.ForAsync(
            batch.Candidates.Select(candidate => candidate.Id),
            some => db.Set<FeedMemberRow>().Where(row => row.FeedId == feedId && some.Contains(row.ItemId)),
            cancellation);
        stored = rows.ToDictionary(row => row.ItemId);
        var found = feed.Definition.Searches() ? sieve.Matching(feed.Definition.AsSearch()) : null;
        foreach (var (id, sequence, work) in batch.Candidates)
        {
            var member = stored.GetValueOrDefault(id);
            var wasIn = member is { HasLeft: false };
            var isIn = work is not null && (found is null || found.Contains(id)) && MeetsProfile(work, wasIn);
            if (isIn != wasIn || (isIn && member?.ItemSequence != sequence))
            {
                changed.Add(new FeedMemberRow { FeedId = feedId, ItemId = id, ItemSequence = sequence, HasLeft = !isIn });
            }
        }
    }

    /// <summary>Does nothing if another process, or an edit, got there first.</summary>
    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        var row = await turn.Db.Set<FeedRow>().AsTracking().SingleAsync(saved => saved.Id == feed.Row.Id, cancellation);
        if (row.Revision != feed.Row.Revision)
        {
            return;
        }

        // Dated by this write and not by the record's, which a harvester may have passed already. Deletions come last, because the
        // official validator gives up on a list whose first page holds nothing else.
        foreach (var member in changed.OrderBy(member => member.HasLeft))
        {
            row.LastSequence = turn.NextSequence();
            member.Sequence = row.LastSequence;
            member.Datestamp = turn.Now;
        }

        var replaced = changed.Select(member => stored.GetValueOrDefault(member.ItemId)).OfType<FeedMemberRow>().ToList();
        await turn.ExecuteForAsync(
            replaced.Select(member => member.ItemId),
            some => $"DELETE FROM \"FeedMembers\" WHERE \"FeedId\" = {row.Id} AND \"ItemId\" IN ({some})",
            cancellation);
        await turn.InsertAsync(changed, cancellation);
        row.Members += changed.Count(member => !member.HasLeft) - replaced.Count(member => !member.HasLeft);
        row.Deletions += changed.Count(member => member.HasLeft) - replaced.Count(member => member.HasLeft);
        row.Position = batch.After.Position;
        row.RecreditedSequence = batch.After.RecreditedSequence ?? row.RecreditedSequence;
        row.ResumeAfter = batch.After.ResumeAfter;
        row.Rules = (row.Rules ?? rules.Version) == rules.Version ? rules.Version : FeedRules.Mixed;
        row.Revision++;
    }

    /// <summary>A mistake in a profile's file must not empty a feed, nor fill it.</summary>
    private bool MeetsProfile(MergedWork work, bool wasIn) => rules.Profile switch
    {
        null => true,
        { IsMetBy: { } isMetBy } => isMetBy(work.Document),
        _ => wasIn,
    };
}
