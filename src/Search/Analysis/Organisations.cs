using System.Collections.Frozen;

namespace Filmgate.Search;

/// <summary>Tells the name of a firm, a broadcaster or an archive from a person's, where a record does not say which it is.</summary>
internal static class Organisations
{
    private const int LongestAcronym = 5;

    // Folded, as words are.
    private static readonly FrozenSet<string> Signs = FrozenSet.Create(
        "film", "films", "filmes", "filmproduktion", "pictures", "studio", "studios", "production", "productions", "produktion",
        "produzione", "producciones", "television", "televisie", "fernsehen", "tv", "radio", "rundfunk", "broadcasting",
        "channel", "network", "news", "newsreel", "media", "video", "entertainment", "cinema", "theatre", "theater", "archive", "archives",
        "archiv", "archief", "archivio", "archivo", "cinematheque", "cineteca", "filmoteca", "kinemathek", "institute", "institut",
        "instituut", "istituto", "instituto", "museum", "musee", "museo", "library", "university", "college", "school", "foundation",
        "stichting", "stiftung", "society", "association", "club", "council", "board", "ministry", "department", "unit", "workshop",
        "collective", "cooperative", "centre", "center", "company", "corporation", "inc", "ltd", "llc", "gmbh");

    // After a comma, one of these says where a firm is, and is not a forename.
    private static readonly FrozenSet<string> Seats = FrozenSet.Create(
        "amsterdam", "athens", "barcelona", "belfast", "berlin", "bologna", "brussels", "bruxelles", "budapest", "cardiff", "chicago",
        "copenhagen", "cork", "dublin", "edinburgh", "frankfurt", "galway", "glasgow", "hamburg", "helsinki", "hilversum", "hollywood",
        "koln", "lisboa", "lisbon", "london", "los angeles", "madrid", "manchester", "milano", "montreal", "moscow", "munchen", "munich",
        "new york", "oslo", "paris", "prague", "praha", "roma", "rome", "stockholm", "tokyo", "torino", "toronto", "vienna", "warsaw",
        "warszawa", "wien", "zurich");

    /// <summary>Whether anything in the name says so: "Granada Television", "BBC", "RTÉ, Dublin".</summary>
    public static bool IsNameOfOne(string name)
    {
        // What stands in brackets is a remark, as in "Smith, John (film director)".
        var parts = PersonName.WithoutRemarks(name).Split(',', StringSplitOptions.TrimEntries);
        if (parts.SelectMany(Words.Texts).Any(Signs.Contains))
        {
            return true;
        }

        if (parts is [_, .., var last] && Seats.Contains(string.Join(' ', Words.Texts(last))))
        {
            return true;
        }

        // Some catalogues write a surname in capitals, as in "FORD, John".
        return IsAcronym(parts[0]) && (parts.Length == 1 || !parts[0].Any("AEIOUY".Contains));
    }

    /// <param name="words">Folded, with spaces between them.</param>
    public static bool IsSignIn(ReadOnlySpan<char> words)
    {
        var signs = Signs.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var word in words.Split(' '))
        {
            if (signs.Contains(words[word]))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsAcronym(string text) => text.Length is > 1 and <= LongestAcronym && text.All(char.IsUpper);
}
