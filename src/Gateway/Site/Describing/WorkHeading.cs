using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>What a visitor wants to know first, gathered from whichever levels say it.</summary>
internal sealed class WorkHeading(Entity work)
{
    private readonly List<Entity> levels = [.. Levels(work)];

    public string Title { get; } = work.DisplayTitle();

    public string? Language => SafeMarkup.Language(All(Field.Title).FirstOrDefault(title => title.Text == Title)?.Language);

    /// <summary>What sort of work it is, after the series that it belongs to.</summary>
    public string SeriesAndKind =>
        string.Join(" · ", new[] { Series, KindLabel }.OfType<string>().Select(part => Phrases.Shorten(part, 80)));

    /// <summary>Archives of broadcasting hold radio too, and say so only of its copies.</summary>
    public bool IsSoundOnly =>
        work.AndDescendants().SelectMany(entity => entity.All(Field.MediaType)).Select(medium => medium.Code).Distinct()
            .SequenceEqual(["sound"]);

    /// <summary>The titles by which the same work goes in other languages or releases.</summary>
    public List<Statement> OtherTitles =>
    [
        .. levels.Where(level => level.Kind is EntityKind.Work or EntityKind.Variant).SelectMany(level => level.All(Field.Title))
            .Where(title => title.TypeCode is "preferred" or "original" or "translated" or "alternative"
                && !title.Text.Equals(Title, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(title => title.Text.ToUpperInvariant()).Take(2),
    ];

    public List<Entity> Creators => Agents(credit => credit.Type is "creator");

    /// <summary>The directors, else the other makers.</summary>
    public (string Lead, List<Entity> Agents) Makers =>
        InRole("director") is { Count: > 0 } directors ? ("Directed by", directors) : ("By", Creators);

    /// <summary>Years, countries and running time, then colour and sound where all versions agree.</summary>
    public List<string> Essentials =>
    [
        .. new[] { work.Years()?.ToString(), Few(Field.Country, 4), RunningTime, Few(Field.Colour, 1), Few(Field.Sound, 1) }
            .OfType<string>(),
    ];

    /// <summary>Where the work itself can be watched.</summary>
    public List<Uri> WatchLinks =>
        [.. All(Field.Link).Where(link => link.TypeCode is "watch").Select(link => SafeMarkup.WebAddress(link.Text)).OfType<Uri>()
            .Distinct()];

    private string? Series => work.All(Field.Title).FirstOrDefault(title => title.TypeCode is "series" && title.Text != Title)?.Text;

    private string KindLabel => work.Type switch
    {
        null when work.First(Field.Form) is { } form => form.Display,
        null when IsSoundOnly => "Sound recording",
        _ => work.KindLabel(),
    };

    private List<Statement> Durations =>
        [.. All(Field.Duration).Where(duration => Readable.Seconds(duration) is not null).OrderBy(Readable.Seconds)];

    /// <summary>The shortest and longest of its versions, in minutes.</summary>
    private string? RunningTime => Durations switch
    {
        [] => null,
        [var first, .., var last] when Minutes(first) != Minutes(last) => $"{Minutes(first)}–{Minutes(last)} min",
        [var first, ..] when Readable.Seconds(first) < 60 => Readable.Value(first),
        [var first, ..] => $"{Minutes(first)} min",
    };

    public string Summary()
    {
        var essentials = string.Join(", ", Essentials.Prepend(KindLabel));
        var (lead, makers) = Makers;
        if (makers.Count == 0)
        {
            return $"{essentials}.";
        }

        return $"{essentials}. {lead} {Phrases.List(makers.ConvertAll(EntityNames.ShownName))}.";
    }

    public IEnumerable<Statement> All(Field field) => levels.SelectMany(level => level.All(field)).Where(EntityNames.IsInformative);

    public List<Entity> InRole(string code) =>
        Agents(credit => credit.All(Field.Role).Any(role => code.Equals(role.Code ?? role.Text, StringComparison.OrdinalIgnoreCase)));

    /// <summary>Those credited on the work, or on its version if it has only one.</summary>
    private List<Entity> Agents(Func<Entity, bool> credited)
    {
        var credits = work.All(EntityKind.Credit);
        if (work.All(EntityKind.Variant).ToList() is [var only])
        {
            credits = credits.Concat(only.All(EntityKind.Credit));
        }

        return [.. credits.Where(credited).SelectMany(credit => credit.Children).DistinctBy(agent => agent.Id)];
    }

    private static long Minutes(Statement duration) => Math.Max(1, (Readable.Seconds(duration)!.Value + 30) / 60);

    private static IEnumerable<Entity> Levels(Entity level) =>
        level.Children.Where(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item).SelectMany(Levels)
            .Prepend(level);

    private string? Few(Field field, int most)
    {
        var values = All(field).Where(value => value.Code is not null).Select(value => value.Display).Distinct().ToList();
        return values.Count > 0 && values.Count <= most ? string.Join(", ", values) : null;
    }
}
