using System.IO.Hashing;
using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Catalogue;

/// <summary>How far two descriptions are known to be of one event.</summary>
internal enum EventFit
{
    None,
    ByCircumstances,
    ByTitle,
    WordForWord,
}

/// <summary>What tells one event from another: its sort, title, date and place.</summary>
internal sealed partial class EventTraits
{
    private const int DayLength = 10;

    /// <summary>Words that say what sort of occasion it was, and not which.</summary>
    private static readonly HashSet<string> CommonWords =
    [
        .. WordsOf("the a of first last opening closing night evening matinee afternoon gala special public private preview "
            + "performance show screening exhibition festival Aufführung Vorstellung Vorführung Ausstellung représentation séance "
            + "projection exposition spettacolo proiezione mostra función proyección exposición voorstelling föreställning visning"),
    ];

    /// <summary>Every film has its own, so two of one name, day and town are two.</summary>
    private static readonly HashSet<string> Premieres = [.. WordsOf("premiere premiär Uraufführung Erstaufführung prima estreno release")];

    private static readonly HashSet<string> Matinees = [.. WordsOf("matinee afternoon Nachmittagsvorstellung pomeridiana")];

    private readonly SortedSet<string> title;
    private readonly SortedSet<string> place;
    private readonly string? country;
    private readonly string? date;
    private readonly string type;
    private readonly Entity happening;

    public EventTraits(Entity happening)
    {
        this.happening = happening;
        type = TypeOf(happening);
        title = WordsOf(happening.PreferredTitle()?.Text);
        place = WordsOf(happening.First(Field.Place)?.Text);
        country = happening.First(Field.Country)?.Code;
        var dated = happening.First(Field.Date);
        date = dated?.Code ?? dated?.Text;
    }

    /// <summary>Two events of one work can fit only if they share one of these.</summary>
    public IEnumerable<string> Keys
    {
        get
        {
            string?[] values = [string.Join(' ', title), Day, date?[..Math.Min(4, date.Length)], Wording];
            return values.Where(value => value is { Length: > 0 }).Distinct().Select(value => $"{type}\n{value}");
        }
    }

    /// <summary>It takes place again and again, so only its day tells which one is meant.</summary>
    private bool Recurs => type is "performance" or "screening" or "broadcast";

    /// <summary>All that it says, as archives have it who took it from one filmography. Empty if that is only a title and a date.</summary>
    private string Wording => field ??= WordingOf(happening);

    private string? Day => date is not null && DayAtStart().IsMatch(date) ? date[..DayLength] : null;

    /// <summary>
    /// The same for all descriptions of one public occasion, whichever works they stand in: a hash of its sort, title, date and place.
    /// Null unless it has all four, and they are telling enough.
    /// </summary>
    public static long? OccasionOf(Entity happening)
    {
        if (TypeOf(happening) is not ("performance" or "exhibition" or "screening" or "festival"))
        {
            return null;
        }

        var traits = new EventTraits(happening);
        var isDated = traits.Recurs ? traits.Day is not null : happening.First(Field.Date)?.Code is not null;
        var isNamed = !traits.title.IsSubsetOf(CommonWords) && !traits.title.Overlaps(Premieres);
        if (!isDated || !isNamed || traits.place.Count == 0)
        {
            return null;
        }

        var text = $"{traits.type}\n{traits.date}\n{string.Join(' ', traits.title)}\n{string.Join(' ', traits.place)}";
        return (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Whether anything that both state speaks against their being one.</summary>
    public bool DiffersFrom(EventTraits other) =>
        type != other.type
        || (date is not null && other.date is not null && !DatesAgree(date, other.date))
        || (country is not null && other.country is not null && country != other.country)
        || !OneHoldsTheOther(place, other.place);

    /// <summary>For two events of one work.</summary>
    public EventFit FitWith(EventTraits other)
    {
        var isSameDay = Day is not null && Day == other.Day;

        // The nights of a run have the same cast, theatre and title.
        if (Wording.Length > 0 && Wording == other.Wording && (isSameDay || type is not "performance"))
        {
            return EventFit.WordForWord;
        }

        if (DiffersFrom(other) || (Recurs && !isSameDay) || title.Overlaps(Matinees) != other.title.Overlaps(Matinees))
        {
            return EventFit.None;
        }

        if (title.Count > 0 && title.SetEquals(other.title))
        {
            return EventFit.ByTitle;
        }

        return CircumstancesSuffice(other, isSameDay) ? EventFit.ByCircumstances : EventFit.None;
    }

    private static string TypeOf(Entity happening) => happening.Type?.Trim().ToLowerInvariant() ?? "";

    private static string WordingOf(Entity happening)
    {
        var statements = happening.AndDescendants().SelectMany(entity => entity.Statements).ToList();
        if (statements.TrueForAll(said => said.Field is Field.Title or Field.Date))
        {
            return "";
        }

        var lines = statements.Select(said => $"{said.Field} {said.Type} {said.Text} {string.Join(' ', said.Qualifiers)}");
        return string.Join('\n', lines.Prepend(TypeOf(happening)));
    }

    private static bool DatesAgree(string one, string other) =>
        one.StartsWith(other, StringComparison.Ordinal) || other.StartsWith(one, StringComparison.Ordinal);

    private static bool OneHoldsTheOther(SortedSet<string> one, SortedSet<string> other) => one.IsSubsetOf(other) || other.IsSubsetOf(one);

    private static SortedSet<string> WordsOf(string? text) =>
        new(Word().Matches(text ?? "").Select(word => Folded(word.Value)), StringComparer.Ordinal);

    private static string Folded(string word) => Accents().Replace(word.Normalize(NormalizationForm.FormD), "").ToLowerInvariant();

    [GeneratedRegex(@"[\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\p{Mn}")]
    private static partial Regex Accents();

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d($|T)")]
    private static partial Regex DayAtStart();

    private bool CircumstancesSuffice(EventTraits other, bool isSameDay)
    {
        var bothArePlaced = place.Count > 0 && other.place.Count > 0;
        var titlesAgree = OneHoldsTheOther(title, other.title);

        // One ceremony gives a film several prizes, and "Best Actor" is not "Best Supporting Actor".
        if (type is "award")
        {
            return isSameDay && bothArePlaced && (title.Count == 0 || other.title.Count == 0);
        }

        // Archives make up titles for these, each in its own way.
        if (isSameDay && (bothArePlaced || titlesAgree))
        {
            return true;
        }

        var bothAreDated = date is not null && other.date is not null;
        var happensOnce = type is "production" or "publication";
        var bothAreTitled = title.Count > 0 && other.title.Count > 0;
        return bothAreDated && titlesAgree && (happensOnce || (bothAreTitled && bothArePlaced));
    }
}
