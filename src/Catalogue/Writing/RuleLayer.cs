using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Puts what a source says through its rules, on the way to <see cref="Layering"/>. The rules are read within the write's transaction, so
/// a run that is under way when they change goes on with the new ones.
/// </summary>
internal sealed class RuleLayer(SourceRuling ruling)
{
    private static readonly RuleLayer None = new(received => received);

    /// <param name="read">See <see cref="CatalogueWriter.ReadRules"/>.</param>
    public static async Task<RuleLayer> LoadAsync(
        CatalogueContext db, RecordBatch batch, Func<string, SourceRuling>? read, CancellationToken cancellation)
    {
        if (read is null || !batch.Changes.Any(change => change is RecordUpsert { IsEdit: false } or RecordRuling))
        {
            return None;
        }

        var sourceId = batch.Source.Id;
        var stored = await db.Set<SourceRow>().Where(row => row.Id == sourceId).Select(row => row.Rules).SingleOrDefaultAsync(cancellation);
        return stored is null ? None : new RuleLayer(read(stored));
    }

    /// <summary>A copy of what the source itself last said, with the ids of the stored entities where the rules have kept them.</summary>
    public static RecordDocument LastWord(RecordLayers layers)
    {
        if (!layers.IsRuled)
        {
            return layers.SourceDocument.Copy();
        }

        var said = layers.BeforeRules();
        EntityIds.Carry(layers.SourceDocument, said);
        return said;
    }

    public RecordChange Apply(RecordChange change, RecordLayers? old) => change switch
    {
        RecordRuling when old is not null => Again(change.Identifier, old),
        RecordUpsert { IsEdit: true } => change,
        RecordUpsert { Export: not null, ReplacesAll: false } when old is not null => change,
        RecordUpsert version => Ruled(version, old),
        _ => change,
    };

    private static bool IsAsStored(RecordUpsert version, RecordLayers old)
    {
        if (version.IsLeftOut || old.IsLeftOut)
        {
            return version.IsLeftOut == old.IsLeftOut;
        }

        if (version.BeforeRules is null)
        {
            return !old.IsRuled;
        }

        return old.IsRuled && version.Document.SaysTheSameAs(old.SourceDocument);
    }

    private RecordUpsert Ruled(RecordUpsert version, RecordLayers? old)
    {
        var ruled = ruling(version.Document);

        // A source's first word about a record that staff made does not take their work away.
        if (ruled == version.Document || (ruled is null && old is { IsMadeHere: true }))
        {
            return version;
        }

        return version.Ruled(ruled);
    }

    private RecordChange Again(string identifier, RecordLayers old)
    {
        if (old.IsMadeHere || old is { IsDeleted: true, IsLeftOut: false, IsDeletedByStaff: false })
        {
            return new RecordSeen(identifier);
        }

        var original = old.Original;
        var version = new RecordUpsert(identifier, old.BeforeRules().Copy(), original.Prefix, original.Bytes)
        {
            Unrepaired = original.Unrepaired,
            ContentHash = original.ContentHash,
            Origin = RecordOrigin.FromJson(original.Origin),
            ServesOriginal = original.MayBeServed,
        };
        var ruled = Ruled(version, old);
        return IsAsStored(ruled, old) ? new RecordSeen(identifier) : ruled;
    }
}
