namespace Filmgate.Catalogue;

/// <summary>A file that was made for the public says nothing of what is private, which is not to say that it is gone.</summary>
internal static class LeftOutValues
{
    /// <summary>The public version of a record, with the private values that an earlier version has.</summary>
    public static RecordDocument Restore(RecordDocument publicVersion, RecordDocument earlier)
    {
        var published = earlier.Copy();
        published.IsPublished = true;
        published.Root.IsPrivate = false;
        var shown = Privacy.PublicView(published)!;
        if (shown.IsSameAs(earlier) || publicVersion.Root.Kind != earlier.Root.Kind)
        {
            return publicVersion;
        }

        var later = publicVersion.Copy();
        var restored = earlier.Copy();
        EntityIds.Carry(shown, later);
        DocumentMerge.Apply(shown, later, restored, Decisions.None);
        return restored;
    }
}
