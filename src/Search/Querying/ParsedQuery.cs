using System.Globalization;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>One condition: a word, a phrase or a range of years.</summary>
/// <param name="Fields">Where the words may stand.</param>
/// <param name="Words">In order, with nothing between them.</param>
/// <param name="Typed">Where the words stand in the query.</param>
internal sealed record Clause(string[] Fields, string[] Words, Range Typed)
{
    public bool IsExcluded { get; init; }

    public bool IsQuoted { get; init; }

    /// <summary>Words that also meet it: "spiderman" for "spider-man", or the near spellings of a word that is in no record.</summary>
    public string[] Alternatives { get; init; } = [];

    /// <summary>Years that also meet it, or that alone do if it has no words.</summary>
    public YearSpan? Years { get; init; }

    public bool IsPlain => !IsExcluded && !IsQuoted && Fields.Length > 1;
}

/// <summary>Reads what a visitor typed. Whatever is not a phrase, an exclusion or a known field is words, so nothing is an error.</summary>
internal sealed partial record ParsedQuery(string Text, IReadOnlyList<Clause> Clauses)
{
    private const int LongestText = 1000;
    private const int MostClauses = 64;

    /// <summary>Whether it lists everything.</summary>
    public bool IsEmpty => Text is "" or "*" or "*:*";

    /// <summary>Whether it is only words, and so may be a title.</summary>
    public bool IsPlain => Clauses.Count > 0 && Clauses.All(clause => clause.IsPlain);

    /// <summary>The words that are looked for, in order.</summary>
    public string[] Wanted => [.. Clauses.Where(clause => !clause.IsExcluded).SelectMany(clause => clause.Words)];

    public static ParsedQuery Parse(string typed)
    {
        var text = Words.Cut(typed.Trim(), LongestText);
        return new ParsedQuery(text, [.. Piece().Matches(text).SelectMany(Read).Take(MostClauses)]);
    }

    private static IEnumerable<Clause> Read(Match piece)
    {
        var isExcluded = piece.Groups["not"].Success;
        var field = piece.Groups["field"].Value.ToLowerInvariant();
        var phrase = piece.Groups["phrase"];
        var value = phrase.Success ? phrase : piece.Groups["word"];
        if (field is "year" && YearsOf(value.Value) is { } years)
        {
            return [new Clause([], [], default) { IsExcluded = isExcluded, Years = years }];
        }

        // "Stan & Ollie" should find "Stan und Ollie" and "Stan, Ollie" too.
        if (value.Value is "&" && !phrase.Success)
        {
            return [];
        }

        // "Year: Zero" is not a range, so both of its words are searched.
        Capture source = field is "year" ? piece : value;
        var fields = field is "" or "year" ? IndexFields.Worded : [field];
        var words = Words.Split(source.Value);
        var clauses = new List<Clause>();
        for (int first = 0, end; first < words.Count; first = end)
        {
            end = first + 1;
            while (end < words.Count && (phrase.Success || isExcluded || Adjoin(words[end - 1], words[end])))
            {
                end++;
            }

            string[] texts = [.. words[first..end].Select(word => word.Text)];
            var isYear = texts is [{ Length: 4 }] && fields.Length > 1 && !phrase.Success;
            clauses.Add(new Clause(fields, texts, (source.Index + words[first].Start)..(source.Index + words[end - 1].End))
            {
                IsExcluded = isExcluded,
                IsQuoted = phrase.Success,
                Alternatives = !phrase.Success && words[first].Compound is { } compound ? [compound] : [],
                Years = isYear ? YearsOf(texts[0]) : null,
            });
        }

        return clauses;
    }

    private static bool Adjoin(Word word, Word next) => next.IsAttached || (word.IsUnspaced && next.IsUnspaced && next.Start == word.End);

    private static YearSpan? YearsOf(string text)
    {
        var range = YearRange().Match(text);
        int? Part(string name) =>
            range.Groups[name] is { Success: true } digits ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : null;

        if ((Part("from") ?? Part("to")) is not { } year)
        {
            return null;
        }

        if (range.Groups["through"].Success)
        {
            var from = Part("from") ?? 1;
            var to = Part("to") ?? 9999;
            return new YearSpan(Math.Min(from, to), Math.Max(from, to));
        }

        return new YearSpan(year, range.Groups["decade"].Success ? year + 9 : year);
    }

    [GeneratedRegex(
        """(?<not>(?<!\S)-(?=[\w"“„«]))?(?:(?<field>title|person|subject|year):\s*)?(?:["“„«](?<phrase>[^"“”»]*)["“”»]|(?<word>\S+))""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Piece();

    [GeneratedRegex(@"^(?<from>[0-9]{4})?(?:(?<decade>s)|(?<through>\.\.\.?|-|–)(?<to>[0-9]{4})?)?$")]
    private static partial Regex YearRange();
}
