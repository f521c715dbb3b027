using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

internal enum Agreement
{
    /// <summary>One of the two has no such value.</summary>
    Unknown,
    Same,
    Other,
}

/// <summary>What a person looks at to tell whether two records are about one thing.</summary>
internal sealed class Hallmarks
{
    private readonly EntityKind kind;
    private readonly string title;
    private readonly List<string> titles;
    private readonly YearSpan? years;
    private readonly List<string> creators;
    private readonly List<string> descriptions;
    private readonly List<string> places;

    public Hallmarks(RecordDocument document)
    {
        var root = document.Root;
        var entities = root.AndDescendants();
        var levels = entities.FindAll(entity => entity == root || ModelPath.IsLevel(entity.Kind));
        var makers = entities.Where(entity => entity is { Kind: EntityKind.Credit, Type: "creator" }).Select(credit => credit.Children[0]);
        kind = root.Kind;
        title = root.DisplayTitle();
        titles = TextsOf(levels, root.Kind is EntityKind.Agent ? Field.Name : Field.Title);
        years = root.Years();
        creators = TextsOf(makers, Field.Name);
        descriptions = TextsOf([root], Field.Description).ConvertAll(text => Excerpt.Of(text, 200));
        places = TextsOf(levels, Field.Storage);
        Codes = InventoryCodes.In(document);
    }

    /// <summary>The inventory numbers of its copies.</summary>
    public List<string> Codes { get; }

    public HallmarkMatch Against(Hallmarks other) => new()
    {
        IsOfOneKind = kind == other.kind,
        Title = Compare(titles, other.titles, Titles.AreAlike),
        HasSameTitle = titles.Count > 0 && Wording.Same(title, other.title),
        Year = CompareYears(other.years),
        Code = Compare(Codes, other.Codes, Wording.Same),
        Creator = Compare(creators, other.creators, Titles.HaveSameWords),
        Description = Compare(descriptions, other.descriptions, Titles.AreAlike),
        Place = Compare(places, other.places, Wording.Same),
    };

    /// <summary>Such as <c>"Harbour at Dawn" (1931, inventory number F 12)</c>.</summary>
    public override string ToString()
    {
        var notes = Codes.Take(1).Select(code => $"inventory number {code}").Prepend(years?.ToString()).OfType<string>().ToList();
        return notes.Count == 0 ? Wording.Quote(title) : $"{Wording.Quote(title)} ({string.Join(", ", notes)})";
    }

    private static List<string> TextsOf(IEnumerable<Entity> entities, Field field) =>
        [.. entities.SelectMany(entity => entity.All(field)).Select(said => said.Text).Distinct().Take(20)];

    private static Agreement Compare(List<string> ones, List<string> others, Func<string, string, bool> agree)
    {
        if (ones.Count == 0 || others.Count == 0)
        {
            return Agreement.Unknown;
        }

        return ones.Exists(one => others.Exists(other => agree(one, other))) ? Agreement.Same : Agreement.Other;
    }

    private Agreement CompareYears(YearSpan? others)
    {
        if (years is not { } own || others is not { } other)
        {
            return Agreement.Unknown;
        }

        return own.From <= other.To && other.From <= own.To ? Agreement.Same : Agreement.Other;
    }
}
