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

    // A subtitle with one of these words announces a piece of a work, or a film about it.
    private static readonly FrozenSet<string> Instalment = FrozenSet.Create(
        "part", "episode", "chapter", "volume", "reel", "season", "teil", "partie", "parte", "del", "deel", "making", "trailer");

    private static readonly string[] Numerals = ["ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii"];
    private static readonly string[] NumberWords =
        ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

    private readonly string bare;
    private readonly string[]? plainWords;

    public FilmTitle(string text)
    {
        Text = text;
        bare = Articles.ToFront(WithoutRemarks(text));
        var parts = Divider().Split(bare, count: 2);
        if (parts is [var heading, var rest])
        {
            var mainWords = Significant(DamagedText.WordsOf(Articles.ToFront(heading)));
            var restWords = Significant(DamagedText.WordsOf(Articles.ToFront(rest)));
            AllWords = [.. mainWords, .. restWords];
            Main = restWords.Length > 0 && !AreEveryday(mainWords) ? string.Concat(mainWords) : null;
            Subtitle = mainWords.Length > 0 && !AreEveryday(restWords) ? string.Concat(restWords) : null;
            SubtitleLength = DamagedText.WordsOf(rest).Length;
            IsInstalment = restWords.Any(Instalment.Contains);
        }
        else
        {
            plainWords = DamagedText.WordsOf(bare);
            AllWords = Significant(plainWords);
            if (MakersName().Match(bare) is { Success: true } name)
            {
                var ownWords = Significant(DamagedText.WordsOf(bare[name.Length..]));
                Subtitle = AreEveryday(ownWords) ? null : string.Concat(ownWords);
                SubtitleLength = ownWords.Length;
            }
        }

        Whole = string.Concat(AllWords);
        WithAccentsLost = DamagedText.WordsWithAccentsLost(bare) is { } lost ? string.Concat(Significant(lost)) : null;
        Numbers = string.Join(' ', AllWords.Where((word, i) => char.IsAsciiDigit(word[0]) || IsLettered(i)));
        IsNameless = Whole.Length == 0 || Nameless.Contains(Whole.TrimEnd("0123456789".ToCharArray()));
    }

    public string Text { get; }

    public string[] AllWords { get; }

    /// <summary>The significant words, run together.</summary>
    public string Whole { get; }

    /// <summary>Every word, with spaces between: "A Kid" and "The Kid" differ here only.</summary>
    public string Plain => field ??= string.Join(' ', plainWords ?? DamagedText.WordsOf(bare));

    public string Unspaced => field ??= Plain.Replace(" ", "", StringComparison.Ordinal);

    /// <summary>What stands before a subtitle.</summary>
    public string? Main { get; }

    /// <summary>What follows the main title, or the name in "Bram Stoker's Dracula".</summary>
    public string? Subtitle { get; }

    /// <summary>In words.</summary>
    public int SubtitleLength { get; }

    /// <summary>Whether the subtitle says that this is not the work that the main title names, but a part of it.</summary>
    public bool IsInstalment { get; }

    public string? WithAccentsLost { get; }

    /// <summary>Its numbers in figures, which tell sequels, parts and episodes apart.</summary>
    public string Numbers { get; }

    public int? Year { get; private set; }

    public bool IsNameless { get; }

    /// <summary>Whether it has no word of its own, like "Family wedding", "In the park" and "Home movies, reel 3".</summary>
    public bool IsEveryday => AreEveryday(AllWords);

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

    // "Reel B", "Programme C".
    private bool IsLettered(int i) =>
        i > 0 && i == AllWords.Length - 1 && AllWords[i] is [>= 'a' and <= 'h'] && AllWords[i - 1].Length > 2
            && !Text.Contains('\'', StringComparison.Ordinal);

    private static bool AreEveryday(string[] words) => words.All(EverydayWords.Include);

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

    [GeneratedRegex(@"^(?!The |An? )(?:(?:\p{Lu}[\p{L}.]*|&) ){1,2}\p{Lu}\p{L}+['’]s ")]
    private static partial Regex MakersName();

    [GeneratedRegex(@"(?<=\S)[ ,;]+[(\[]?(?:aka|AKA|a\.k\.a\.?|also known as):? (?:(?<other>[^()\[\]]+)[)\]](?<after>.*)|(?<other>.+))")]
    private static partial Regex AlsoKnownAs();
}
