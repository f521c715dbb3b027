using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Answers questions about the whole catalogue without reading all of it, and within what a context sees.</summary>
internal sealed class CatalogueQuestions(KeptAnswers kept, WorkSearch search)
{
    private const int WorksAtOnce = 200;

    /// <summary>So many changes that the index has yet to take in are looked at too.</summary>
    private const int MostRecent = 2000;

    /// <summary>The works with this title that have variants and are themselves a variant of nothing, by rising id.</summary>
    public async Task<List<long>> OriginalVersionsAsync(CatalogueContext db, string title, CancellationToken cancellation)
    {
        var all = await kept.ListAsync($"originals {db.SeesPrivate}", () => new Originals(db).TitlesAsync(cancellation), cancellation);
        var wanted = title.ToLowerInvariant();
        return [.. all.Where(original => original.Title == wanted).Select(original => original.WorkId).Order()];
    }

    /// <inheritdoc cref="WorkGraph.AuthorsAsSubjects()"/>
    public async Task<List<AuthorAsSubject>> AuthorsAsSubjectsAsync(CatalogueContext db, Slice slice, CancellationToken cancellation)
    {
        var graph = new WorkGraph(db);

        // The index has nothing private.
        if (!db.SeesPrivate)
        {
            try
            {
                return await graph.AsListedAsync(slice.Of(await PublicPairsAsync(db, slice.End, cancellation)), cancellation);
            }
            catch (IndexNotReadyException)
            {
                // The tables have the same answer, though they take longer.
            }
        }

        var question = $"authors as subjects {db.SeesPrivate}";
        var all = await kept.ListAsync(question, () => graph.AuthorsAsSubjects().ToListAsync(cancellation), cancellation);
        return await graph.AsListedAsync(slice.Of(all), cancellation);
    }

    /// <summary>At least the first so many, if there are as many.</summary>
    private async Task<List<AuthorAsSubject>> PublicPairsAsync(CatalogueContext db, long wanted, CancellationToken cancellation)
    {
        var pairs = new List<AuthorAsSubject>();
        foreach (var works in (await MayBeAboutMakersAsync(db, cancellation)).Chunk(WorksAtOnce).TakeWhile(_ => pairs.Count < wanted))
        {
            var members = await db.MembersAsync(works, cancellation);
            pairs.AddRange(await new WorkGraph(db).AuthorsAsSubjects([.. members.Values.SelectMany(ids => ids)]).ToListAsync(cancellation));
        }

        return pairs;
    }

    /// <summary>Merged works by rising id: those that the index has marked or not yet seen, and those with a subject by relation.</summary>
    private async Task<SortedSet<long>> MayBeAboutMakersAsync(CatalogueContext db, CancellationToken cancellation)
    {
        using var snapshot = await search.RetainAsync(cancellation);

        // First, so that a context that keeps to one state of the catalogue does not give an older one to be kept.
        var related = db.AllLinks(RelationTypes.HasSubject).Select(link => link.From);
        var ids = (await kept.ListAsync("subjects by relation", () => related.ToListAsync(cancellation), cancellation)).ToHashSet();

        var marked = Selection.All(snapshot).Having(IndexFields.Marks, WorkMarks.MayBeAboutMaker);
        foreach (var (segment, docs) in snapshot.Segments.Zip(marked.Docs))
        {
            foreach (var doc in docs)
            {
                ids.Add(segment.Columns.Ids[doc]);
            }
        }

        var indexed = IndexState.From(snapshot.Reader.IndexCommit.UserData)?.Sequence ?? 0;
        var recent = db.Set<RecordRow>().Where(row => row.Stamp > indexed).OrderByDescending(row => row.Stamp).Select(row => row.Id);
        ids.UnionWith(await recent.Take(MostRecent).ToListAsync(cancellation));

        var joined = await Lookups.ForAsync(
            ids,
            some => db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId)).Select(row => new { row.WorkId, row.JoinedTo }),
            cancellation);
        var groups = joined.ToDictionary(row => row.WorkId, row => row.JoinedTo);
        return [.. ids.Select(id => groups.GetValueOrDefault(id) ?? id)];
    }
}
