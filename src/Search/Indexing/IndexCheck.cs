using Filmgate.Catalogue;
using Lucene.Net.Index;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Reads the index against its checksums, and counts its works against the catalogue's. It changes nothing.</summary>
internal static class IndexCheck
{
    public static async Task RunAsync(IndexFolder folder, CatalogueStore store, CheckReport report, CancellationToken cancellation)
    {
        var hasCommit = Directory.Exists(folder.Path) && Directory.EnumerateFiles(folder.Path, "segments_*").Any();
        if (!hasCommit)
        {
            report.Notes.Add("There is no search index here yet. The server or the next search builds it.");
            return;
        }

        if (!folder.IsSound(mostBytesRead: long.MaxValue))
        {
            report.Add(CheckedPart.Index, $"The search index in {folder.Path} is damaged.");
            return;
        }

        var (state, indexed) = LastCommit(folder);
        await using var db = store.Public();
        var works = await db.Set<MatchedWork>().CountAsync(row => row.Evidence != null && row.JoinedTo == null, cancellation);
        var progress = await db.ProgressAsync(cancellation);
        if (state is null || state.MergedSequence != progress.LastStamp || !await state.FitsAsync(store, cancellation))
        {
            report.Notes.Add("The search index is not up to date, so its works were not counted. It catches up by itself.");
        }
        else if (indexed != works)
        {
            report.Add(CheckedPart.Index, $"The search index has {indexed} works, and the catalogue {works}.");
        }
    }

    private static (IndexState? State, int Works) LastCommit(IndexFolder folder)
    {
        using var directory = folder.Open();
        using var reader = DirectoryReader.Open(directory);
        return (IndexState.From(reader.IndexCommit.UserData), reader.NumDocs);
    }
}
