using Filmgate.Catalogue;
using Microsoft.AspNetCore.Html;

namespace Filmgate.Gateway;

/// <summary>What a visitor wants to know first, gathered from whichever levels say it.</summary>
internal sealed class WorkHeading(Entity work)
{
    public const int LongestOtherTitle = 120;

    private const int LongestKind = 80;
    private const int MostMakers = 3;

    private static readonly string?[] SoundCarriers =
        ["audio", "audio-open-reel", "audio-cassette", "dat", "minidisc", "grooved-disc", "file-wave", "file-mp3", "file-flac"];

    private readonly List<Entity> levels = [.. Levels(work)];

    /// <summary>In the visitor's language, if the work has a title in that.</summary>
    public string Title => field ??= work.ShownName();

    public string? Language => SafeMarkup.Language(Shown?.Language);

    public string? Years => work.Years()?.ToString();

    /// <summary>What sort of work it is, after the series that it belongs to.</summary>
    public string SeriesAndKind =>
        string.Join(" · ", new[] { Series, KindLabel }.OfType<string>().Select(part => Phrases.Shorten(part, LongestKind)));

    /// <summary>Archives of broadcasting hold radio too, and say so only of its copies: by their medium or their carriers.</summary>
    public bool IsSoundOnly
    {
        get
        {
            var statements = work.AndDescendants().SelectMany(entity => entity.Statements).ToList();
            if (statements.FindAll(said => said.Field is Field.MediaType) is [_, ..] media)
            {
                return media.TrueForAll(medium => medium.Code is "sound");
            }

            var formats = statements.FindAll(said => said.Field is Field.Carrier or Field.Gauge);
            return formats.Count > 0 && formats.TrueForAll(format => SoundCarriers.Contains(format.Code));
        }
    }

    /// <summary>The titles by which the same work goes in other languages or releases, the original first.</summary>
    public List<Statement> OtherTitles => field ??=
    [
        .. work.All(Field.Title).Concat(work.All(EntityKind.Variant).Where(BearsTheTitle).SelectMany(version => version.All(Field.Title)))
            .Where(title => title.TypeCode is "preferred" or "original" or "translated" or "alternative" || title == Catalogued)
            .Where(title => !title.Text.Equals(Title, StringComparison.OrdinalIgnoreCase))
            .OrderBy(title => title.TypeCode is not "original").ThenBy(title => title != Catalogued)
            .DistinctBy(title => title.Text.ToUpperInvariant()).Take(2),
    ];

    /// <summary>The work, and below it each level that is the only one: what these say holds for all of it.</summary>
    public List<Entity> Whole => field ??= [.. OnlyLevels(work)];

    public List<Entity> Creators => Agents(credit => credit.Type is "creator");

    public bool HasDirector => InRole("director").Count > 0;

    /// <summary>The directors, else the other makers.</summary>
    public List<Entity> Makers => field ??= HasDirector ? InRole("director") : Creators;

    public IEnumerable<Entity> NamedMakers => Makers.Take(MostMakers);

    public List<Statement> Countries => field ??= Few(Field.Country, 4);

    /// <summary>The running time, then colour and sound where all versions agree.</summary>
    public List<string> Traits => field ??=
        [.. Few(Field.Colour, 1).Concat(Few(Field.Sound, 1)).Select(Readable.Value).Prepend(RunningTime).OfType<string>()];

    /// <summary>Where the work itself can be watched.</summary>
    public List<Uri> WatchLinks =>
        [.. All(Field.Link).Where(link => link.TypeCode is "watch").Select(link => SafeMarkup.WebAddress(link.Text)).OfType<Uri>()
            .Distinct()];

    public string? Series => work.All(Field.Title).FirstOrDefault(title => title.TypeCode is "series" && title.Text != Title)?.Text;

    /// <summary>The shortest and longest of its versions, in minutes.</summary>
    public string? RunningTime => Durations switch
    {
        [] => null,
        [var first, .., var last] when Minutes(first) != Minutes(last) => Say.Text("{0} min", $"{Minutes(first)}–{Minutes(last)}"),
        [var first, ..] when Readable.Seconds(first) < 60 => Readable.Value(first),
        [var first, ..] => Say.Text("{0} min", Minutes(first)),
    };

    public string KindLabel => work.Type switch
    {
        null when work.First(Field.Form) is { } form => Readable.Value(form),
        null when IsSoundOnly => Say.Text("Sound recording"),
        _ => work.KindLabel(),
    };

    /// <summary>The title under which it is listed in any language.</summary>
    private Statement? Catalogued => field ??=
        work.PreferredTitle() ?? All(Field.Title).FirstOrDefault(title => title.Text == work.DisplayTitle());

    private Statement? Shown => field ??= work.ShownTitle() ?? Catalogued;

    private List<Statement> Durations =>
        [.. All(Field.Duration).Where(duration => Readable.Seconds(duration) is not null).OrderBy(Readable.Seconds)];

    /// <param name="named">The <see cref="NamedMakers"/> as a list.</param>
    public IHtmlContent ByLine(IHtmlContent named) => (HasDirector, Makers.Count > MostMakers) switch
    {
        (true, false) => Say.Html("Directed by {0}", named),
        (true, true) => Say.Html("Directed by {0}, among others", named),
        (false, false) => Say.Html("By {0}", named),
        (false, true) => Say.Html("By {0}, among others", named),
    };

    public string Summary()
    {
        var essentials = Phrases.Join(", ", [KindLabel, Years, .. Countries.Select(Readable.Value), .. Traits]);
        if (Makers.Count == 0)
        {
            return $"{essentials}.";
        }

        var names = Phrases.List(Makers.ConvertAll(EntityNames.ShownName));
        return $"{essentials}. {(HasDirector ? Say.Text("Directed by {0}", names) : Say.Text("By {0}", names))}.";
    }

    public IEnumerable<Statement> All(Field field) => levels.SelectMany(level => level.All(field)).Where(EntityNames.IsInformative);

    public List<Entity> InRole(string code) => Agents(credit => credit.All(Field.Role).Any(role => Describer.IsRole(role, code)));

    /// <summary>The statements, and the credits without a role, that the heading gives in full.</summary>
    public IEnumerable<object> Said()
    {
        var statements = Whole.SelectMany(level => level.Statements).Where(Gives);
        var credits = work.All(EntityKind.Credit).Where(credit => Makers.Count <= MostMakers && Describer.Remark(credit) is null).ToList();
        if (HasDirector)
        {
            var roles = credits.SelectMany(credit => credit.All(Field.Role));
            return statements.Concat(roles.Where(role => Describer.IsRole(role, "director")));
        }

        return [.. statements, .. credits.Where(credit => credit.Type is "creator" && credit.First(Field.Role) is null)];
    }

    private static long Minutes(Statement duration) => Math.Max(1, (Readable.Seconds(duration)!.Value + 30) / 60);

    private static IEnumerable<Entity> Levels(Entity level) =>
        level.Children.Where(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item).SelectMany(Levels)
            .Prepend(level);

    private static IEnumerable<Entity> OnlyLevels(Entity level)
    {
        if (level.Children.FindAll(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation) is [var only])
        {
            return OnlyLevels(only).Prepend(level);
        }

        return [level];
    }

    private bool Gives(Statement said) => said.Field switch
    {
        Field.Title when said.Text == Series => said.Text.Length <= LongestKind,
        Field.Title when OtherTitles.Exists(title => title.Text == said.Text) => said.Text.Length <= LongestOtherTitle,
        Field.Title => said.Text.Equals(Title, StringComparison.OrdinalIgnoreCase),
        Field.Date => said == work.PreferredDate() && Readable.Value(said) == Years,
        Field.Country => Countries.Exists(country => country.Display == said.Display),
        Field.Form => said.Text.Length <= LongestKind && Readable.Value(said) == KindLabel,
        Field.Duration or Field.Colour or Field.Sound => Traits.Contains(Readable.Value(said)),
        _ => false,
    };

    private bool BearsTheTitle(Entity version) => version.All(Field.Title).Any(title => title.Text == Catalogued?.Text);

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

    private List<Statement> Few(Field field, int most)
    {
        var values = All(field).Where(value => value.Code is not null).DistinctBy(value => value.Display).ToList();
        return values.Count <= most ? values : [];
    }
}
