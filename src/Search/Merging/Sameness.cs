using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>When two sources say the same thing, or describe the same version, event or person.</summary>
internal static class Sameness
{
    /// <summary>What tells one publication from another.</summary>
    public static readonly Field[] Physical =
        [Field.Carrier, Field.Gauge, Field.Duration, Field.Length, Field.Colour, Field.Sound, Field.AspectRatio, Field.MediaType];

    private static readonly Func<Entity, IEnumerable<string>>[] OfVersions =
    [
        .. new[] { Field.Title, Field.Duration, Field.Date, Field.Language }.Select(KeysIn),
    ];

    private static readonly Func<Entity, IEnumerable<string>>[] OfManifestations =
    [
        .. OfVersions, .. new[] { Field.Length, Field.Carrier, Field.Gauge }.Select(KeysIn),
    ];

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

    /// <summary>Copies, reels and tracks are each source's own, however alike. For events, see <see cref="EventGrouping"/>.</summary>
    public static bool Same(Entity a, Entity b) => a.Kind == b.Kind && a.Kind switch
    {
        EntityKind.Credit =>
            (a.Type is "publisher") == (b.Type is "publisher") && a.Children is [var one] && b.Children is [var other] && Same(one, other),
        EntityKind.Agent => a.All(Field.Name).Any(name => b.All(Field.Name).Any(other => SameName(name.Text, other.Text))),
        EntityKind.Relation => a.Type == b.Type && Alike(a, b, [Field.Title], [Field.Title], a.Target is not null && a.Target == b.Target),
        EntityKind.Variant => Compatible(a.Type, b.Type) && (IsBare(a) ? IsBare(b) : SameVersion(a, b)),
        EntityKind.Manifestation => Compatible(a.Type, b.Type) && SamePublishers(a, b)
            && Alike(a, b, [.. Physical, Field.Title, Field.Date, Field.Language], [Field.Carrier, Field.Gauge]),
        EntityKind.Part or EntityKind.Paratext =>
            a.Type == b.Type && Alike(a, b, [Field.Title, Field.Date, Field.Link], [Field.Title, Field.Link]),
        _ => false,
    };

    /// <summary>Whether a credit is of the same agent as another, and has all its roles.</summary>
    public static bool Covers(Entity credit, Entity other) =>
        Same(credit, other) && other.All(Field.Role).All(role => credit.All(Field.Role).Any(known => Same(known, role)));

    /// <summary>Two statements that agree share one of these.</summary>
    public static IEnumerable<string> KeysOf(Statement statement)
    {
        var field = statement.Field;
        yield return $"{field} {TextKey(statement)}";
        if (field is Field.Duration && Seconds(statement) is >= 0 and var seconds)
        {
            yield return $"{field} minute {(long)(seconds / 60)}";
            yield return $"{field} minute {(long)(seconds / 60) + 1}";
        }
        else if (statement.Code is { } code)
        {
            yield return $"{field} code {(field is Field.Date ? Words.Cut(code, 4) : code)}";
        }
    }

    /// <summary>Two credits of one agent share one of these.</summary>
    public static IEnumerable<string> NameKeysOf(Entity credit) =>
        credit.Children.Prepend(credit).SelectMany(entity => entity.All(Field.Name)).SelectMany(KeysOf);

    /// <summary>
    /// The points on which two entities of a kind, if both speak of it, must share a key to be the same. None if they never are.
    /// </summary>
    public static Func<Entity, IEnumerable<string>>[] TellingPoints(EntityKind kind) => kind switch
    {
        EntityKind.Credit or EntityKind.Agent => [NameKeysOf],
        EntityKind.Relation => [relation => KeysIn(Field.Title)(relation).Append($"target {relation.Target}")],
        EntityKind.Variant => OfVersions,
        EntityKind.Manifestation => OfManifestations,
        EntityKind.Part or EntityKind.Paratext => [KeysIn(Field.Title), KeysIn(Field.Link)],
        _ => [],
    };

    /// <summary>A source with no notion of versions has one variant that only holds its manifestations.</summary>
    public static bool IsBare(Entity variant) => variant.Statements.Count == 0 && variant.Type is null;

    /// <summary>The same, but for an article that one catalogue drops. Two different articles are a difference.</summary>
    public static bool SameTitle(Statement a, Statement b) => SameValue(a, b)
        || (Spelling(a) is { Length: > 0 } one && Spelling(b) is { Length: > 0 } other
            && (Articles.Without(one).SequenceEqual(other) || Articles.Without(other).SequenceEqual(one)));

    public static bool SameName(string a, string b) => a == b || (NameKey(a) is { Length: > 0 } key && key == NameKey(b));

    public static string? TypeOf(Statement statement) => statement.TypeCode ?? statement.Type?.ToUpperInvariant();

    private static Func<Entity, IEnumerable<string>> KeysIn(Field field) => entity => entity.Comparable(field).SelectMany(KeysOf);

    private static string TextKey(Statement statement) => statement.Field switch
    {
        Field.Identifier => AuthorityIdentifier.Of(statement) ?? $"{statement.Scheme} {statement.Text}",
        Field.Link => statement.Text,
        Field.Name => NameKey(statement.Text),
        _ => string.Join(' ', Spelling(statement)),
    };

    private static bool SameValue(Statement a, Statement b) => a.Field switch
    {
        _ when a.Code is not null && b.Code is not null && a.Field is not Field.Rights => a.Code == b.Code,
        Field.Identifier or Field.Link => TextKey(a) == TextKey(b),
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

    private static bool SameVersion(Entity a, Entity b)
    {
        Field[] naming = [Field.Title, Field.Duration, Field.Language];
        return Alike(a, b, [.. naming, Field.Date], naming, alreadyAgree: a.Type is not null && b.Type is not null);
    }

    private static bool Alike(Entity a, Entity b, Field[] mustNotDiffer, Field[] oneMustAgree, bool alreadyAgree = false)
    {
        bool Shared(Field field) => a.Comparable(field).Any(one => b.Comparable(field).Any(other => Agree(one, other)));
        bool Within(Field field, Entity few, Entity many) =>
            few.Comparable(field).All(one => many.Comparable(field).Any(other => Agree(one, other)));

        return mustNotDiffer.All(field => Within(field, a, b) || Within(field, b, a)) && (alreadyAgree || oneMustAgree.Any(Shared));
    }

    private static bool SamePublishers(Entity a, Entity b) =>
        !a.All(EntityKind.Credit).Any() || !b.All(EntityKind.Credit).Any()
        || a.All(EntityKind.Credit).Any(one => b.All(EntityKind.Credit).Any(other => Same(one, other)));

    private static double Seconds(Statement duration) =>
        double.TryParse(duration.Code, CultureInfo.InvariantCulture, out var seconds) ? seconds : double.NaN;
}
