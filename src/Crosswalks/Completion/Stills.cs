using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Gives films the pictures that a source describes in records of their own. Such a record is no work: it is kept as a collection of the
/// type <see cref="Type"/>, and either it or the film may name the other.
/// </summary>
internal sealed class Stills
{
    public const string Type = CollectionLists.StillType;

    /// <summary>Marks a relation that the film's own record did not have.</summary>
    private static readonly Qualifier Joined = new("joined", "true");

    /// <summary>Marks a relation whose target is no moving image.</summary>
    private static readonly Qualifier NoFilm = new("nonAV", "true");

    private readonly Dictionary<string, Entity> byKey = [];
    private readonly Dictionary<string, List<string>> keysByFilm = [];

    public static bool IsOne(Entity entity) => entity is { Kind: EntityKind.Collection, Type: Type, Key: not null };

    /// <summary>The keys that a film names, among which those of its stills may be.</summary>
    public static IEnumerable<string> NamedBy(Entity film) => film.All(EntityKind.Relation)
        .Where(relation => relation.Qualifiers.Contains(NoFilm) && !relation.Qualifiers.Contains(Joined))
        .Select(relation => relation.Target)
        .OfType<string>();

    public static IEnumerable<string> FilmsOf(Entity still) =>
        still.All(EntityKind.Relation).Select(relation => relation.Target).OfType<string>();

    public void Add(Entity still)
    {
        byKey[still.Key!] = still;
        foreach (var film in FilmsOf(still))
        {
            keysByFilm.TryAdd(film, []);
            keysByFilm[film].Add(still.Key!);
        }
    }

    /// <summary>Notes that the source has deleted a still, so that its films lose its pictures.</summary>
    public void Remove(string key) => byKey[key] = new Entity(EntityKind.Collection) { Key = key };

    /// <summary>Brings the film up to date with the stills that are known here. What it has of others stays.</summary>
    /// <returns>Whether that changed it.</returns>
    public bool JoinTo(Entity film)
    {
        if (byKey.Count == 0)
        {
            return false;
        }

        var named = NamedBy(film).Where(byKey.ContainsKey).ToList();
        var naming = keysByFilm.GetValueOrDefault(film.Key ?? "", []).Except(named).ToList();
        var stills = named.Union(naming).Order(StringComparer.Ordinal).Select(key => byKey[key]).ToList();
        var hasOtherPictures = ReplacePictures(film, stills);
        var hasOtherRelations = ReplaceRelations(film, stills.FindAll(still => naming.Contains(still.Key!)));
        return hasOtherPictures || hasOtherRelations;
    }

    private bool IsJoined(Statement said) => byKey.ContainsKey(Privacy.OriginOf(said) ?? "");

    private bool ReplacePictures(Entity film, List<Entity> stills)
    {
        var own = film.AndDescendants().SelectMany(level => level.All(Field.Link)).Where(link => !IsJoined(link)).Select(link => link.Text);
        var pictures = stills.SelectMany(PicturesOf).ExceptBy(own, picture => picture.Text).ToList();
        if (Likeness.AreSame(film.Statements.FindAll(IsJoined), pictures, Likeness.IsSameAs))
        {
            return false;
        }

        film.Statements.RemoveAll(IsJoined);
        film.Statements.AddRange(pictures);
        return true;
    }

    /// <summary>The full picture comes before its thumbnail, because the first is the one that stands for the film.</summary>
    private static IEnumerable<Statement> PicturesOf(Entity still)
    {
        List<Qualifier> qualifiers = [new(Privacy.Origin, still.Key!)];
        if (still.PreferredTitle() is { } title)
        {
            qualifiers.Add(new("caption", title.Text));
        }

        var rights = still.All(Field.Rights).ToList();
        if (rights.Find(said => said.Type is "holder") is { } holder)
        {
            qualifiers.Add(new("credit", holder.Text));
        }

        if (rights.Find(said => said.Code is not null) is { } statement)
        {
            qualifiers.Add(new("rights", statement.Code!));
        }

        return still.All(Field.Link).Where(link => link.TypeCode is "thumbnail").OrderBy(link => link.Type is not Type)
            .Select(link => link with { Qualifiers = qualifiers });
    }

    private bool ReplaceRelations(Entity film, List<Entity> stills)
    {
        var present = film.Children.FindAll(child => child.Qualifiers.Contains(Joined) && byKey.ContainsKey(child.Target ?? ""));
        var wanted = stills.ConvertAll(still => RelationTo(still, id: present.Find(relation => relation.Target == still.Key)?.Id ?? 0));
        if (Likeness.AreSame(present, wanted, Likeness.IsSameAs))
        {
            return false;
        }

        film.Children.RemoveAll(present.Contains);
        film.Children.AddRange(wanted);
        return true;
    }

    private static Entity RelationTo(Entity still, long id)
    {
        var relation = new Entity(EntityKind.Relation) { Id = id, Type = Type, Target = still.Key, Qualifiers = [NoFilm, Joined] };
        if (still.PreferredTitle() is { } title)
        {
            relation.Statements.Add(new Statement(Field.Title, title.Text));
        }

        return relation;
    }
}
