using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>One value on an entity, whether it is a statement, a credit or a collection.</summary>
/// <param name="Term">The vocabulary's name for it.</param>
/// <param name="Retype">Gives it another text, and keeps all else about it.</param>
internal sealed record HeldValue(string Text, string? Term, bool IsPrivate, Action Remove, Action<string> Retype)
{
    /// <summary>What else it says, such as a title's type or a credit's roles.</summary>
    public string Particulars { get; init; } = "";

    public bool Is(string text) =>
        string.Equals(Text.Trim(), text, StringComparison.OrdinalIgnoreCase)
        || string.Equals(Term, text, StringComparison.OrdinalIgnoreCase);
}

/// <summary>Reads and adds the values that a <see cref="ValueName"/> names.</summary>
internal abstract class BulkValues
{
    public static BulkValues Of(ValueName name, ValueParser parser) => name switch
    {
        { Field: { } field } => new StatementValues(field, name.Sort, parser),
        { Name: ValueName.Credit } => new CreditValues(name.Sort, parser),
        { Name: ValueName.Type } => new TypeValues(),
        _ => new CollectionValues(),
    };

    public abstract List<HeldValue> On(Entity entity);

    public abstract void Add(Entity entity, string text, bool isPrivate);

    /// <summary>The values that a typed text is saved as.</summary>
    public virtual List<string> Split(string text) => [text];

    /// <summary>Whether the entity would say the same twice if the value were given that text.</summary>
    public bool Repeats(Entity entity, HeldValue value, string text) =>
        On(entity).Exists(other => other.Text == text && other.IsPrivate == value.IsPrivate && other.Particulars == value.Particulars);

    protected static bool AreAlike(string? one, string? other) =>
        one is not null && string.Equals(one, other, StringComparison.OrdinalIgnoreCase);

    protected static void AddAfterItsLike<T>(List<T> all, T added, Predicate<T> isLike)
    {
        var last = all.FindLastIndex(isLike);
        all.Insert(last < 0 ? all.Count : last + 1, added);
    }
}
