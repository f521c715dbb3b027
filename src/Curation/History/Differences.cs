using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>One thing that a change did.</summary>
/// <param name="Where">The kind and title of the entity.</param>
/// <param name="What">A field, or the kind of an entity that was added to it or removed.</param>
/// <param name="Before">Null for an addition.</param>
/// <param name="After">Null for a removal.</param>
internal sealed record Difference(string Where, string What, string? Before, string? After);

/// <summary>Compares two versions of a record.</summary>
internal static class Differences
{
    public static List<Difference> Between(RecordDocument before, RecordDocument after) =>
    [
        .. Changed(after.Root, "published", YesNo(before.IsPublished), YesNo(after.IsPublished)),
        .. Between(before.Root, after.Root),
    ];

    private static List<Difference> Between(Entity before, Entity after)
    {
        List<Difference> differences =
        [
            .. Changed(after, "type", before.Type, after.Type),
            .. Changed(after, "key", before.Key, after.Key),
            .. Changed(after, "target", before.Target, after.Target),
            .. Changed(after, "private", YesNo(before.IsPrivate), YesNo(after.IsPrivate)),
        ];
        foreach (var field in before.Statements.Concat(after.Statements).Select(said => said.Field).Distinct())
        {
            differences.AddRange(OfField(before, after, field));
        }

        foreach (var removed in before.Children.Where(old => !after.Children.Exists(child => child.Id == old.Id)))
        {
            differences.AddRange(Changed(after, removed.Kind.XmlName(), Label(removed), null));
        }

        foreach (var child in after.Children)
        {
            var old = before.Children.Find(old => old.Id == child.Id);
            differences.AddRange(old is null ? Changed(after, child.Kind.XmlName(), null, Label(child)) : Between(old, child));
        }

        return differences;
    }

    private static IEnumerable<Difference> OfField(Entity before, Entity after, Field field)
    {
        var oldValues = before.All(field).Select(Shown).ToList();
        var newValues = after.All(field).Select(Shown).ToList();
        var removed = oldValues.Except(newValues).ToList();
        var added = newValues.Except(oldValues).ToList();
        return Enumerable.Range(0, Math.Max(removed.Count, added.Count))
            .SelectMany(at => Changed(after, field.XmlName(), removed.ElementAtOrDefault(at), added.ElementAtOrDefault(at)));
    }

    private static Difference[] Changed(Entity entity, string what, string? before, string? after) =>
        before == after ? [] : [new($"{entity.Kind.XmlName()} {Label(entity)}", what, before, after)];

    private static string Label(Entity entity) => entity switch
    {
        { Kind: EntityKind.Credit, Children: [var agent] } => agent.DisplayTitle(),
        { Kind: EntityKind.Relation } => $"{entity.Type} {entity.Target}".Trim(),
        _ => entity.DisplayTitle(),
    };

    private static string Shown(Statement said)
    {
        var qualifiers = said.Qualifiers.Select(qualifier => $"{qualifier.Name} {qualifier.Value}");
        string?[] notes = [said.Type, said.Language, said.Scheme, .. qualifiers, said.IsPrivate ? "private" : null];
        var remark = string.Join(", ", notes.OfType<string>());
        return remark.Length == 0 ? said.Text : $"{said.Text} ({remark})";
    }

    private static string YesNo(bool value) => value ? "yes" : "no";
}
