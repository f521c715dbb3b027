using System.IO.Hashing;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>All that is stored for an upsert whose entities have their ids.</summary>
internal sealed class RecordVersion
{
    /// <param name="old">What is stored for the record now.</param>
    public RecordVersion(RecordUpsert upsert, RecordRow record, RecordContentRow? old, Func<RecordDocument, string> specsOf)
    {
        var (document, view) = (upsert.Document, Privacy.PublicView(upsert.Document));
        Content = new RecordContentRow
        {
            RecordId = record.Id,
            Original = upsert.Original,
            Unrepaired = upsert.Unrepaired,
            Document = CatalogueXml.Write(document),
            PublicDocument = view is null || view == document ? null : CatalogueXml.Write(view),
            Origin = upsert.Origin?.ToJson(),
        };
        (IsWork, IsPublic) = (document.Root.Kind is EntityKind.Work, view is not null);
        Specs = view is not null && IsWork ? specsOf(view) : record.Sets;
        PublishedHash = IsPublic && IsWork ? HashOf(upsert, Content.PublicDocument ?? Content.Document, Specs) : 0;

        var keepsDocument = old is not null && Content.Document.AsSpan().SequenceEqual(old.Document);
        KeepsOriginal = old is not null && (upsert.KeepsIds ? keepsDocument : upsert.Original.AsSpan().SequenceEqual(old.Original));
        IsUnchanged = keepsDocument && KeepsOriginal && !record.IsDeleted && PublishedHash == record.PublishedHash;
        Rows = IsUnchanged ? [] : RecordRows.Of(record, document, view);
    }

    public RecordContentRow Content { get; }

    public List<object> Rows { get; }

    public bool IsWork { get; }

    public bool IsPublic { get; }

    /// <summary>See <see cref="RecordRow.Sets"/>.</summary>
    public string Specs { get; }

    /// <summary>0 if nothing is published.</summary>
    public long PublishedHash { get; }

    public bool KeepsOriginal { get; }

    public bool IsUnchanged { get; }

    /// <summary>Never 0. A harvested original counts, since the provenance follows it.</summary>
    private static long HashOf(RecordUpsert upsert, byte[] publicXml, string specs)
    {
        var hash = XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(specs), upsert.ServesOriginal ? 1 : 0);
        hash = XxHash3.HashToUInt64(publicXml, (long)hash);
        return (long)(upsert.Origin is null && !upsert.ServesOriginal ? hash : XxHash3.HashToUInt64(upsert.Original, (long)hash)) | 1;
    }
}
