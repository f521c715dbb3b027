using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Crosswalks;

/// <summary>What an export without private values leaves out of one source, in records.</summary>
internal sealed record Omission(string Source, int Unpublished, int WithPrivateValues)
{
    /// <summary>Of the sources that have anything private.</summary>
    public static async Task<List<Omission>> AllAsync(CatalogueStore store, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var records = db.Set<RecordRow>().Where(row => !row.IsDeleted);
        var omissions = await records.Where(row => !row.IsPublic || row.Content.PublicDocument!.Length < row.Content.Document.Length)
            .GroupBy(row => row.Source.Name)
            .Select(source => new Omission(source.Key, source.Count(row => !row.IsPublic), source.Count(row => row.IsPublic)))
            .ToDictionaryAsync(omission => omission.Source, cancellation);

        // The titles of related works make a public document longer, whether or not it leaves something out.
        var titled = records.Where(row => row.IsPublic && row.Content.PublicDocument!.Length >= row.Content.Document.Length)
            .Select(row => new { Source = row.Source.Name, row.Content.Document });
        await foreach (var record in titled.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            var document = CatalogueXml.ReadStored(record.Document);
            if (Privacy.PublicView(document) != document)
            {
                var known = omissions.GetValueOrDefault(record.Source) ?? new Omission(record.Source, 0, 0);
                omissions[record.Source] = known with { WithPrivateValues = known.WithPrivateValues + 1 };
            }
        }

        return [.. omissions.Values.OrderBy(omission => omission.Source, StringComparer.Ordinal)];
    }
}
