using System.Globalization;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Parts the lists that CONTENTdm and others put into one element. A semicolon also stands in sentences, in brackets and between the
/// parts of a citation, so a text is parted only if every piece looks like a value of its field.
/// </summary>
internal sealed partial class SemicolonLists(ValueParser values, FormatPieces formats, OrganisationNames organisations)
{
    private const int MostWords = 12;

    public static string OneLine(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public void Split(Entity entity, List<Mend> mends)
    {
        var statements = entity.Statements;
        for (var i = statements.Count - 1; i >= 0; i--)
        {
            var said = statements[i];
            if (MayBeList(said) && Members(entity, said, Pieces(said.Text)) is [_, ..] members)
            {
                statements.RemoveAt(i);
                statements.InsertRange(i, members);
                mends.Add(Mend.Changed(MendKind.List, said, members.ConvertAll(member => member.Text)));
            }
        }

        for (var i = entity.Children.Count - 1; i >= 0; i--)
        {
            Split(entity.Children[i], mends);
            SplitCredit(entity, i, mends);
        }
    }

    /// <summary>A value with a code or a reference to an authority is one value.</summary>
    private static bool MayBeList(Statement said) =>
        said.Text.Contains(';', StringComparison.Ordinal) && said.Code is null
        && !said.Qualifiers.Any(qualifier => qualifier.Name is "ref");

    /// <summary>The text cut at each semicolon outside brackets and quotation marks.</summary>
    private static List<string> Pieces(string text)
    {
        List<string> pieces = [];
        var depth = 0;
        var isQuoted = false;
        var start = 0;
        for (var at = 0; at < text.Length; at++)
        {
            switch (text[at])
            {
                case '(' or '[' or '“': depth++; break;
                case ')' or ']' or '”': depth = Math.Max(0, depth - 1); break;
                case '"': isQuoted = !isQuoted; break;
                case ';' when depth == 0 && !isQuoted:
                    pieces.Add(text[start..at]);
                    start = at + 1;
                    break;
            }
        }

        return start == 0 ? [] : [.. pieces.Append(text[start..]).Select(OneLine).Where(piece => piece.Length > 0).Distinct()];
    }

    private static bool IsShort(string piece) => piece.AsSpan().Count(' ') < MostWords;

    /// <summary>DCMI's notation for a period or a point has semicolons too: "start=1929; end=1939".</summary>
    private static bool AreTerms(List<string> pieces)
    {
        var isSentence = pieces is [var first, [var next, .., '.']] && first.Contains(' ', StringComparison.Ordinal) && char.IsLower(next);
        return !isSentence && pieces.TrueForAll(piece => IsShort(piece) && !piece.Contains('=', StringComparison.Ordinal));
    }

    /// <summary>Not a role, a date, an address, "London : Routledge", or the "written by" of a statement of responsibility.</summary>
    private static bool LooksLikeName(string piece)
    {
        var isInverted = InvertedName().IsMatch(piece);
        var startsAsName = char.IsLetter(piece[0]) && !char.IsLower(piece[0]);
        return (startsAsName || isInverted) && IsShort(piece) && !NoName().IsMatch(piece);
    }

    private List<Statement> Members(Entity entity, Statement list, List<string> pieces) => list.Field switch
    {
        _ when pieces.Count == 0 => [],
        Field.Subject or Field.Coverage or Field.Form or Field.Audience when AreTerms(pieces) => Each(list, pieces),
        Field.Genre or Field.MediaType when AreTerms(pieces) => pieces.ConvertAll(piece => GenreOrMediaType(list, piece)),
        Field.Date => Dates(list, pieces),

        // A format that is said of the work itself comes from a catch-all. Lower down, each value has an element of its own.
        _ when entity.Kind is EntityKind.Work && FormatPieces.IsFormat(list) => Formats(list, pieces),
        _ => [],
    };

    private static List<Statement> Each(Statement list, List<string> pieces) => pieces.ConvertAll(piece => list with { Text = piece });

    private Statement GenreOrMediaType(Statement list, string piece)
    {
        var isMediaType = list.Field is Field.MediaType || values.Vocabularies.ValuesOf(Field.MediaType)!.Find(piece) is not null;
        return list with { Field = isMediaType ? Field.MediaType : Field.Genre, Text = piece };
    }

    private List<Statement> Dates(Statement list, List<string> pieces)
    {
        // CONTENTdm spells a range out, year by year.
        var years = pieces.Where(piece => piece.Length == 4 && piece.All(char.IsAsciiDigit))
            .Select(piece => int.Parse(piece, CultureInfo.InvariantCulture)).ToList();
        if (years.Count > 1 && years.Count == pieces.Count && years.SequenceEqual(Enumerable.Range(years[0], years.Count)))
        {
            return [list with { Text = $"{pieces[0]}/{pieces[^1]}" }];
        }

        return pieces.TrueForAll(piece => values.Parse(Field.Date, piece) is { Code: not null, Doubt: null }) ? Each(list, pieces) : [];
    }

    private List<Statement> Formats(Statement list, List<string> pieces)
    {
        // A library's "1 reel (10 min.) : si., b&w ; 16 mm." is one phrase, and so is "video/mp4; codecs=avc1".
        var isCitation = list.Text.Contains(" : ", StringComparison.Ordinal) && list.Text.Contains(" ; ", StringComparison.Ordinal);
        if (isCitation || pieces.Exists(piece => piece.Contains('=', StringComparison.Ordinal) && !WebLinks.MayBeIn(piece)))
        {
            return [];
        }

        var members = pieces.ConvertAll(piece => WebLinks.MayBeIn(piece) ? list with { Text = piece } : formats.Sorted(list, piece));
        return members.Count(FormatPieces.IsUnderstood) >= Math.Min(2, members.Count) ? members : [];
    }

    /// <summary>Each of the names gets a credit like the one that they shared. An agent of whom more is known is one agent.</summary>
    private void SplitCredit(Entity owner, int index, List<Mend> mends)
    {
        var credit = owner.Children[index];
        if (credit is not { Kind: EntityKind.Credit, Key: null, Children: [{ Key: null, Children: [], Statements: [var list] } agent] }
            || list.Field is not Field.Name || !MayBeList(list))
        {
            return;
        }

        var names = Pieces(list.Text);
        if (!AreNames(names))
        {
            return;
        }

        owner.Children.RemoveAt(index);
        owner.Children.InsertRange(index, names.Select(name => CreditLike(credit, agent, list with { Text = name })));
        mends.Add(Mend.Changed(MendKind.List, list, names));
    }

    private bool AreNames(List<string> pieces)
    {
        // "Okafor; Nia" may be one person.
        var mayBeOne = pieces.Count == 2 && pieces.TrueForAll(piece => piece.All(char.IsAsciiLetter) && !organisations.IsOne(piece));
        return pieces.Count > 0 && !mayBeOne && pieces.TrueForAll(piece => LooksLikeName(piece) && !organisations.IsLegalForm(piece));
    }

    private static Entity CreditLike(Entity credit, Entity agent, Statement name)
    {
        var named = new Entity(EntityKind.Agent) { Type = agent.Type, IsPrivate = agent.IsPrivate, Qualifiers = agent.Qualifiers };
        var copy = new Entity(EntityKind.Credit) { Type = credit.Type, IsPrivate = credit.IsPrivate, Qualifiers = credit.Qualifiers };
        named.Statements.Add(name);
        copy.Statements.AddRange(credit.Statements);
        copy.Children.Add(named);
        return copy;
    }

    [GeneratedRegex(@"^(?:\p{Ll}{1,3}[ '’-]){1,2}\p{Lu}[^,]*, \p{Lu}")]
    private static partial Regex InvertedName();

    [GeneratedRegex(@"://| : | by |^(?:Jr|Sr|II|III|Ph\.? ?D)\.?$")]
    private static partial Regex NoName();
}
