using System.Text.RegularExpressions;

namespace Filmgate.Search;

/// <summary>A name reduced to what stays the same between catalogues: "Bergman, Ingmar (1918-2007)" is "Ingmar Bergman".</summary>
internal sealed partial class PersonName
{
    public PersonName(string name)
    {
        var parts = WithoutRemarks(name).Split(',');
        if (parts is [var family, var given, ..] && !IsSuffix(given.Trim(' ', '.').ToLowerInvariant()) && !given.Any(char.IsAsciiDigit))
        {
            parts = [.. parts[1..], family];
        }

        // A word is put after the name so that a question mark at its end is read as a lost letter.
        var words = DamagedText.WordsOf(string.Join(' ', parts) + " x")[..^1];
        Words = Array.FindAll(words, word => !IsSuffix(word) && !IsYear(word));
    }

    public string[] Words { get; }

    public string Surname => Words.LastOrDefault("");

    /// <summary>The same for every order of the same words.</summary>
    public string Key => string.Join(' ', Words.Order(StringComparer.Ordinal));

    public static string WithoutRemarks(string name) => Brackets().Replace(name, " ");

    /// <summary>Whether both can name one person: in either order, with or without middle names, or with initials.</summary>
    public bool Matches(PersonName other) => Words.Length <= other.Words.Length ? Match(Words, other.Words) : Match(other.Words, Words);

    public bool SharesSurname(PersonName other) => Surname.Length > 3 && Same(Surname, other.Surname);

    private static bool Match(string[] few, string[] many)
    {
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

    private static bool Same(string a, string b) => Typos.Alike(a, b, Math.Min(a.Length, b.Length) > 6 ? 1 : 0);

    private static bool Shortens(string brief, string full) => full.StartsWith(brief, StringComparison.Ordinal);

    private static bool IsSuffix(string word) => word is "jr" or "sr" or "ii" or "iii" or "dr" or "sir";

    private static bool IsYear(string word) => word is ['1', '8' or '9', _, _] or ['2', '0', _, _];

    [GeneratedRegex(@"\([^)]*\)|\[[^\]]*\]")]
    private static partial Regex Brackets();
}
