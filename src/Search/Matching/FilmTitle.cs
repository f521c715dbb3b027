using System.Collections.Frozen;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Search;

/// <summary>A title taken apart for comparing: without its article, its year in brackets and remarks such as "(TV)".</summary>
internal sealed partial class FilmTitle
{
    private static readonly FrozenSet<string> Nameless = FrozenSet.Create(
        "untitled", "unknown", "unidentified", "unnamed", "none", "notitle", "na", "tbd", "sanstitre", "ohnetitel", "senzatitolo",
        "sintitulo", "semtitulo", "zondertitel", "utantitel", "utentittel", "udentitel", "beztytulu", "beznazvu", "ganteideal", "無題", "无题");

    // Words that say what sort of thing a reel is. A title made of nothing else names no work.
    private static readonly FrozenSet<string> Generic = FrozenSet.Create(
        "untitled", "unknown", "unidentified", "title", "no", "nr", "number", "film", "films", "movie", "movies", "video", "home",
        "amateur", "family", "footage", "reel", "tape", "roll", "part", "episode", "programme", "program", "show", "pilot", "trailer",
        "trailers", "interview", "interviews", "news", "newsreel", "test", "tests", "outtakes", "rushes", "fragment", "fragments", "clip",
        "clips", "promo", "commercial", "commercials", "advertisement", "compilation", "miscellaneous", "misc", "various", "raw", "stock",
        "performance", "documentation", "documentary", "recording", "lecture", "concert", "introduction", "self", "portrait", "excerpt");

    // What every family and every newsreel films, year after year. A title made of nothing else is shared by many works.
    private static readonly FrozenSet<string> Occasions = FrozenSet.Create(
        "wedding", "christmas", "xmas", "easter", "birthday", "christening", "baptism", "communion", "confirmation", "funeral",
        "anniversary", "graduation", "holiday", "holidays", "vacation", "party", "picnic", "outing", "parade", "procession", "carnival",
        "festival", "fair", "fete", "regatta", "harvest", "sports", "school", "new", "year", "day", "eve", "spring", "summer", "autumn",
        "winter", "hochzeit", "weihnachten", "geburtstag", "urlaub", "mariage", "noel", "vacances", "bruiloft", "kerstmis", "vakantie",
        "matrimonio", "natale", "vacanze", "boda", "navidad", "vacaciones", "brollop", "bryllup");

    // A subtitle with one of these words announces another film of a series, or a piece of one.
    private static readonly FrozenSet<string> Instalment = FrozenSet.Create(
        "part", "episode", "chapter", "volume", "reel", "season", "teil", "partie", "parte", "del", "deel", "beginning", "begins", "return",
        "returns", "revenge", "resurrection", "homecoming", "reunion", "next", "final", "sequel", "continues", "making", "trailer");

    private static readonly string[] Numerals = ["ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii"];
    private static readonly string[] NumberWords =
        ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

    public FilmTitle(string text)
    {
        Text = text;
        var episode = BracedEpisode().Match(text);
        var bare = episode.Success ? episode.Result("${series}: ${episode}") : WithoutRemarks(text);
        bare = Articles.ToFront(bare);
        var parts = Divider().Split(bare, count: 2);
        var isDivided = parts.Length > 1;
        var main = isDivided ? Articles.ToFront(parts[0]) : bare;
        var rest = Articles.ToFront(parts.ElementAtOrDefault(1) ?? "");
        var mainWords = Significant(DamagedText.WordsOf(main));
        var restWords = Significant(DamagedText.WordsOf(rest));
        AllWords = [.. mainWords, .. restWords];
        Whole = string.Concat(AllWords);
        Main = restWords.Length > 0 && !AreGeneric(mainWords) ? string.Concat(mainWords) : null;
        Subtitle = mainWords.Length > 0 && !AreGeneric(restWords) ? string.Concat(restWords) : null;
        SubtitleLength = restWords.Length;
        IsInstalment = episode.Success || restWords.Any(Instalment.Contains);
        if (!isDivided && AfterPresenter(bare) is { } presented)
        {
            Subtitle = string.Concat(presented);
            SubtitleLength = presented.Length;
        }

        var words = DamagedText.WordsOf(bare);
        Plain = string.Concat(words);
        Shape = (words.Length, bare.EndsWith('!'));
        WithAccentsLost = DamagedText.WordsWithAccentsLost(bare) is { } lost ? string.Concat(Significant(lost)) : null;
        Numbers = string.Join(' ', AllWords.Where((word, i) => char.IsAsciiDigit(word[0]) || IsLettered(i)));
        IsNameless = Whole.Length == 0 || Nameless.Contains(Whole.TrimEnd("0123456789".ToCharArray()));
        IsGeneric = IsNameless || (AreGeneric(AllWords) && AllWords.Any(Generic.Contains));
    }

    public string Text { get; }

    public string[] AllWords { get; }

    /// <summary>The significant words, run together.</summary>
    public string Whole { get; }

    /// <summary>Every word, run together: "A Kid" and "The Kid" differ here only.</summary>
    public string Plain { get; }

    public string? Main { get; }

    /// <summary>What follows the main title, or the name in "Bram Stoker's Dracula".</summary>
    public string? Subtitle { get; }

    /// <summary>In words.</summary>
    public int SubtitleLength { get; }

    /// <summary>Whether the subtitle says that this is not the work that the main title names, but a sequel or a part.</summary>
    public bool IsInstalment { get; }

    /// <summary>What tells "Hellboy" from "Hell Boy", and "Ransom!" from "Ransom", where a catalogue has both.</summary>
    public (int Words, bool Exclaims) Shape { get; }

    public string? WithAccentsLost { get; }

    /// <summary>Its numbers in figures, which tell sequels, parts and episodes apart.</summary>
    public string Numbers { get; }

    public int? Year { get; private set; }

    public bool IsNameless { get; }

    public bool IsGeneric { get; }

    /// <summary>Whether it only names an occasion, as "Christmas" and "Family wedding" do.</summary>
    public bool NamesOccasion => AllWords.All(word => Occasions.Contains(word) || Generic.Contains(word));

    /// <summary>The titles in a text such as "Zerkalo (aka The Mirror)". Most texts hold one.</summary>
    public static IEnumerable<FilmTitle> AllIn(string text)
    {
        yield return new FilmTitle(text);
        if (AlsoKnownAs().Match(text) is { Success: true } found)
        {
            yield return new FilmTitle(text[..found.Index] + found.Groups["after"].Value);
            yield return new FilmTitle(found.Groups["other"].Value);
        }
    }

    private static string[]? AfterPresenter(string title)
    {
        if (Presenter().Match(title) is not { Success: true } presenter)
        {
            return null;
        }

        var words = Significant(DamagedText.WordsOf(title[presenter.Length..]));
        return AreGeneric(words) ? null : words;
    }

    // "Reel B", "Programme C".
    private bool IsLettered(int i) =>
        i > 0 && i == AllWords.Length - 1 && AllWords[i] is [>= 'a' and <= 'h'] && AllWords[i - 1].Length > 2
            && !Text.Contains('\'', StringComparison.Ordinal);

    private static bool AreGeneric(string[] words) =>
        words.All(word => Generic.Contains(word) || word.All(char.IsAsciiDigit) || word is [>= 'a' and <= 'h']);

    private static string[] Significant(string[] words) =>
    [
        .. Articles.Without(words).ToArray().Where(word => word is not ("and" or "or" or "the" or "och" or "og" or "und" or "et"))
            .Select(InOneSpelling),
    ];

    private static string InOneSpelling(string word) => word switch
    {
        _ when Numerals.Contains(word) => $"{Array.IndexOf(Numerals, word) + 2}",
        _ when NumberWords.Contains(word) => $"{Array.IndexOf(NumberWords, word) + 2}",
        "mr" => "mister",
        "dr" => "doctor",
        "st" => "saint",
        "vs" => "versus",
        "vol" => "volume",
        "pt" => "part",
        "bros" => "brothers",
        _ => word,
    };

    private string WithoutRemarks(string text)
    {
        if (!text.AsSpan().ContainsAny('(', '['))
        {
            return text;
        }

        return Remarks().Replace(text, NoteYear).Trim();
    }

    private string NoteYear(Match remark)
    {
        if (remark.Groups["year"].Success)
        {
            Year ??= int.Parse(remark.Groups["year"].ValueSpan, CultureInfo.InvariantCulture);
        }

        return " ";
    }

    [GeneratedRegex(
        @"(?<=\S)\s*[(\[](?:(?:ca?\.? ?)?(?<year>(?:18|19|20)[0-9]{2})(?:[/ ,][^)\]0-9]{0,30})?"
        + @"|\?{4}[^)]*|(?:[\w-]+ ){0,2}(?:film|movie|miniseries|serial)"
        + @"|TV|VG?|mini|video|short|documentary|motion picture|videorecording)[)\]]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Remarks();

    [GeneratedRegex(@"(?<=\S)(?:\s*:\s+|\s+[-–—/]\s+|\s*\(|[,;] or,? |\s+or:? (?=[A-Z][^:]*$)|, (?=(?:an?|eine?|une?) \S+ ))")]
    private static partial Regex Divider();

    // "Climax! (1954) {Private Worlds (#1.21)}". The year is that in which the series began.
    [GeneratedRegex(@"^(?<series>[^{(]+?)\s*(?:\([^)]*\)\s*)?\{(?<episode>[^(}][^}]*?)(?:\s*\(#[0-9.]+\))?\}$")]
    private static partial Regex BracedEpisode();

    [GeneratedRegex(@"^(?!The |An? )(?:(?:\p{Lu}[\p{L}.]*|&) ){1,2}\p{Lu}\p{L}+['’]s ")]
    private static partial Regex Presenter();

    [GeneratedRegex(@"(?<=\S)[ ,;]+[(\[]?(?:aka|AKA|a\.k\.a\.?|also known as):? (?:(?<other>[^()\[\]]+)[)\]](?<after>.*)|(?<other>.+))")]
    private static partial Regex AlsoKnownAs();
}
