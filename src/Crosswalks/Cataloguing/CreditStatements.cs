using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>
/// Finds what a person did in the prose of a library record, such as "Producers, Ann Lee, Bo Ek ; edited and directed by Cy Roe". Older
/// records give their headings no role. Words count only where they are wholly a role, so an "editorial director" is no director.
/// </summary>
internal sealed partial class CreditStatements(Vocabulary roles)
{
    /// <param name="heading">A name, which may be turned round and have a qualifier in brackets.</param>
    public static bool Names(string heading, IEnumerable<string> statements)
    {
        var words = WordsOf(heading);
        return statements.SelectMany(statement => PieceBreak().Split(statement)).Any(piece => WordsBefore(words, piece) is not null);
    }

    /// <inheritdoc cref="Names"/>
    public IEnumerable<Term> RolesOf(string heading, IEnumerable<string> statements)
    {
        var words = WordsOf(heading);
        return statements.SelectMany(statement => statement.Split(';')).SelectMany(clause => RolesIn(clause, words)).Distinct();
    }

    public static List<string> PiecesOf(string clause) =>
        [.. PieceBreak().Split(clause).Select(piece => piece.Trim()).Where(piece => piece.Length > 0)];

    public Term? RoleOf(string piece)
    {
        var words = Vocabulary.Fold(piece);
        return roles.Find(words) ?? roles.Find($"{words} by") ?? roles.Find(PluralEnding().Replace(words, ""));
    }

    /// <summary>The whole of a name in direct order, or the surname and the first forename, as runs of folded words.</summary>
    private static string[] WordsOf(string heading)
    {
        var parts = heading.Split('(')[0].Split(',');
        var surname = Vocabulary.Fold(parts[0]);
        var forename = Vocabulary.Fold(parts.ElementAtOrDefault(1) ?? "").Split(' ')[0];
        return forename.Length == 0 ? [surname] : [surname, forename];
    }

    /// <returns>The folded words before the name; null if the piece does not have it.</returns>
    private static string? WordsBefore(string[] name, string piece)
    {
        var folded = $" {Vocabulary.Fold(piece)} ";
        var start = name.Min(word => folded.IndexOf($" {word} ", StringComparison.Ordinal));
        return start < 0 || name[0].Length == 0 ? null : folded[..start].Trim();
    }

    private static bool LooksLikeName(string piece) => NameOnly().IsMatch(piece);

    private List<Term> RolesIn(string clause, string[] name)
    {
        var pieces = PiecesOf(clause);
        var at = pieces.FindIndex(piece => WordsBefore(name, piece) is not null);
        if (at < 0)
        {
            return [];
        }

        var before = pieces.Take(at).Append(WordsBefore(name, pieces[at])!).Where(piece => piece.Length > 0);

        // Those who share the role stand between it and the name.
        var lead = before.Reverse().SkipWhile(piece => RoleOf(piece) is null && LooksLikeName(piece))
            .TakeWhile(piece => RoleOf(piece) is not null || IsOneWord(piece))
            .ToList();
        if (lead.Count == 0 || (RoleOf(lead[0]) is null && !clause.Contains(" by ", StringComparison.Ordinal)))
        {
            return [];
        }

        return [.. lead.Select(RoleOf).OfType<Term>().Reverse()];
    }

    /// <summary>As "designed" in "written, designed and directed by".</summary>
    private static bool IsOneWord(string piece) => !piece.Contains(' ', StringComparison.Ordinal);

    [GeneratedRegex(@"[,:;&/=]|\b(?:and|by|und|et|y)\b(?!\.)")]
    private static partial Regex PieceBreak();

    [GeneratedRegex(@"^\[?\p{Lu}\S*( \S+){0,3} \p{Lu}\S*$|^(Jr|Sr)\.$")]
    private static partial Regex NameOnly();

    [GeneratedRegex(@"(?<=[eo]r)s\b")]
    private static partial Regex PluralEnding();
}
