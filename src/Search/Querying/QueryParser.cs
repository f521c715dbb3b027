using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Reads a query as typed. What is not a phrase, an exclusion, a choice or a known field is words: nothing is an error.</summary>
internal sealed partial class QueryParser
{
    private const int MostClauses = 64;
    private const int MostWildcards = 8;
    private const int DeepestBrackets = 8;

    private const string FieldName = @"(?:(?<field>title|person|subject|year):\s*)?";
    private const string Phrase = """["“„«](?<phrase>[^"“”»]*)["“”»]""";

    private readonly Queue<Match> pieces;
    private int clauseCount;
    private int wildcardCount;

    // Brackets are punctuation, as in "Kes (1969)", unless the query shows that it uses them.
    private QueryParser(string text) => pieces = new((SignOfGroups().IsMatch(text) ? PieceOrBracket() : Piece()).Matches(text));

    public static Clause[] Parse(string text) => new QueryParser(text).ReadGroup(field: "", depth: 0);

    private static Clause[] OneOf(List<Clause[]> choices) =>
        choices is [var only] ? only : [new Clause([], [], default) { Choices = [.. choices] }];

    private static bool Adjoin(Word word, Word next) => next.IsAttached || (word.IsUnspaced && next.IsUnspaced && next.Start == word.End);

    [GeneratedRegex(@"\s\|\s|(?:(?<!\S)-|(?:title|person|subject|year):)\(", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SignOfGroups();

    [GeneratedRegex(
        $"""(?<not>(?<!\S)-(?=[\w"“„«]))?{FieldName}(?:{Phrase}|(?<word>\S+))""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Piece();

    [GeneratedRegex(
        $"""(?<not>(?<![^\s(])-(?=[\w"“„«(]))?{FieldName}(?:{Phrase}|(?<open>\()|(?<word>[^\s()]+))|\)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PieceOrBracket();

    /// <summary>Reads up to the closing bracket.</summary>
    private Clause[] ReadGroup(string field, int depth)
    {
        var parts = new List<List<Clause[]>>();
        var isAfterBar = false;
        while (clauseCount < MostClauses && pieces.TryDequeue(out var piece) && (piece.Value is not ")" || depth == 0))
        {
            var clauses = Read(piece, piece.Groups["field"] is { Success: true } own ? own.Value.ToLowerInvariant() : field, depth);
            if (clauses.Length == 0)
            {
                isAfterBar |= piece.Value is "|";
                continue;
            }

            if (!isAfterBar || parts.Count == 0)
            {
                parts.Add([]);
            }

            parts[^1].Add(clauses);
            isAfterBar = false;
        }

        return [.. parts.SelectMany(OneOf)];
    }

    private Clause[] Read(Match piece, string field, int depth)
    {
        var isExcluded = piece.Groups["not"].Success;
        if (piece.Groups["open"].Success && depth < DeepestBrackets)
        {
            var inside = ReadGroup(field, depth + 1);
            return isExcluded && inside.Length > 0 ? [new Clause([], [], default) { Choices = [inside], IsExcluded = true }] : inside;
        }

        var isQuoted = piece.Groups["phrase"].Success;
        var value = piece.Groups[isQuoted ? "phrase" : "word"];
        if (field is "year" && YearRanges.Parse(value.Value) is { } years)
        {
            clauseCount++;
            return [new Clause([], [], default) { IsExcluded = isExcluded, Years = years }];
        }

        // "Stan & Ollie" should find "Stan und Ollie" and "Stan, Ollie" too.
        if (value.Value is "&" && !isQuoted)
        {
            return [];
        }

        // "Year: Zero" is not a range, so both of its words are searched.
        Capture source = field is "year" ? piece : value;
        var blank = new Clause(field is "" or "year" ? IndexFields.Worded : [field], [], default)
        {
            IsExcluded = isExcluded,
            IsQuoted = isQuoted,
        };
        return [.. ReadWords(source, blank)];
    }

    private List<Clause> ReadWords(Capture source, Clause blank)
    {
        var text = source.Value;
        var words = Words.Split(text);
        if (!blank.IsQuoted && wildcardCount < MostWildcards && Wildcard.Of(text, words) is { } wildcard)
        {
            wildcardCount++;
            clauseCount++;
            var typed = source.Index..(source.Index + source.Length);
            return [blank with { Words = [.. words.Select(word => word.Text)], Typed = typed, Wildcard = wildcard }];
        }

        var clauses = new List<Clause>();
        for (int first = 0, end; first < words.Count && clauseCount < MostClauses; first = end)
        {
            end = first + 1;
            while (end < words.Count && (blank.IsQuoted || blank.IsExcluded || Adjoin(words[end - 1], words[end])))
            {
                end++;
            }

            string[] texts = [.. words[first..end].Select(word => word.Text)];
            var isYear = texts is [{ Length: 4 }] && blank.Fields.Length > 1 && !blank.IsQuoted;
            var clause = blank with
            {
                Words = texts,
                Typed = (source.Index + words[first].Start)..(source.Index + words[end - 1].End),
                Alternatives = !blank.IsQuoted && words[first].Compound is { } compound ? [compound] : [],
                Years = isYear ? YearRanges.Parse(texts[0]) : null,
            };
            clauses.Add(blank.IsExcluded ? clause : WithForms(clause, text, words[first..end]));
            clauseCount++;
        }

        return clauses;
    }

    private Clause WithForms(Clause clause, string text, List<Word> words)
    {
        if (words is [var only])
        {
            return clause with { Sought = Seek(only, clause.IsQuoted) };
        }

        var joined = clause.Alternatives is [var compound] ? new SoughtWord(new WordKey(compound, null, false, clauseCount == 0)) : null;
        return clause with { Sought = joined, SoughtInPhrase = [.. words.Select(word => Seek(word, isInPhrase: true))] };

        SoughtWord Seek(Word word, bool isInPhrase) =>
            new(new WordKey(word.Text, Umlauts.SpeltOut(text.AsSpan(word.Start..word.End)), isInPhrase, clauseCount == 0));
    }
}
