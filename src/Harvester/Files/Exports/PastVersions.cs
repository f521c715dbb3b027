using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>A record's document at some time.</summary>
/// <param name="Sequence">The last at which it stood so.</param>
internal sealed record PastVersion(byte[] Xml, long Sequence)
{
    /// <summary>Its public view as it was stored, where that is known.</summary>
    public byte[]? StoredView { get; init; }

    /// <summary>An undo put an end to it.</summary>
    public bool WasUndone { get; init; }

    /// <summary>The targets of relations that the public is not shown.</summary>
    public HashSet<string> Withheld { get; init; } = [];

    /// <summary>By the ids of relations, the titles that the public is shown for their targets.</summary>
    public Dictionary<long, string> Titles { get; init; } = [];

    /// <summary>What an export would have been written from; null if the record was not in it.</summary>
    public byte[]? Exported(bool isPublic)
    {
        if (!isPublic)
        {
            return Xml;
        }

        if (StoredView is not null)
        {
            return StoredView;
        }

        var view = Privacy.PublicView(CatalogueXml.ReadStored(Xml), Withheld);
        return view is null ? null : CatalogueXml.Write(TargetTitles.With(view, Titles));
    }
}

/// <summary>Reads the history of a record.</summary>
internal sealed class PastVersions(CatalogueStore store)
{
    private const int PageSize = 20;

    /// <summary>Newest first. The change log is not asked until the present version has been passed over.</summary>
    public async IAsyncEnumerable<PastVersion> OfAsync(RecordRow record, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var view = record.IsPublic ? record.Content.PublicDocument ?? record.Content.Document : null;
        yield return new PastVersion(record.Content.Document, record.Version) { StoredView = view };

        var withheld = view is null ? [] : TargetsIn(record.Content.Document).Except(TargetsIn(view)).ToHashSet();
        var titles = view is null ? [] : TitlesIn(view);
        var below = record.Version + 1;
        while (await PageAsync(record.Id, below, cancellation) is [.., var oldest] page)
        {
            foreach (var version in page)
            {
                yield return version with { Withheld = withheld, Titles = titles };
            }

            below = oldest.Sequence + 1;
        }
    }

    /// <summary>The exported version with the changes that some runs have made to the record since, unless they were undone.</summary>
    public async Task<ExportedVersion> WithRunsAsync(
        ExportedVersion exported, RecordRow record, List<long> runs, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var standing = await db.Set<RunRow>().Where(run => runs.Contains(run.Id) && run.UndoneBy == null).Select(run => run.Id)
            .ToListAsync(cancellation);
        var changes = await db.Set<ChangeRow>()
            .Where(change => change.RecordId == record.Id && change.Sequence > exported.Sequence && change.PreviousDocument != null)
            .OrderBy(change => change.Sequence)
            .Select(change => new { change.Sequence, change.RunId, change.PreviousDocument })
            .ToListAsync(cancellation);
        var document = exported.Document.Copy();
        var sequence = exported.Sequence;
        foreach (var (index, change) in changes.Index().Where(place => standing.Contains(place.Item.RunId ?? 0)))
        {
            var after = changes.ElementAtOrDefault(index + 1)?.PreviousDocument ?? record.Content.Document;
            var before = CatalogueXml.ReadStored(change.PreviousDocument!);
            DocumentMerge.Apply(before, CatalogueXml.ReadStored(after), document, Decisions.None);

            // Whatever staff decided in between still stands, because the record then differs from this document.
            sequence = change.Sequence;
        }

        return new ExportedVersion(document, sequence);
    }

    private static IEnumerable<string> TargetsIn(byte[] xml) =>
        CatalogueXml.ReadStored(xml).Root.AndDescendants().Select(entity => entity.Target).OfType<string>();

    private static Dictionary<long, string> TitlesIn(byte[] xml) => RelatedTitles.RelationsIn(CatalogueXml.ReadStored(xml))
        .Where(relation => RelatedTitles.Of(relation) is not null)
        .ToDictionary(relation => relation.Id, relation => RelatedTitles.Of(relation)!);

    private async Task<List<PastVersion>> PageAsync(long recordId, long below, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<ChangeRow>()
            .Where(change => change.RecordId == recordId && change.Sequence < below && change.PreviousDocument != null)
            .OrderByDescending(change => change.Sequence)
            .Take(PageSize)
            .Select(change => new PastVersion(change.PreviousDocument!, change.Sequence - 1)
            {
                WasUndone = db.Set<RunRow>().Any(run => run.Id == change.RunId && run.Kind == RunKind.Undo),
            })
            .ToListAsync(cancellation);
    }
}
