using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A value, and where in its record it stands.</summary>
/// <param name="Owner">The entity that has it, or has the credit or collection that it names.</param>
/// <param name="IsHidden">It is marked private, or stands in something that is.</param>
internal sealed record PlacedValue(Entity Owner, Statement Value, bool IsHidden);

/// <summary>What a rule calls a field: values of one sort on whatever level they stand, as a flat format would list them.</summary>
internal abstract partial class RuleField(string name)
{
    public static IReadOnlyList<RuleField> All { get; } =
    [
        new WorkKindField(),
        new NameField("creator", EntityKind.Credit),
        new NameField("contributor", EntityKind.Credit),
        new NameField("publisher", EntityKind.Credit),
        new NameField("collection", EntityKind.Collection),
        .. Enum.GetValues<Field>().Where(field => field is not Field.Name).Select(field => new StatementField(field)),
    ];

    public string Name => name;

    /// <summary>In lower case, such as "media type".</summary>
    public virtual string Label => Capitals().Replace(Name, " $0").ToLowerInvariant();

    /// <summary>The field that its values are statements of.</summary>
    public abstract Field Holds { get; }

    public static RuleField? Find(string? name) => All.FirstOrDefault(field => field.Name == name);

    /// <exception cref="FilmgateException">There is no such field.</exception>
    public static RuleField Get(string? name) => Find(name) ?? throw new FilmgateException($"Rules know no field named \"{name}\".");

    public abstract IEnumerable<PlacedValue> ValuesIn(Entity root);

    /// <summary>Puts any number of values in the place of one.</summary>
    public abstract void Replace(PlacedValue placed, IReadOnlyList<Statement> values);

    /// <summary>Keeps only the first of the entity's values that say the same.</summary>
    public virtual void RemoveRepeats(Entity owner)
    {
    }

    /// <param name="from">The entity that the value is about: the root, or where it was moved from.</param>
    /// <param name="onlyIfMissing">Passes over each entity that already has a value of its type.</param>
    public abstract void Add(Entity root, Entity from, Statement value, bool onlyIfMissing);

    /// <summary>The entity and all within it, each with whether it is hidden.</summary>
    protected static IEnumerable<(Entity Entity, bool IsHidden)> Walk(Entity entity, bool isHidden = false)
    {
        isHidden |= Privacy.Hides(entity);
        return entity.Children.SelectMany(child => Walk(child, isHidden)).Prepend((entity, isHidden));
    }

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capitals();
}
