using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Recognises identifiers that mean the same work in every catalogue. A number counts only where its authority is named.</summary>
internal static partial class AuthorityIdentifier
{
    /// <summary>The authority and the value in one spelling, such as "Wikidata Q29658"; null for any other identifier.</summary>
    public static string? Of(Statement identifier)
    {
        var text = identifier.Text;
        bool Names(string authority) =>
            text.Contains(authority, StringComparison.OrdinalIgnoreCase)
            || identifier.Scheme?.Contains(authority, StringComparison.OrdinalIgnoreCase) == true
            || identifier.Type?.Contains(authority, StringComparison.OrdinalIgnoreCase) == true;

        if ((text.Contains("10.5240", StringComparison.Ordinal) || Names("eidr")) && Spell("EIDR", Eidr().Match(text)) is { } eidr)
        {
            return eidr;
        }

        string? IfNamed(string authority, Regex pattern) => Names(authority) ? Spell(authority, pattern.Match(text)) : null;

        return IfNamed("ISAN", Isan())
            ?? IfNamed("Wikidata", Wikidata())
            ?? IfNamed("IMDb", Imdb())?.Replace("TT", "tt", StringComparison.Ordinal);
    }

    public static string Authority(string identifier) => identifier[..identifier.IndexOf(' ', StringComparison.Ordinal)];

    // All zeros is what a form holds until someone looks the number up.
    private static string? Spell(string authority, Match found)
    {
        var value = string.Join('-', found.Groups["part"].Captures.Select(part => part.Value.ToUpperInvariant()));
        return value.AsSpan().ContainsAnyExcept("0-QT") ? $"{authority} {value}" : null;
    }

    [GeneratedRegex(@"(?:^|10\.5240(?:/|:|%2F))(?:(?<part>[0-9A-F]{4})-?){5}[0-9A-Z]\b", RegexOptions.IgnoreCase)]
    private static partial Regex Eidr();

    // The root and the episode. What follows them is a check character and the version, which does not change the work.
    [GeneratedRegex(@"(?<![0-9A-F])(?:(?<part>[0-9A-F]{4})[- ]?){4}", RegexOptions.IgnoreCase)]
    private static partial Regex Isan();

    [GeneratedRegex(@"\b(?<part>Q[0-9]{1,12})\b", RegexOptions.IgnoreCase)]
    private static partial Regex Wikidata();

    [GeneratedRegex(@"\b(?<part>tt[0-9]{7,10})\b", RegexOptions.IgnoreCase)]
    private static partial Regex Imdb();
}
