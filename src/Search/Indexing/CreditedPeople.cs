using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>What the index needs of the groups of people: who the agents of a work are, and which works they have changed in.</summary>
internal sealed class CreditedPeople(CatalogueStore store)
{
    // Documents that are kept alive cost the collector more than further queries would.
    private const int WorksAtOnce = 250;

    /// <summary>Gives the works their people.</summary>
    public static async Task AddAsync(CatalogueContext db, List<MergedWork> works, CancellationToken cancellation)
    {
        var agents = works.SelectMany(work => work.Members).SelectMany(member => member.Document.Root.Agents());
        var people = await db.PeopleAsync(agents.Select(agent => agent.Id), cancellation);
        works.ForEach(work => work.People = people);
    }

    /// <summary>Gives the works their people, and hands them on a few at a time.</summary>
    public async Task WriteAsync(
        IEnumerable<(MergedChange Change, MergedWork? Work)> changes,
        Action<IEnumerable<(MergedChange Change, MergedWork? Work)>> write,
        CancellationToken cancellation)
    {
        await using var db = store.Public();
        foreach (var some in changes.Chunk(WorksAtOnce))
        {
            await AddAsync(db, [.. some.Select(change => change.Work).OfType<MergedWork>()], cancellation);
            write(some);
        }
    }

    public async Task<long> LastRecreditedAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        return (await db.AgentProgressAsync(cancellation)).LastRecredited;
    }

    /// <summary>The next works whose people have other names than when they were indexed.</summary>
    /// <returns>The works, and the last sequence that they cover; null if there are none.</returns>
    public async Task<(List<MergedChange> Works, long Sequence)?> RecreditedAfterAsync(IndexState state, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var entries = await db.Set<RecreditedWork>().Where(row => row.Sequence > state.RecreditedSequence).OrderBy(row => row.Sequence)
            .Take(Matcher.RoundSize).ToListAsync(cancellation);
        if (entries.Count == 0)
        {
            return null;
        }

        var rows = await Lookups.ForAsync(
            entries.Select(entry => entry.WorkId),
            some => db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId) && row.Evidence != null && row.JoinedTo == null)
                .Select(row => new { row.WorkId, row.Stamp, row.FirstStamp }),
            cancellation);

        // One that has changed itself since is still to come from the log of merged works.
        var indexed = rows.FindAll(row => row.Stamp <= state.MergedSequence);
        var members = await db.MembersAsync(indexed.ConvertAll(row => row.WorkId), cancellation);
        var works = indexed.ConvertAll(row => new MergedChange(row.WorkId, row.Stamp!.Value, row.FirstStamp!.Value, members[row.WorkId]));
        return (works, entries[^1].Sequence);
    }
}
