using System.Globalization;

namespace Filmgate.Catalogue;

/// <summary>The languages that someone reads, best first. Records name one language in many ways: de, de-AT, deu, ger, German.</summary>
internal sealed class ReaderLanguages(IEnumerable<string> tags)
{
    private const int Unread = int.MaxValue;

    /// <summary>The codes of ISO 639-2 that libraries use, where they differ from those that the platform gives.</summary>
    private static readonly Dictionary<string, string> LibraryCodes = new()
    {
        ["bo"] = "tib",
        ["cs"] = "cze",
        ["cy"] = "wel",
        ["de"] = "ger",
        ["el"] = "gre",
        ["eu"] = "baq",
        ["fa"] = "per",
        ["fr"] = "fre",
        ["hy"] = "arm",
        ["is"] = "ice",
        ["ka"] = "geo",
        ["mi"] = "mao",
        ["mk"] = "mac",
        ["ms"] = "may",
        ["my"] = "bur",
        ["nl"] = "dut",
        ["ro"] = "rum",
        ["sk"] = "slo",
        ["sq"] = "alb",
        ["zh"] = "chi",
    };

    private readonly List<string[]> spellings = [.. tags.Select(Primary).Distinct().Select(SpellingsOf)];

    /// <summary>Those of a reader who has not said, and gets everything in the record's own order.</summary>
    public static ReaderLanguages None { get; } = new([]);

    /// <summary>
    /// These and further languages that the reader gets by in. They choose only among texts that are all known to be foreign, since a
    /// text of unknown language may be in the reader's own. Nor do they choose a title: the original is better than a third language.
    /// </summary>
    public ReaderLanguages Wider { get => field ?? this; init; }

    /// <summary>The language of a tag, without its script or region, in lower case.</summary>
    public static string Primary(string tag) => tag.Split('-', '_')[0].Trim().ToLowerInvariant();

    /// <summary>The two letters of a language that libraries have a code of their own for: de for ger. Any other stays as it is.</summary>
    public static string WithoutLibraryCode(string language) =>
        LibraryCodes.Where(codes => codes.Value == language).Select(codes => codes.Key).FirstOrDefault(language);

    /// <summary>Those in the reader's languages, best first, and then the others as they stand.</summary>
    public IEnumerable<Statement> First(IEnumerable<Statement> statements)
    {
        var all = statements.ToList();
        var reader = all.TrueForAll(statement => statement.Language is not null) ? Wider : this;
        return all.OrderBy(statement => reader.Rank(statement.Language));
    }

    /// <summary>The first text in the best language that any is in; null if the reader reads none of them.</summary>
    public T? Best<T>(IEnumerable<T> texts, Func<T, string?> languageOf)
        where T : class
    {
        if (spellings.Count == 0)
        {
            return null;
        }

        return texts.Where(text => Rank(languageOf(text)) != Unread).MinBy(text => Rank(languageOf(text)));
    }

    private static string[] SpellingsOf(string language)
    {
        // The platform keeps every culture that it is asked for, so it is asked only for what could be one.
        if (language.Length is < 2 or > 3 || !language.All(char.IsAsciiLetter))
        {
            return [];
        }

        try
        {
            var culture = CultureInfo.GetCultureInfo(language);
            var code = culture.TwoLetterISOLanguageName;
            return [language, code, culture.ThreeLetterISOLanguageName, culture.EnglishName, LibraryCodes.GetValueOrDefault(code, code)];
        }
        catch (CultureNotFoundException)
        {
            return [language];
        }
    }

    private int Rank(string? code)
    {
        if (string.IsNullOrWhiteSpace(code))
        {
            return Unread;
        }

        var language = Primary(code);
        var place = spellings.FindIndex(known => known.Contains(language, StringComparer.OrdinalIgnoreCase));
        return place < 0 ? Unread : place;
    }
}
