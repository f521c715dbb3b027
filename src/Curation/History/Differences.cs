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

    private static IEnumerable<Difference> Between(Entity before, Entity after) =>
    [
        .. Changed(after, "type", before.Type, after.Type),
        .. Changed(after, "key", before.Key, after.Key),
        .. Changed(after, "target", before.Target, after.Target),
        .. Changed(after, "private", YesNo(before.IsPrivate), YesNo(after.IsPrivate)),
        .. before.Statements.Concat(after.Statements).Select(said => said.Field).Distinct()
            .SelectMany(field => OfField(before, after, field)),
        .. before.Children.Where(old => !after.Children.Exists(child => child.Id == old.Id))
            .SelectMany(old => Changed(after, old.Kind.XmlName(), Label(old), null)),
        .. after.Children.SelectMany(child => before.Children.Find(old => old.Id == child.Id) is { } old
            ? Between(old, child)
            : Changed(after, child.Kind.XmlName(), null, Label(child))),
    ];

    private static IEnumerable<Difference> OfField(Entity before, Entity after, Field field)
    {
        var (olds, news) = (before.All(field).Select(Shown).ToList(), after.All(field).Select(Shown).ToList());
        var (gone, come) = (olds.Except(news).ToList(), news.Except(olds).ToList());
        return Enumerable.Range(0, Math.Max(gone.Count, come.Count))
            .SelectMany(at => Changed(after, field.XmlName(), gone.ElementAtOrDefault(at), come.ElementAtOrDefault(at)));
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
        return string.Join(", ", notes.OfType<string>()) is { Length: > 0 } more ? $"{said.Text} ({more})" : said.Text;
    }

    private static string YesNo(bool value) => value ? "yes" : "no";
}
