using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>A name in the parts that a bibliography sorts by.</summary>
/// <param name="Family">The whole name, where it has no parts.</param>
/// <param name="Given">Null for an organisation, and for a name that must not be turned round.</param>
internal sealed partial record CitedName(string Family, string? Given = null, string? Suffix = null)
{
    private const int MostWordsOfPerson = 5;

    public string Inverted => Phrases.Join(", ", Family, Given, Suffix)!;

    public string AsSpoken => Phrases.Join(" ", Given, Family, Suffix)!;

    public static CitedName Of(Entity agent)
    {
        var whole = OneLine(agent.DisplayTitle());
        if (agent.Type?.ToUpperInvariant() is not (null or "PERSON"))
        {
            return new(whole);
        }

        // Libraries add years and remarks to a name.
        var bare = FinalStop().Replace(OneLine(PersonName.WithoutRemarks(whole)), "");
        var parts = bare.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where((part, at) => at == 0 || !part.Any(char.IsAsciiDigit)).ToList();
        var suffix = parts.Skip(1).FirstOrDefault(part => NameSuffix().IsMatch(part));
        return parts.FindAll(part => part != suffix) switch
        {
            [] => new(whole),
            [var spoken] => TurnedRound(spoken, suffix),
            [var family, var given] => new(family, given, suffix),
            _ => new(whole),
        };
    }

    private static string OneLine(string text) => Phrases.Shorten(text, int.MaxValue);

    private static CitedName TurnedRound(string name, string? suffix)
    {
        var words = name.Split(' ');
        if (words.Length > 2 && NameSuffix().IsMatch(words[^1]))
        {
            return TurnedRound(string.Join(' ', words[..^1]), words[^1]);
        }

        if (words.Length is 1 or > MostWordsOfPerson || NotToBeTurned().IsMatch(name))
        {
            return new(Phrases.Join(" ", name, suffix)!);
        }

        var particle = Array.FindIndex(words, 1, word => Particle().IsMatch(word));
        var start = particle < 0 ? words.Length - 1 : particle;
        return new(string.Join(' ', words[start..]), string.Join(' ', words[..start]), suffix);
    }

    [GeneratedRegex(@"^([JS]r\.?|II|III|IV)$")]
    private static partial Regex NameSuffix();

    /// <summary>One that does not end an initial or "Jr.".</summary>
    [GeneratedRegex(@"(?<=\p{L}{3})\.$")]
    private static partial Regex FinalStop();

    /// <summary>The start of a family name of several words, as in Max von Sydow and Vittorio De Sica.</summary>
    [GeneratedRegex(@"^(\p{Ll}{2,3}|D[aeiu]|Del|Della|L[ae]|V[ao]n)$")]
    private static partial Regex Particle();

    /// <summary>Several people, a number, or an East Asian script, in which the family name is first already.</summary>
    [GeneratedRegex(@" and |[&;/0-9\u2e80-\ud7ff]")]
    private static partial Regex NotToBeTurned();
}
