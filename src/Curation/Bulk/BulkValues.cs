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

internal sealed class StatementValues(Field field, string? type, ValueParser parser) : BulkValues
{
    private readonly string? typeCode = parser.Parse(new Statement(field, "-") { Type = type }).TypeCode;

    public override List<HeldValue> On(Entity entity) =>
        [.. entity.All(field).Where(HasType).Select(said => Held(entity.Statements, said))];

    public override void Add(Entity entity, string text, bool isPrivate)
    {
        var said = new Statement(field, text) { Type = type };
        AddAfterItsLike(entity.Statements, said with { IsPrivate = isPrivate && !Privacy.Hides(said) }, other => other.Field == field);
    }

    public override List<string> Split(string text)
    {
        var scratch = new Entity(EntityKind.Work) { Statements = { new(field, text) } };
        parser.Enrich(scratch);
        return [.. scratch.All(field).Select(said => said.Text)];
    }

    private static HeldValue Held(List<Statement> statements, Statement said)
    {
        int Place() => statements.FindIndex(other => ReferenceEquals(other, said));
        return new(
            said.Text,
            said.Label,
            Privacy.Hides(said),
            () => statements.RemoveAt(Place()),
            text => statements[Place()] = said with { Text = text, Code = null, Label = null, Doubt = null })
        {
            Particulars = $"{said.Type} {said.Language}",
        };
    }

    private bool HasType(Statement said) => type is null || AreAlike(type, said.Type) || AreAlike(typeCode, said.TypeCode);
}

/// <summary>With a role, a credit's other roles are left as they are.</summary>
internal sealed class CreditValues(string? role, ValueParser parser) : BulkValues
{
    private readonly string? roleCode = role is null ? null : parser.Parse(Field.Role, role).Code;

    public override List<HeldValue> On(Entity entity) =>
    [
        .. entity.All(EntityKind.Credit)
            .Where(credit => role is null || credit.Statements.Exists(IsRole))
            .Select(credit => new HeldValue(
                credit.Children[0].DisplayTitle(),
                Term: null,
                Privacy.Hides(credit),
                () => Remove(entity, credit),
                name => Recredit(entity, credit, name))
            {
                Particulars = role ?? string.Join(' ', credit.All(Field.Role).Select(said => said.Text)),
            }),
    ];

    public override void Add(Entity entity, string text, bool isPrivate)
    {
        var credit = new Entity(EntityKind.Credit) { IsPrivate = isPrivate, Children = { Agent(text) } };
        if (role is not null)
        {
            credit.Statements.Add(new(Field.Role, role));
        }

        AddAfterItsLike(entity.Children, credit, other => other.Kind is EntityKind.Credit);
    }

    private static Entity Agent(string name) => new(EntityKind.Agent) { Statements = { new(Field.Name, name) } };

    private bool IsRole(Statement said) => said.Field is Field.Role && (AreAlike(role, said.Text) || AreAlike(roleCode, said.Code));

    private bool HasOtherRoles(Entity credit) => role is not null && !credit.All(Field.Role).All(IsRole);

    private void Remove(Entity entity, Entity credit)
    {
        if (HasOtherRoles(credit))
        {
            credit.Statements.RemoveAll(IsRole);
            return;
        }

        entity.Children.Remove(credit);
    }

    private void Recredit(Entity entity, Entity credit, string name)
    {
        // Another spelling must not bring out a person who was hidden.
        var isHidden = Privacy.Hides(credit);
        if (HasOtherRoles(credit))
        {
            credit.Statements.RemoveAll(IsRole);
            Add(entity, name, isHidden);
            return;
        }

        credit.IsPrivate = isHidden;
        credit.Children[0] = Agent(name);
    }
}

internal sealed class CollectionValues : BulkValues
{
    public override List<HeldValue> On(Entity entity) =>
    [
        .. entity.All(EntityKind.Collection).Select(collection => new HeldValue(
            collection.DisplayTitle(),
            Term: null,
            collection.IsPrivate,
            () => entity.Children.Remove(collection),
            title => entity.Children[entity.Children.IndexOf(collection)] = Collection(title, collection.IsPrivate))),
    ];

    public override void Add(Entity entity, string text, bool isPrivate) =>
        AddAfterItsLike(entity.Children, Collection(text, isPrivate), other => other.Kind is EntityKind.Collection);

    private static Entity Collection(string title, bool isPrivate) =>
        new(EntityKind.Collection) { IsPrivate = isPrivate, Statements = { new(Field.Title, title) } };
}
