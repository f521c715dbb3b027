namespace Filmgate.Catalogue;

/// <summary>Finds what a change takes out of hiding: a withdrawn record, or a private text, in whichever field it then stands.</summary>
internal static class Disclosures
{
    /// <param name="shownAfter">The public view after the change, if there is one.</param>
    public static List<Difference> Between(RecordDocument before, RecordDocument? shownAfter)
    {
        if (shownAfter is null)
        {
            return [];
        }

        var published = before.Copy();
        published.IsPublished = true;
        published.Root.IsPrivate = false;
        var hidden = ValuesIn(published).Select(value => value.Said.Text).ToHashSet();
        hidden.ExceptWith(ValuesIn(Privacy.PublicView(published)!).Select(value => value.Said.Text));
        var disclosures = ValuesIn(shownAfter)
            .Where(value => hidden.Remove(value.Said.Text))
            .Select(value => new Difference(value.Owner.Kind.XmlName(), value.Said.Field.XmlName(), "private", value.Said.Text))
            .ToList();
        if (Privacy.Hides(before))
        {
            disclosures.Insert(0, new Difference("record", "published", "no", "yes"));
        }

        return disclosures;
    }

    /// <summary>A role gives nothing away without its name.</summary>
    private static IEnumerable<(Entity Owner, Statement Said)> ValuesIn(RecordDocument document) => document.Root.AndDescendants()
        .SelectMany(entity => entity.Statements.Where(said => said.Field is not Field.Role).Select(said => (entity, said)));
}
