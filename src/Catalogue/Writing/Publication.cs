using System.IO.Hashing;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>What harvesters get of a record. Its datestamp moves exactly when this changes.</summary>
/// <param name="Hash">Of all that goes into the published record; 0 if nothing is published.</param>
/// <param name="Sets">See <see cref="RecordRow.Sets"/>.</param>
internal readonly record struct Publication(long Hash, string Sets)
{
    /// <summary>A tombstone keeps the sets that its record was in.</summary>
    public static Publication None(RecordRow record) => new(0, record.Sets);

    public static Publication Of(RecordContentRow content, bool servesOriginal, string sets)
    {
        var hash = XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(sets), servesOriginal ? 1 : 0);
        hash = XxHash3.HashToUInt64(content.PublicDocument ?? content.Document, (long)hash);

        // A harvested original counts, since the provenance follows it.
        if (content.Origin is not null || servesOriginal)
        {
            hash = XxHash3.HashToUInt64(content.Original, (long)hash);
        }

        return new Publication((long)hash | 1, sets);
    }
}
