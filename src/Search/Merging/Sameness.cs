using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>When two sources say the same thing, or describe the same version, event or person.</summary>
internal static class Sameness
{
    /// <summary>What tells one publication from another.</summary>
    public static readonly Field[] Physical =
        [Field.Carrier, Field.Gauge, Field.Duration, Field.Length, Field.Colour, Field.Sound, Field.AspectRatio, Field.MediaType];

    [ThreadStatic]
    private static Dictionary<string, string>? nameKeys;

    public static bool Same(Statement a, Statement b) =>
        a.Field == b.Field && SameValue(a, b) && (a.Field is Field.Title or Field.Description || Compatible(TypeOf(a), TypeOf(b)));

    /// <summary>The same, or one is the other told more exactly: 1982 and 1982-12-17, or running times a minute apart.</summary>
    public static bool Agree(Statement a, Statement b) => SameValue(a, b) || (a, b) switch
    {
        ({ Field: Field.Date, Code: { } one }, { Code: { } other }) =>
            one.StartsWith(other, StringComparison.Ordinal) || other.StartsWith(one, StringComparison.Ordinal),
        ({ Field: Field.Duration }, _) => Math.Abs(Seconds(a) - Seconds(b)) <= Math.Min(60, Seconds(a) / 20),
        _ => false,
    };

    /// <summary>Copies, reels and tracks are each source's own, however alike they are.</summary>
    public static bool Same(Entity a, Entity b) => a.Kind == b.Kind && a.Kind switch
    {
        EntityKind.Credit =>
            (a.Type is "publisher") == (b.Type is "publisher") && a.Children is [var one] && b.Children is [var other] && Same(one, other),
        EntityKind.Agent => a.All(Field.Name).Any(name => b.All(Field.Name).Any(other => SameName(name.Text, other.Text))),
        EntityKind.Relation => a.Type == b.Type && Alike(a, b, [Field.Title], [Field.Title], a.Target is not null && a.Target == b.Target),
        EntityKind.Variant => Compatible(a.Type, b.Type) && (IsBare(a) ? IsBare(b) : SameVersion(a, b)),
        EntityKind.Manifestation => Compatible(a.Type, b.Type) && SamePublishers(a, b)
            && Alike(a, b, [.. Physical, Field.Title, Field.Date, Field.Language], [Field.Carrier, Field.Gauge]),
        EntityKind.Event =>
            a.Type == b.Type && Alike(a, b, [Field.Title, Field.Date, Field.Place, Field.Country], [Field.Date, Field.Title]),
        EntityKind.Part or EntityKind.Paratext =>
            a.Type == b.Type && Alike(a, b, [Field.Title, Field.Date, Field.Link], [Field.Title, Field.Link]),
        _ => false,
    };

    /// <summary>The same, but for an article that one catalogue drops. Two different articles are a difference.</summary>
    public static bool SameTitle(Statement a, Statement b) => SameValue(a, b)
        || (Spelling(a) is { Length: > 0 } one && Spelling(b) is { Length: > 0 } other
            && (Articles.Without(one).SequenceEqual(other) || Articles.Without(other).SequenceEqual(one)));

    public static bool SameName(string a, string b) => a == b || (NameKey(a) is { Length: > 0 } key && key == NameKey(b));

    public static string? TypeOf(Statement statement) => statement.TypeCode ?? statement.Type?.ToUpperInvariant();

    private static bool SameValue(Statement a, Statement b) => a.Field switch
    {
        _ when a.Code is not null && b.Code is not null && a.Field is not Field.Rights => a.Code == b.Code,
        Field.Identifier => (AuthorityIdentifier.Of(a) ?? $"{a.Scheme} {a.Text}") == (AuthorityIdentifier.Of(b) ?? $"{b.Scheme} {b.Text}"),
        Field.Link => a.Text == b.Text,
        Field.Name => SameName(a.Text, b.Text),
        _ => a.Display == b.Display
            || (Math.Abs(a.Display.Length - b.Display.Length) < 9 && Spelling(a) is { Length: > 0 } words
                && words.SequenceEqual(Spelling(b))),
    };

    // Two casts are compared name by name, so each name is taken apart once.
    private static string NameKey(string name)
    {
        if (nameKeys is not { Count: < 5000 })
        {
            nameKeys = [];
        }

        if (!nameKeys.TryGetValue(name, out var key))
        {
            key = new PersonName(name).Key;
            nameKeys[name] = key;
        }

        return key;
    }

    private static string[] Spelling(Statement statement) =>
        statement.Field is Field.Title ? Words.OfTitle(statement.Text) : Words.Texts(statement.Display);

    private static bool Compatible(string? a, string? b) => a is null || b is null || a.Equals(b, StringComparison.OrdinalIgnoreCase);

    // A source with no notion of versions has one variant that only holds its manifestations.
    private static bool IsBare(Entity variant) => variant.Statements.Count == 0 && variant.Type is null;

    private static bool SameVersion(Entity a, Entity b)
    {
        Field[] naming = [Field.Title, Field.Duration, Field.Language];
        return Alike(a, b, [.. naming, Field.Date], naming, alreadyAgree: a.Type is not null && b.Type is not null);
    }

    private static bool Alike(Entity a, Entity b, Field[] mustNotDiffer, Field[] oneMustAgree, bool alreadyAgree = false)
    {
        bool Shared(Field field) => a.All(field).Any(one => b.All(field).Any(other => Agree(one, other)));
        bool Within(Field field, Entity few, Entity many) => few.All(field).All(one => many.All(field).Any(other => Agree(one, other)));

        return mustNotDiffer.All(field => Within(field, a, b) || Within(field, b, a)) && (alreadyAgree || oneMustAgree.Any(Shared));
    }

    private static bool SamePublishers(Entity a, Entity b) =>
        !a.All(EntityKind.Credit).Any() || !b.All(EntityKind.Credit).Any()
        || a.All(EntityKind.Credit).Any(one => b.All(EntityKind.Credit).Any(other => Same(one, other)));

    private static double Seconds(Statement duration) =>
        double.TryParse(duration.Code, CultureInfo.InvariantCulture, out var seconds) ? seconds : double.NaN;
}
