using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <param name="Role">Null for one of a bare list of performers.</param>
internal sealed record PlainCredit(string Name, Term? Role);

/// <summary>
/// Reads credits from the clauses of a note that are nothing but roles and then people's names, such as "Camera, Ann Lee, Bo Ek". A clause
/// with any other word gives none, since that may change what the rest means.
/// </summary>
internal sealed partial class PlainCredits(CreditStatements statements, Func<string, bool> isOrganisation)
{
    private const string Word = @"\p{Lu}[\p{L}\p{M}'’-]*\p{Ll}\p{M}*";

    public IEnumerable<PlainCredit> OfCrew(string note) => note.Split(';').SelectMany(In).Where(credit => credit.Role is not null);

    /// <summary>Only the first clause can be a bare list. A later one may go on from the role before it.</summary>
    public IEnumerable<PlainCredit> OfPerformers(string note) => In(note.Split(';')[0]).Union(OfCrew(note));

    private IEnumerable<PlainCredit> In(string clause)
    {
        var pieces = CreditStatements.PiecesOf(clause.TrimEnd('.', ' '));
        var roles = pieces.Select(statements.RoleOf).TakeWhile(role => role is not null).ToList();
        var names = pieces[roles.Count..];
        if (!names.TrueForAll(IsPerson))
        {
            return [];
        }

        return names.SelectMany(name => roles.DefaultIfEmpty().Select(role => new PlainCredit(name, role)));
    }

    private bool IsPerson(string piece) => FullName().IsMatch(piece)
        && !Doubtful().IsMatch(piece)
        && !isOrganisation(piece)
        && !piece.Split(' ').Append(piece).Any(words => statements.RoleOf(words) is not null);

    [GeneratedRegex($@"^(?:{Word}|(?:\p{{Lu}}\.)+)(?: (?:{Word}|(?:\p{{Lu}}\.)+|d[aeiu]|de[lnr]|la|v[ao]n)){{0,2}} {Word}$")]
    private static partial Regex FullName();

    // A note in its original script repeats the people of the romanised one.
    [GeneratedRegex(@"\b(?:The|Various|Unknown|Unidentified|Others|Members|President|Professor|Chair\w*)\b|\p{IsCyrillic}|\p{IsGreek}")]
    private static partial Regex Doubtful();
}
