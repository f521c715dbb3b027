using System.Text.RegularExpressions;
using Microsoft.OData;

namespace Filmgate.Gateway;

/// <summary>
/// A $search expression: words and phrases joined by AND, OR, NOT and brackets. The library's parser refuses words with
/// punctuation, which titles are full of.
/// </summary>
internal abstract partial record SearchExpression
{
    private const int MaxTokens = 60;

    /// <exception cref="ODataException">An operator lacks an operand, or the expression is too long.</exception>
    public static SearchExpression Parse(string text)
    {
        var tokens = new Queue<string>(Token().Matches(text).Select(match => match.Value));
        if (tokens.Count > MaxTokens)
        {
            throw new ODataException($"$search may hold at most {MaxTokens} words and operators.");
        }

        var expression = ParseOr(tokens);
        return tokens.Count == 0 ? expression : throw new ODataException("$search closes a bracket that it did not open.");
    }

    private static SearchExpression ParseOr(Queue<string> tokens)
    {
        var left = ParseAnd(tokens);
        return Take(tokens, "OR") ? new Either(left, ParseOr(tokens)) : left;
    }

    /// <summary>Words that must all match become one query, so that a common one among them does not hit the limit alone.</summary>
    private static SearchExpression ParseAnd(Queue<string> tokens)
    {
        List<SearchExpression> parts = [ParseOne(tokens)];
        while (Take(tokens, "AND") || (tokens.TryPeek(out var next) && next is not ("OR" or ")")))
        {
            parts.Add(ParseOne(tokens));
        }

        var terms = parts.OfType<AllOf>().SelectMany(words => words.Terms).ToList();
        parts.RemoveAll(part => part is AllOf);
        if (terms.Count > 0)
        {
            parts.Insert(0, new AllOf(terms));
        }

        return parts.Aggregate((left, right) => new Both(left, right));
    }

    private static SearchExpression ParseOne(Queue<string> tokens)
    {
        tokens.TryDequeue(out var token);
        switch (token)
        {
            case null or "AND" or "OR" or ")":
                throw new ODataException("$search needs a word or a phrase on each side of AND and OR, and after NOT.");
            case "NOT":
                return new Without(ParseOne(tokens));
            case "(":
                var inner = ParseOr(tokens);
                return Take(tokens, ")") ? inner : throw new ODataException("$search opens a bracket that it does not close.");
            case var word:
                return new AllOf([word]);
        }
    }

    private static bool Take(Queue<string> tokens, string wanted) =>
        tokens.TryPeek(out var next) && next == wanted && tokens.TryDequeue(out _);

    [GeneratedRegex("""[()]|[^\s()"]*"[^"]*"?|[^\s()"]+""")]
    private static partial Regex Token();

    /// <param name="Terms">Words, and phrases in their quotation marks.</param>
    public sealed record AllOf(IReadOnlyList<string> Terms) : SearchExpression;

    public sealed record Both(SearchExpression Left, SearchExpression Right) : SearchExpression;

    public sealed record Either(SearchExpression Left, SearchExpression Right) : SearchExpression;

    public sealed record Without(SearchExpression Operand) : SearchExpression;
}
