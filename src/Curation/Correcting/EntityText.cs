using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>Entities and statements in words, for someone who compares two versions.</summary>
internal static class EntityText
{
    private const string StaffOnly = "staff only";

    /// <summary>Its kind, and what tells it from its siblings.</summary>
    public static string Place(Entity entity) => $"{entity.Kind.XmlName()} {NameOf(entity)}".TrimEnd();

    public static string Of(Statement said)
    {
        var qualifiers = said.Qualifiers.Select(qualifier => $"{qualifier.Name} {qualifier.Value}");
        return Remarked(said.Text, [said.Type, said.Language, said.Scheme, .. qualifiers], Privacy.Hides(said));
    }

    /// <summary>All that an entity says, with what it holds.</summary>
    public static List<string> Lines(Entity entity)
    {
        if (entity.Kind.IsShared() || entity.Kind is EntityKind.Credit or EntityKind.Relation)
        {
            return [Remarked(NameOf(entity), entity.All(Field.Role).Select(role => role.Text), Privacy.Hides(entity))];
        }

        return
        [
            Remarked(entity.Kind.XmlName(), [entity.Type], entity.IsPrivate),
            .. entity.Statements.Select(said => $"{said.Field.XmlName()}: {Of(said)}"),
            .. entity.Children.SelectMany(Lines),
        ];
    }

    private static string NameOf(Entity entity) => entity switch
    {
        { Kind: EntityKind.Work } => "",
        { Kind: EntityKind.Agent or EntityKind.Collection } => entity.DisplayTitle(),
        { Kind: EntityKind.Credit, Children: [var agent] } => agent.DisplayTitle(),
        { Kind: EntityKind.Relation } => $"{entity.Type} {entity.Target}".Trim(),
        _ => (entity.First(Field.Identifier) ?? entity.PreferredTitle() ?? entity.First(Field.Carrier))?.Text ?? entity.Type ?? "",
    };

    private static string Remarked(string text, IEnumerable<string?> remarks, bool isPrivate)
    {
        var all = remarks.OfType<string>().ToList();
        if (isPrivate)
        {
            all.Add(StaffOnly);
        }

        return all.Count == 0 ? text : $"{text} ({string.Join(", ", all)})";
    }
}
