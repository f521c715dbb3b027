using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Turns what a record says of an entity into labelled lines.</summary>
/// <param name="citations">Null on a page that shows one source's record.</param>
internal sealed class Describer(Citations? citations = null)
{
    public const string Cast = "Cast";

    public IReadOnlyList<Cite> Cites(Entity entity) => citations?.Of(entity) ?? [];

    /// <summary>Its statements, other than those in its name.</summary>
    public List<Fact> Facts(Entity entity, Func<Statement, bool>? wanted = null)
    {
        var named = entity.NamedBy();
        bool RepeatsName(Statement statement) => named.Exists(name => name.Field == statement.Field && name.Text == statement.Text);
        var told = entity.Statements
            .Where(statement => statement.IsInformative() && !RepeatsName(statement) && wanted?.Invoke(statement) != false);
        return Fact.Group(
            told.OrderBy(statement => FactLabels.Rank(statement.Field)).Select(statement => (FactLabels.Of(statement), Value(statement))));
    }

    /// <summary>Its descriptions, each once. The remark names any that is more than a summary.</summary>
    public List<FactValue> Prose(Entity entity) =>
    [
        .. entity.All(Field.Description).Where(EntityNames.IsInformative).DistinctBy(description => description.Text)
            .Select(description => Value(description) with
            {
                Remark = description.Type?.ToUpperInvariant() is null or "" or "SYNOPSIS" or "SUMMARY" or "ABSTRACT" or "DESCRIPTION"
                    ? null
                    : Phrases.Label(description.Type),
            }),
    ];

    /// <summary>The people and bodies credited on it, under each of their roles: makers first, the cast last.</summary>
    public List<Fact> Credits(PlacedEntity placed) => Fact.Group(
        placed.Children.Where(child => child.Entity is { Kind: EntityKind.Credit, Children.Count: > 0 })
            .SelectMany(
                credit => Roles(credit.Entity).Select(role => (Role: role.Name is "Actor" ? Cast : role.Name, role.Said, Credit: credit)))
            .OrderBy(line => line.Role is "Director" ? 0 : line.Role is Cast ? 3 : line.Credit.Entity.Type is "creator" ? 1 : 2)
            .Select(line => (line.Role, Link(line.Credit.Children.First()) with
            {
                Remark = Remark(line.Credit.Entity),
                Cites = line.Said is null ? Cites(line.Credit.Entity) : Value(line.Said).Cites,
            })));

    public List<Fact> Collections(PlacedEntity placed) =>
        Fact.Group(placed.Children.Where(child => child.Entity.Kind is EntityKind.Collection)
            .Select(collection => ("Collection", Link(collection) with { Cites = Cites(collection.Entity) })));

    public FactValue Value(Statement statement) => new(Readable.Value(statement))
    {
        Href = Href(statement),
        Language = SafeMarkup.Language(statement.Label is null ? statement.Language : null),
        Remark = FactLabels.Remark(statement),
        Cites = citations?.Of(statement) ?? [],
    };

    public static FactValue Link(PlacedEntity placed) => new(placed.Name) { Href = placed.Href };

    public static List<(string Name, Statement? Said)> Roles(Entity credit) =>
        credit.All(Field.Role).Where(EntityNames.IsInformative).ToList() is { Count: > 0 } roles
            ? roles.ConvertAll(role => (Phrases.Label(role.Display), (Statement?)role))
            : [(Phrases.Label(credit.Type ?? "contributor"), null)];

    /// <summary>What a credit or a relation says beyond its role or name, such as the part that an actor played.</summary>
    public static string? Remark(Entity entity)
    {
        var told = entity.Statements.Where(statement => statement.Field is not (Field.Role or Field.Title or Field.Identifier));
        var remarks = told.Where(EntityNames.IsInformative).Select(statement => statement switch
        {
            { Field: Field.Detail } when statement.Type?.ToUpperInvariant() is "CHARACTER" or "PORTRAYAL" => $"as {statement.Text}",
            { Field: Field.Detail, Type: not null } => $"{FactLabels.Of(statement)}: {statement.Text}",
            _ => Readable.Value(statement),
        });
        return string.Join("; ", remarks) is { Length: > 0 } text ? text : null;
    }

    private static string? Href(Statement statement) => statement.Field switch
    {
        Field.Genre or Field.Form or Field.Country => Addresses.Search(statement.Field.XmlName(), statement.Display),
        Field.Subject or Field.Coverage => Addresses.Search("q", Addresses.Phrase("subject", statement.Text)),
        Field.Link => SafeMarkup.WebAddress(statement.Text)?.AbsoluteUri,
        _ => statement.Text.Trim().Contains(' ', StringComparison.Ordinal) ? null : SafeMarkup.WebAddress(statement.Text)?.AbsoluteUri,
    };
}
