using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Turns what a record says of an entity into labelled lines.</summary>
/// <param name="citations">Null on a page that shows one source's record.</param>
internal sealed class Describer(Citations? citations = null)
{
    public static string Cast => Say.Text("Cast");

    /// <summary>The statements and credits that the page gives in another place.</summary>
    public IReadOnlySet<object> SaidElsewhere { get; init; } = new HashSet<object>();

    public IReadOnlyList<Cite> Cites(Entity entity) => citations?.Of(entity) ?? [];

    /// <summary>Its statements, other than those in its name.</summary>
    public List<Fact> Facts(Entity entity, Func<Statement, bool>? wanted = null)
    {
        var named = entity.NamedBy();
        bool RepeatsName(Statement statement) => named.Exists(name => name.Field == statement.Field && name.Text == statement.Text)
            || (statement.Field is Field.Carrier && Readable.Value(statement) == entity.ShownName());
        var told = Say.Reader.First(entity.Statements)
            .Where(statement => statement.IsInformative() && !RepeatsName(statement) && wanted?.Invoke(statement) != false)
            .OrderBy(statement => FactLabels.Rank(statement.Field));
        return Fact.Group(
            from statement in told
            let isBehind = statement.IsForMachines() || SaidElsewhere.Contains(statement) || RepeatsLink(statement, entity)
            select (FactLabels.Of(statement), ValueOn(entity, statement) with { IsBehindSwitch = isBehind }));
    }

    /// <summary>Its statements, other than those in its name and its <see cref="Prose"/>.</summary>
    public List<Fact> Details(Entity entity) => Facts(entity, statement => statement.Field is not Field.Description);

    /// <summary>Its descriptions, each once, the visitor's language first. The remark names any that is no summary.</summary>
    public List<FactValue> Prose(Entity entity) =>
    [
        .. Say.Reader.First(entity.All(Field.Description))
            .Where(EntityNames.IsInformative)
            .DistinctBy(description => description.Text)
            .Select(description => Value(description) with { Remark = DescriptionLabel(description.Type) }),
    ];

    /// <summary>The people and bodies credited on it, under each of their roles: makers first, the cast last.</summary>
    public List<Fact> Credits(PlacedEntity placed) => Fact.Group(
        from credit in placed.Children
        where credit.Entity is { Kind: EntityKind.Credit, Children.Count: > 0 }
        from role in RolesOf(credit.Entity)
        let label = IsRole(role.Said, "actor") ? Cast : role.Name
        let cites = role.Said is null ? Cites(credit.Entity) : Value(role.Said).Cites
        let isBehind = SaidElsewhere.Contains(role.Said ?? (object)credit.Entity) || (role.Said is null && HasRoleBesides(credit))
        orderby CreditRank(role.Said, credit.Entity)
        select (label, Link(credit.Children.First()) with { Remark = Remark(credit.Entity), Cites = cites, IsBehindSwitch = isBehind }));

    public List<Fact> Collections(PlacedEntity placed) => Fact.Group(
        from collection in placed.Children
        where collection.Entity.Kind is EntityKind.Collection
        select (Say.Text("Collection"), Link(collection) with { Cites = Cites(collection.Entity) }));

    public FactValue Value(Statement statement) => new(TextOf(statement))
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
            return [(PlainRole(credit.Type), null)];
        }

        return [.. roles.Select(role => (Phrases.Label(Readable.Value(role)), role))];
    }

    public static bool IsRole(Statement? role, string code) => code.Equals(role?.Code ?? role?.Text, StringComparison.OrdinalIgnoreCase);

    /// <summary>What a credit or a relation says beyond its role or name, such as the part that an actor played.</summary>
    public static string? Remark(Entity entity)
    {
        var told = entity.Statements.Where(statement => statement.Field is not (Field.Role or Field.Title or Field.Identifier))
            .Where(statement => statement.IsInformative() && !statement.IsForMachines());
        var remarks = told.Select(statement => statement switch
        {
            { Field: Field.Detail } when statement.Type?.ToUpperInvariant() is "CHARACTER" or "PORTRAYAL" =>
                Say.Text("as {0}", statement.Text),
            { Field: Field.Detail, Type: not null } => Phrases.Labelled(FactLabels.Of(statement), statement.Text),
            _ => Readable.Value(statement),
        });
        return Phrases.Join("; ", remarks);
    }

    /// <summary>A work's subjects are values of a facet. Those of a document or an event can only be searched for.</summary>
    private FactValue ValueOn(Entity entity, Statement said)
    {
        if (entity.Kind is EntityKind.Work && said.Field is Field.Subject)
        {
            return Value(said) with { Href = Addresses.Search("subject", said.Display) };
        }

        return Value(said);
    }

    private static string PlainRole(string? creditType) => creditType switch
    {
        null or "contributor" => Say.Text("Contributor"),
        "creator" => Say.Text("Creator"),
        "publisher" => Say.Text("Publisher"),
        _ => FactLabels.OfType(creditType),
    };

    private static int CreditRank(Statement? role, Entity credit) => role switch
    {
        _ when IsRole(role, "director") => 0,
        _ when IsRole(role, "actor") => 3,
        _ when credit.Type is "creator" => 1,
        _ => 2,
    };

    /// <summary>A source that gives no role adds nothing to one that does.</summary>
    private static bool HasRoleBesides(PlacedEntity credit) => Remark(credit.Entity) is null && credit.Parent!.Entity.All(EntityKind.Credit)
        .Any(other => other.Children.Exists(agent => agent.Id == credit.Entity.Children[0].Id) && other.First(Field.Role) is not null);

    /// <summary>An address is shortened wherever it is only there to be followed.</summary>
    private static string TextOf(Statement said) =>
        Readable.Value(said.Field is Field.Note or Field.Detail && Href(said) is not null ? said with { Field = Field.Link } : said);

    /// <summary>Dublin Core gives a record's page as its identifier, which is read as both.</summary>
    private static bool RepeatsLink(Statement said, Entity entity) =>
        said.Field is Field.Identifier && entity.All(Field.Link).Any(link => link.Text == said.Text);

    private static string? DescriptionLabel(string? type) => type?.ToUpperInvariant() switch
    {
        null or "" or "SYNOPSIS" or "SUMMARY" or "ABSTRACT" or "DESCRIPTION" => null,
        _ => FactLabels.OfType(type),
    };

    private static string? Href(Statement statement) => statement.Field switch
    {
        Field.Genre or Field.Form or Field.Country => Addresses.Search(statement.Field.XmlName(), statement.Display),
        Field.Subject or Field.Coverage => Addresses.Search("q", Addresses.Phrase("subject", statement.Text)),
        not Field.Link when statement.Text.Trim().Contains(' ', StringComparison.Ordinal) => null,
        _ => SafeMarkup.WebAddress(statement.Text)?.AbsoluteUri,
    };
}
