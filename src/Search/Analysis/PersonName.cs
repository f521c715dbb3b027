using System.Text.RegularExpressions;

namespace Filmgate.Search;

/// <summary>A name reduced to what stays the same between catalogues: "Bergman, Ingmar (1918-2007)" is "Ingmar Bergman".</summary>
internal sealed partial class PersonName
{
    public PersonName(string name)
    {
        var parts = Brackets().Replace(name, " ").Split(',');
        var direct = parts.Length > 1 && !IsSuffix(parts[1].Trim(' ', '.').ToLowerInvariant()) && !parts[1].Any(char.IsAsciiDigit)
            ? $"{string.Join(' ', parts[1..])} {parts[0]}"
            : string.Join(' ', parts);

        // A word is put after the name so that a question mark at its end is read as a lost letter.
        Words = [.. DamagedText.WordsOf(direct + " x")[..^1].Where(word => !IsSuffix(word) && !IsYear(word))];
    }

    public string[] Words { get; }

    public string Surname => Words.Length == 0 ? "" : Words[^1];

    /// <summary>The same for every order of the same words.</summary>
    public string Key => string.Join(' ', Words.Order(StringComparer.Ordinal));

    /// <summary>Whether both can name one person: in either order, with or without middle names, or with initials.</summary>
    public bool Matches(PersonName other)
    {
        var (few, many) = Words.Length <= other.Words.Length ? (Words, other.Words) : (other.Words, Words);
        if (few.Length < 2)
        {
            return few.Length == 1 && many.Length == 1 && Same(few[0], many[0]);
        }

        var shared = few.Count(word => word.Length > 1 && many.Any(candidate => Same(word, candidate)));
        return shared == few.Length
            || (Same(few[^1], many[^1]) && (shared > 1 || Shortens(few[0], many[0]) || Shortens(many[0], few[0])))
            || (shared > 1 && many.Any(word => Same(word, few[^1])))
            || string.Concat(few) == string.Concat(many);
    }

    public bool SharesSurname(PersonName other) => Surname.Length > 3 && Same(Surname, other.Surname);

    private static bool Same(string a, string b) => Slips.Alike(a, b, Math.Min(a.Length, b.Length) > 6 ? 1 : 0);

    private static bool Shortens(string brief, string full) => full.StartsWith(brief, StringComparison.Ordinal);

    private static bool IsSuffix(string word) => word is "jr" or "sr" or "ii" or "iii" or "dr" or "sir";

    private static bool IsYear(string word) => word is ['1', '8' or '9', _, _] or ['2', '0', _, _];

    [GeneratedRegex(@"\([^)]*\)|\[[^\]]*\]")]
    private static partial Regex Brackets();
}
