using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <param name="Title">In lower case.</param>
/// <param name="WorkId">Of the work's records, the one that its variants name.</param>
internal sealed record OriginalTitle(string Title, long WorkId);

/// <summary>The works that have variants and are themselves a variant of nothing. It starts from the relations, which are few.</summary>
internal sealed class Originals(CatalogueContext db)
{
    /// <summary>Each under every title that it has, at any level of any of its records.</summary>
    public async Task<List<OriginalTitle>> TitlesAsync(CancellationToken cancellation)
    {
        var named = await NamedAsync(cancellation);
        var titles = new List<OriginalTitle>();
        foreach (var some in named.Keys.Order().InPieces())
        {
            var joined = await db.Set<MatchedWork>().Where(row => row.JoinedTo != null && some.Contains(row.JoinedTo.Value))
                .Select(row => new { row.WorkId, Group = row.JoinedTo!.Value })
                .ToDictionaryAsync(row => row.WorkId, row => row.Group, cancellation);
            foreach (var (recordId, title) in await TitlesInAsync([.. some, .. joined.Keys], cancellation))
            {
                titles.Add(new OriginalTitle(title.ToLowerInvariant(), named[joined.GetValueOrDefault(recordId, recordId)]));
            }
        }

        return [.. titles.Distinct()];
    }

    /// <summary>By the id of each original's group, the record that its variants name.</summary>
    private async Task<Dictionary<long, long>> NamedAsync(CancellationToken cancellation)
    {
        var matched = db.Set<MatchedWork>();
        var between =
            from link in db.AllLinks(RelationTypes.VariantOf)
            from variant in matched.Where(row => row.WorkId == link.From).DefaultIfEmpty()
            from original in matched.Where(row => row.WorkId == link.To).DefaultIfEmpty()
            select new { Variant = variant.JoinedTo ?? link.From, Original = original.JoinedTo ?? link.To, Named = link.To };
        var links = (await between.ToListAsync(cancellation)).FindAll(link => link.Variant != link.Original);
        var variants = links.Select(link => link.Variant).ToHashSet();
        return links.Where(link => !variants.Contains(link.Original)).GroupBy(link => link.Original)
            .ToDictionary(group => group.Key, group => group.Min(link => link.Named));
    }

    private async Task<List<(long RecordId, string Title)>> TitlesInAsync(List<long> recordIds, CancellationToken cancellation)
    {
        var levels = new List<long>(recordIds);
        foreach (var some in recordIds.InPieces(Pieces.Largest / 4))
        {
            var lower = db.Set<VariantRow>().Where(row => some.Contains(row.WorkId)).Select(row => row.Id)
                .Concat(db.Set<ManifestationRow>().Where(row => some.Contains(row.WorkId)).Select(row => row.Id))
                .Concat(db.Set<ItemRow>().Where(row => some.Contains(row.WorkId)).Select(row => row.Id))
                .Concat(db.Set<ComponentRow>().Where(row => some.Contains(row.EntityId)).Select(row => row.Id));
            levels.AddRange(await lower.ToListAsync(cancellation));
        }

        // A relation may lead to something other than a work, whose titles stand under its record.
        var wanted = recordIds.ToHashSet();
        var titles = new List<(long, string)>();
        foreach (var some in levels.InPieces())
        {
            var rows = await db.Set<TitleRow>().Where(row => some.Contains(row.EntityId) && row.Field == "title")
                .Select(row => new { row.RecordId, row.Text }).ToListAsync(cancellation);
            titles.AddRange(rows.Where(row => wanted.Contains(row.RecordId)).Select(row => (row.RecordId, row.Text)));
        }

        return titles;
    }
}
