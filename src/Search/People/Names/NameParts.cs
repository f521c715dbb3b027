using System.Buffers;
using System.Text.RegularExpressions;

namespace Filmgate.Search;

/// <summary>A person's name as catalogues punctuate it: "Fairbanks, Douglas, Jr., 1909-2000 (actor)".</summary>
/// <param name="Given">Null unless it stands after a comma.</param>
/// <param name="Suffixes">Such as Jr., where a comma sets them off.</param>
/// <param name="Remarks">What stands in brackets, dates, and a role after the name.</param>
internal sealed partial record NameParts(string Family, string? Given, List<string> Suffixes, List<string> Remarks)
{
    private const int MostFamilyNames = 2;
    private const int MostGivenNames = 3;

    private static readonly SearchValues<char> Punctuation = SearchValues.Create(",([12");

    /// <summary>With the forename first, where it is safe to turn it round, and without the remarks.</summary>
    public string Plain => string.Join(", ", Suffixes.Prepend(InDirectOrder()));

    public static NameParts Of(string name)
    {
        if (!name.AsSpan().ContainsAny(Punctuation))
        {
            return new NameParts(name, null, [], []);
        }

        var remarks = Remark().Matches(name).Select(found => found.Groups["text"].Value.Trim()).Where(text => text.Length > 0).ToList();
        var parts = Remark().Replace(name, "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(part => part != ".").ToList();
        if (parts.Count == 0)
        {
            // A cataloguer's guess stands wholly in brackets.
            return remarks is [var supplied, ..] ? Of(supplied) : new NameParts(name, null, [], []);
        }

        var suffixes = parts.Skip(1).Where(IsSuffix).ToList();
        var rest = parts.Skip(1).Except(suffixes).ToList();
        var isRole = parts[0].Contains(' ', StringComparison.Ordinal) && rest is [var second, ..] && IsLowerCase(second, parts[0]);
        var given = isRole ? null : rest.FirstOrDefault();
        var further = rest.Skip(given is null ? 0 : 1).ToList();
        if (further.Exists(IsAnotherName))
        {
            return new NameParts(name, null, [], []);
        }

        return new NameParts(parts[0], WithoutFullStop(given), suffixes, [.. further.Select(part => part.TrimEnd('.')), .. remarks]);
    }

    /// <summary>A word that tells one of a family from another, in its one spelling; null for any other word.</summary>
    public static string? Generation(string word) => word switch
    {
        "jr" or "jnr" or "jun" or "junior" or "fils" or "ii" => "Jr.",
        "sr" or "snr" or "senior" or "pere" or "p?re" => "Sr.",
        "iii" => "III",
        "iv" => "IV",
        "mrs" or "mme" => "Mrs",
        _ => null,
    };

    // Jun is a forename too, and so is Junior.
    private static bool IsSuffix(string part) =>
        part is not "Jun" && DamagedText.WordsOf(part) is [var word] && Generation(word) is not null;

    private static bool IsLowerCase(string part, string before) =>
        !part.Any(char.IsUpper) && part.Any(char.IsLower) && before.Any(char.IsUpper);

    private static bool IsAnotherName(string part) => part.Split(' ').Count(word => word is [var first, ..] && char.IsUpper(first)) > 1;

    // Library headings end in one. After an initial it belongs to the name.
    private static string? WithoutFullStop(string? given) => given is [.., var a, var b, var c, '.'] && $"{a}{b}{c}".All(char.IsLetter)
        ? given[..^1]
        : given;

    private string InDirectOrder()
    {
        if (Given is null)
        {
            return Family;
        }

        var isShort = Family.AsSpan().Count(' ') < MostFamilyNames && Given.AsSpan().Count(' ') < MostGivenNames;
        return isShort ? $"{Given} {Family}" : $"{Family}, {Given}";
    }

    // Brackets; a part after a comma that has a year; a range of years at the end.
    [GeneratedRegex(
        @"\s*\((?<text>[^()]*)\)|\s*\[(?<text>[^\[\]]*)\]|\s+(?<text>[12]\d{3}\??\s*[-–](\s*[12]\d{3})?)\.?$"
        + @"|,\s*(?<text>([\p{Ll}.]+\s*|[-–*†+]\s*)?[12]\d{3}\b[^,(\[]*?)\.?\s*(?=[,(\[]|$)")]
    private static partial Regex Remark();
}
