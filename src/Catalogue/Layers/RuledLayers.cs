namespace Filmgate.Catalogue;

/// <summary>What a source's rules make of a document, which they leave untouched.</summary>
/// <returns>The same instance if they change nothing; null if they leave the record out.</returns>
internal delegate RecordDocument? SourceRuling(RecordDocument received);

/// <summary>Looks beneath the rules, at what the source itself said.</summary>
internal static class RuledLayers
{
    /// <summary>Its entities have ids only if the rules changed nothing.</summary>
    public static RecordDocument BeforeRules(this RecordLayers layers) =>
        layers.Original.BeforeRules is { } xml ? CatalogueXml.ReadStored(xml) : layers.SourceDocument;

    /// <summary>Two documents that say the same give the same bytes.</summary>
    public static byte[] WithoutIds(this RecordDocument document)
    {
        var copy = document.Copy();
        copy.Root.AndDescendants().ForEach(entity => entity.Id = 0);
        return CatalogueXml.Write(copy);
    }

    public static bool SaysTheSameAs(this RecordDocument one, RecordDocument other) =>
        one.WithoutIds().AsSpan().SequenceEqual(other.WithoutIds());

    /// <summary>Whether nothing but a change of the source's rules lies between the two.</summary>
    public static bool IsSameApartFromRules(this RecordLayers one, RecordLayers other)
    {
        if (!one.IsRuled && !other.IsRuled)
        {
            return one.IsSameAs(other);
        }

        return one.IsMadeHere == other.IsMadeHere
            && IsGone(one) == IsGone(other)
            && one.IsDeletedByStaff == other.IsDeletedByStaff
            && one.Decisions.All.SequenceEqual(other.Decisions.All)
            && one.Original.Bytes.AsSpan().SequenceEqual(other.Original.Bytes)
            && one.BeforeRules().SaysTheSameAs(other.BeforeRules());
    }

    private static bool IsGone(RecordLayers layers) => layers.IsDeletedByStaff || layers is { IsDeleted: true, IsLeftOut: false };
}
