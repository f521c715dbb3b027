using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Derived data that is being made again, as after an upgrade, and how far that has come.</summary>
internal sealed record Remaking(string Name, int Percent)
{
    public static async Task<List<Remaking>> ReadAsync(CatalogueStore store, IndexFolder index, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var lastId = await db.Set<RecordRow>().MaxAsync(row => (long?)row.Id, cancellation) ?? 0;
        var unfinished = await db.Set<DerivationRow>().Where(row => row.ResumeAfter != null).ToListAsync(cancellation);
        var all = unfinished.ConvertAll(row => new Remaking(row.Name, ProgressLog.Percent(row.ResumeAfter!.Value, lastId)));
        if (index.SavedState() is not { IsBeingRebuilt: true } state)
        {
            return all;
        }

        var last = (await db.ProgressAsync(cancellation)).LastStamp;
        var grouped = (await db.AgentProgressAsync(cancellation)).MergedSequence;
        if (state.RebuiltUpTo is null or 0 && grouped < last)
        {
            all.Add(new Remaking("people", ProgressLog.Percent(grouped, last)));
        }

        var indexed = state.IsWhole ? state.RebuiltUpTo ?? 0 : state.MergedSequence;
        return [.. all, new Remaking("search index", ProgressLog.Percent(indexed, last))];
    }
}
