using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

/// <summary>An entity as staff see it, private parts included.</summary>
internal sealed record EntityView(Entity Entity)
{
    public int Depth { get; init; }

    /// <summary>The record's address, if it may be changed by whoever is looking.</summary>
    public string? EditUrl { get; init; }

    /// <summary>Its ids are the catalogue's, and can be linked to.</summary>
    public bool IsStored { get; init; }

    /// <summary>By relation, where it leads.</summary>
    public IReadOnlyDictionary<long, FoundEntity> Targets { get; init; } = new Dictionary<long, FoundEntity>();

    /// <summary>What gets a block of its own: the levels last, so that what is said of this one stands together.</summary>
    public IEnumerable<EntityView> Blocks => Entity.Children
        .SelectMany(child => EditUrl is null && child.IsSilentVariant() ? child.Children : [child])
        .Where(child => child.Kind is not (EntityKind.Credit or EntityKind.Relation) && !child.Kind.IsShared())
        .OrderBy(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item)
        .Select(child => this with { Entity = child, Depth = Depth + 1 });

    /// <summary>A record's page shows its uploads as pictures, and an earlier version lists them with the rest.</summary>
    public IEnumerable<Statement> Facts => Entity.Statements.Where(said => !(IsStored && Depth == 0 && FileLinks.IsOne(said)));

    public bool IsStep => Entity is { Kind: EntityKind.Event, Type: PreservationStep.EventType };

    /// <summary>What tells it from its siblings.</summary>
    public static string NameOf(Entity entity) => entity.Kind switch
    {
        _ when entity.Kind.MayBeRoot() => entity.DisplayTitle(),
        EntityKind.Credit => entity.Children[0].DisplayTitle(),
        EntityKind.Relation => $"{entity.Type} {entity.Target}",
        _ => entity.PreferredTitle()?.Text ?? entity.First(Field.Identifier)?.Text ?? Words.Capital(SortOf(entity)),
    };

    public static string LabelOf(Statement statement) =>
        statement is { Field: Field.Detail, Type: { } about } ? Words.Capital(about) : FieldGroups.Of(statement.Field).Label;

    /// <summary>All that a statement says beside its text.</summary>
    public static string Particulars(Statement statement)
    {
        var type = statement.Field is Field.Detail ? null : statement.Type;
        var term = string.Equals(statement.Label, statement.Text, StringComparison.OrdinalIgnoreCase) ? null : statement.Label;
        var qualifiers = statement.Qualifiers.Select(qualifier => $"{qualifier.Name} {qualifier.Value}");
        string?[] particulars = [type, term, statement.Language, statement.Scheme, .. qualifiers];
        return string.Join(", ", particulars.OfType<string>());
    }

    /// <summary>A credit's roles, and whatever else it says.</summary>
    public static string Particulars(Entity credit) =>
        string.Join(", ", credit.Statements.Select(statement => statement.Text).DefaultIfEmpty(credit.Type));

    private static string SortOf(Entity entity)
    {
        var step = entity.All(Field.Detail).FirstOrDefault(detail => detail.Type == PreservationStep.StepDetail);
        var unnamed = entity.Kind is EntityKind.Variant ? "Main version" : $"Unnamed {FormLayout.Noun(entity.Kind)}";
        return entity.First(Field.Carrier)?.Text ?? step?.Text ?? entity.Type ?? unnamed;
    }
}
