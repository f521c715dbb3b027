using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// A place in a record, written as in catalogue XML: <c>credit[type=creator][role=Director]/agent/name</c>. It ends in a field, an
/// attribute or an entity. It says both where to put a value and where to find it again.
/// </summary>
internal sealed partial class ModelPath
{
    private static readonly EntityKind[] LevelKinds = [EntityKind.Work, EntityKind.Variant, EntityKind.Manifestation, EntityKind.Item];

    private ModelPath(EntityKind start) => EndKind = start;

    public List<PathStep> Steps { get; } = [];

    public EntityKind EndKind { get; private set; }

    public Field? Field { get; private set; }

    /// <summary>key, type, target, or published for the record as a whole.</summary>
    public string? Attribute { get; private set; }

    /// <summary>The type, scheme and language that the statement has.</summary>
    public Dictionary<string, string> Filters { get; private set; } = [];

    public bool EndsInEntity => Field is null && Attribute is null;

    public int Narrowness => Filters.Count + Steps.Sum(step => step.Narrowness);

    /// <summary>The step at which a search goes on from any level. Null for a path that means one level only.</summary>
    public int? StepBelowLevels { get; private set; }

    public static bool IsLevel(EntityKind kind) => LevelKinds.Contains(kind);

    /// <exception cref="FilmgateException">The model has no such place.</exception>
    public static ModelPath Parse(string text, EntityKind start)
    {
        var path = new ModelPath(start);
        var whole = Syntax().Match(text);
        if (!whole.Success)
        {
            throw new FilmgateException(
                $"\"{text}\" is not a path such as title, manifestation/duration or credit[type=creator]/agent/name");
        }

        foreach (Capture step in whole.Groups["step"].Captures)
        {
            var name = step.Value.Split('[')[0];
            var filters = new Dictionary<string, string>();
            foreach (Match filter in Filter().Matches(step.Value))
            {
                filters[filter.Groups[1].Value] = filter.Groups[2].Value;
            }

            if (!path.EndsInEntity)
            {
                throw new FilmgateException($"in \"{text}\" nothing can follow a field");
            }

            path.Append(name, filters);
        }

        if (path.Steps is [.., { Kind: EntityKind.Credit }])
        {
            throw new FilmgateException($"in \"{text}\" the credit must be followed by its agent");
        }

        // An identifier names one level only, and so do a level's own attributes.
        var levels = path.Steps.TakeWhile(step => IsLevel(step.Kind)).ToList();
        var meansOneLevel = levels.Exists(step => step.Narrowness > 0) || path.Field is Catalogue.Field.Identifier
            || (path.Field is null && levels.Count == path.Steps.Count);
        path.StepBelowLevels = meansOneLevel ? null : levels.Count;
        return path;
    }

    /// <summary>The field of this name in catalogue XML.</summary>
    public static Field? FieldNamed(string name) => XmlNames.TryParse(name, out Field field) ? field : null;

    private void Append(string name, Dictionary<string, string> filters)
    {
        if (name is "@key" or "@type" || (name, EndKind) is ("@target", EntityKind.Relation) or ("@published", EntityKind.Work))
        {
            Attribute = name[1..];
        }
        else if (FieldNamed(name) is { } field)
        {
            Field = field;
            Filters = filters;
            if (filters.Keys.FirstOrDefault(key => key is not ("type" or "scheme" or "lang")) is { } other)
            {
                throw new FilmgateException($"a field can be narrowed by type, scheme or lang, not by \"{other}\"");
            }
        }
        else
        {
            AppendEntity(name, filters);
        }
    }

    private void AppendEntity(string name, Dictionary<string, string> filters)
    {
        if (!XmlNames.TryParse(name, out EntityKind kind))
        {
            var names = Enum.GetValues<EntityKind>().Select(known => known.XmlName())
                .Concat(Enum.GetValues<Field>().Select(field => field.XmlName()));
            throw new FilmgateException($"the model has no \"{name}\" there.{Wording.Suggestion(name, names)}");
        }

        // The levels in between may be left out: from a work, item means variant/manifestation/item.
        while (IsLevel(EndKind) && Array.IndexOf(LevelKinds, kind) > Array.IndexOf(LevelKinds, EndKind) + 1)
        {
            EndKind = LevelKinds[Array.IndexOf(LevelKinds, EndKind) + 1];
            Steps.Add(new PathStep(EndKind, []));
        }

        if (!EndKind.MayHold(kind))
        {
            throw new FilmgateException($"\"{name}\" cannot stand in \"{EndKind.XmlName()}\"");
        }

        Steps.Add(new PathStep(kind, filters));
        EndKind = kind;
    }

    [GeneratedRegex(@"^(?<step>@?\w+(?:\[\w+=[^\]]+\])*)(?:/(?<step>@?\w+(?:\[\w+=[^\]]+\])*))*$")]
    private static partial Regex Syntax();

    [GeneratedRegex(@"\[(\w+)=([^\]]+)\]")]
    private static partial Regex Filter();
}
