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
        bool RepeatsName(Statement statement) => named.Exists(name => name.Field == statement.Field && name.Text == statement.Text)
            || (statement.Field is Field.Carrier && statement.Display == entity.ShownName());
        var told = entity.Statements
            .Where(statement => statement.IsInformative() && !RepeatsName(statement) && wanted?.Invoke(statement) != false)
            .OrderBy(statement => FactLabels.Rank(statement.Field));
        return Fact.Group(told.Select(statement => (FactLabels.Of(statement), Value(statement))));
    }

    /// <summary>Its statements, other than those in its name and its <see cref="Prose"/>.</summary>
    public List<Fact> Details(Entity entity) => Facts(entity, statement => statement.Field is not Field.Description);

    /// <summary>Its descriptions, each once. The remark names any that is more than a summary.</summary>
    public List<FactValue> Prose(Entity entity) =>
    [
        .. entity.All(Field.Description)
            .Where(EntityNames.IsInformative)
            .DistinctBy(description => description.Text)
            .Select(description => Value(description) with { Remark = DescriptionLabel(description.Type) }),
    ];

    /// <summary>The people and bodies credited on it, under each of their roles: makers first, the cast last.</summary>
    public List<Fact> Credits(PlacedEntity placed) => Fact.Group(
        from credit in placed.Children
        where credit.Entity is { Kind: EntityKind.Credit, Children.Count: > 0 }
        from role in RolesOf(credit.Entity)
        let label = role.Name is "Actor" ? Cast : role.Name
        let cites = role.Said is null ? Cites(credit.Entity) : Value(role.Said).Cites
        orderby CreditRank(label, credit.Entity)
        select (label, Link(credit.Children.First()) with { Remark = Remark(credit.Entity), Cites = cites }));

    public List<Fact> Collections(PlacedEntity placed) => Fact.Group(
        from collection in placed.Children
        where collection.Entity.Kind is EntityKind.Collection
        select ("Collection", Link(collection) with { Cites = Cites(collection.Entity) }));

    public FactValue Value(Statement statement) => new(Readable.Value(statement))
    {
        Href = Href(statement),
        Language = SafeMarkup.Language(statement.Label is null ? statement.Language : null),
        Remark = FactLabels.Remark(statement),
        Cites = citations?.Of(statement) ?? [],
    };

    public static FactValue Link(PlacedEntity placed) => new(placed.Name) { Href = placed.Href };

    /// <summary>What belongs to another owner is called by that owner's name, and the remark says where in it it stands.</summary>
    public static FactValue LinkFrom(PlacedEntity owner, PlacedEntity target)
    {
        if (target.Owner.Href == owner.Href)
        {
            return Link(target);
        }

        return new(target.Owner.Name) { Href = target.Href, Remark = target.Breadcrumb };
    }

    public static List<(string Name, Statement? Said)> RolesOf(Entity credit)
    {
        var roles = credit.All(Field.Role).Where(EntityNames.IsInformative).ToList();
        if (roles.Count == 0)
        {
            return [(Phrases.Label(credit.Type ?? "contributor"), null)];
        }

        return [.. roles.Select(role => (Phrases.Label(role.Display), role))];
    }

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
        return Phrases.Join("; ", remarks);
    }

    private static int CreditRank(string label, Entity credit) => label switch
    {
        "Director" => 0,
        Cast => 3,
        _ when credit.Type is "creator" => 1,
        _ => 2,
    };

    private static string? DescriptionLabel(string? type) => type?.ToUpperInvariant() switch
    {
        null or "" or "SYNOPSIS" or "SUMMARY" or "ABSTRACT" or "DESCRIPTION" => null,
        _ => Phrases.Label(type),
    };

    private static string? Href(Statement statement) => statement.Field switch
    {
        Field.Genre or Field.Form or Field.Country => Addresses.Search(statement.Field.XmlName(), statement.Display),
        Field.Subject or Field.Coverage => Addresses.Search("q", Addresses.Phrase("subject", statement.Text)),
        not Field.Link when statement.Text.Trim().Contains(' ', StringComparison.Ordinal) => null,
        _ => SafeMarkup.WebAddress(statement.Text)?.AbsoluteUri,
    };
}
