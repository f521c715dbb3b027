namespace Filmgate.Catalogue;

/// <summary>A public export, or a format without privacy, is silent on what is private. That is not to say that it is gone.</summary>
internal static class LeftOutValues
{
    /// <summary>A version of a record, with the private values of an earlier one in whose place it has none of its own.</summary>
    /// <returns>The very same instance if it leaves nothing out.</returns>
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
        EntityIds.Carry(shown, later);
        AddRestated(shown, earlier, later);
        if (shown.IsSameAs(earlier))
        {
            return publicVersion;
        }

        var restored = earlier.Copy();
        DocumentMerge.Apply(shown, later, restored, Decisions.None);
        return restored;
    }

    /// <summary>Puts back the private values that the later version speaks of, so that another shelf counts as a correction.</summary>
    private static void AddRestated(RecordDocument shown, RecordDocument earlier, RecordDocument later)
    {
        var wholes = earlier.Root.AndDescendants().ToLookup(entity => entity.Id);
        var counterparts = later.Root.AndDescendants().ToLookup(entity => entity.Id);
        var anywhere = PrivateFieldsIn(later.Root);
        if (anywhere.Count == 0)
        {
            return;
        }

        foreach (var entity in shown.Root.AndDescendants())
        {
            // A version that names its shelves may also drop a copy together with its shelf.
            var restated = counterparts[entity.Id].Select(PrivateFieldsIn).FirstOrDefault(anywhere);
            var statements = wholes[entity.Id].First().Statements.FindAll(
                said => entity.Statements.Contains(said) || (Privacy.Hides(said) && restated.Contains((said.Field, said.Type))));
            entity.Statements.Clear();
            entity.Statements.AddRange(statements);
        }
    }

    private static HashSet<(Field Field, string? Type)> PrivateFieldsIn(Entity entity) =>
        [.. entity.AndDescendants().SelectMany(inner => inner.Statements).Where(Privacy.Hides).Select(said => (said.Field, said.Type))];
}
