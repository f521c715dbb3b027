using System.Text;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Rewrites what people type in other search boxes, such as "hamlet OR vertigo" or "horror 1920s", in our syntax.</summary>
internal sealed partial class MeantQuery
{
    private const int MostPieces = 128;
    private const int LongestPeriod = 8;
    private const string YearField = "year:";

    private static readonly WordList Operators = WordList.Read("query-words.txt").First(list => list.Title is "operators");

    private readonly bool loosely;
    private readonly List<string> pieces;
    private int at;
    private bool hasPeriods;

    private MeantQuery(string typed, bool loosely)
    {
        this.loosely = loosely;
        pieces = [.. Piece().Matches(typed).Take(MostPieces).Select(piece => piece.Value)];

        // A bar that has no spaces round it gets them.
        HasOperators = loosely && pieces.Contains("|");
        ReplacePeriods();
        Text = Join(ReadGroup(depth: 0));
    }

    private enum Operator
    {
        None,
        Or,
        And,
        Not,
    }

    public string Text { get; }

    public bool HasOperators { get; private set; }

    /// <summary>Null if there is nothing in the query to read otherwise than as typed.</summary>
    /// <param name="loosely">Also takes what is mostly just words: a small "or", "the twenties", "of 1984".</param>
    public static MeantQuery? Of(string typed, bool loosely)
    {
        var meant = new MeantQuery(typed, loosely);
        return (meant.HasOperators || meant.hasPeriods) && meant.Text.Length > 0 ? meant : null;
    }

    private static string Fold(string piece)
    {
        var plain = piece.Replace('’', '\'').Replace('‘', '\'').Replace('–', '-').Replace('—', '-');
        if (Ascii.IsValid(plain))
        {
            return plain.ToLowerInvariant();
        }

        return Letters().Replace(plain, letters => Folding.Fold(letters.ValueSpan));
    }

    private static string Write(YearSpan years) => years switch
    {
        { From: Periods.Earliest } => $"{YearField}..{years.To}",
        { To: Periods.Latest } => $"{YearField}{years.From}..",
        _ when years.From == years.To => $"{YearField}{years.From}",
        _ => $"{YearField}{years.From}..{years.To}",
    };

    private static string Join(List<Operand> all) =>
        string.Join(' ', all.Select(operand => operand.IsChoice && all.Count > 1 ? $"({operand.Text})" : operand.Text));

    /// <summary>OR binds loosest, as is usual. But years and exclusions that only one side has are meant for all sides.</summary>
    private static List<Operand> OneOf(List<List<Operand>> choices)
    {
        choices.RemoveAll(choice => choice.Count == 0);
        if (choices.Count < 2)
        {
            return choices.FirstOrDefault([]);
        }

        List<Operand> shared = [];
        if (choices.FindAll(choice => choice.Exists(operand => operand.IsLimit)) is [var limited] && !limited.All(one => one.IsLimit))
        {
            shared = limited.FindAll(operand => operand.IsLimit);
            limited.RemoveAll(operand => operand.IsLimit);
        }

        var sides = choices.Select(choice => choice.Count > 1 ? $"({Join(choice)})" : choice[0].Text);
        return [new Operand(string.Join(" | ", sides), IsChoice: true), .. shared];
    }

    [GeneratedRegex("""-?(?:\w+:)?(?:["“„«][^"“”»]*["“”»]|\()|\)|\|\|?|[^\s()|]+""")]
    private static partial Regex Piece();

    [GeneratedRegex(@"[\p{L}\p{M}]+")]
    private static partial Regex Letters();

    private void ReplacePeriods()
    {
        if (!loosely && !pieces.Exists(piece => piece.Any(char.IsAsciiDigit)))
        {
            return;
        }

        var folded = pieces.ConvertAll(Fold);
        for (var first = 0; first < pieces.Count; first++)
        {
            for (var count = Math.Min(LongestPeriod, pieces.Count - first); count > 0; count--)
            {
                if (PeriodOf(string.Join(' ', folded.GetRange(first, count))) is { } period)
                {
                    pieces.RemoveRange(first + 1, count - 1);
                    folded.RemoveRange(first + 1, count - 1);
                    pieces[first] = period;
                    hasPeriods = true;
                    break;
                }
            }
        }
    }

    private string? PeriodOf(string folded)
    {
        var sign = folded is ['-', not ' ', ..] ? "-" : "";
        var text = folded[sign.Length..].TrimEnd(',', ';', '?');
        var isInField = text.StartsWith(YearField, StringComparison.Ordinal);
        if (isInField)
        {
            text = text[YearField.Length..].TrimStart();
        }

        // A lone year finds the works of that year as it is.
        var isUnderstood = isInField ? YearRanges.Parse(text) is not null : text.All(char.IsAsciiDigit);
        var isClear = isInField || text.Any(char.IsAsciiDigit);
        if (isUnderstood || !(loosely || isClear) || Periods.Read(text) is not { } years)
        {
            return null;
        }

        return loosely || years.From != years.To ? sign + Write(years) : null;
    }

    /// <summary>Reads up to the closing bracket.</summary>
    private List<Operand> ReadGroup(int depth)
    {
        List<List<Operand>> choices = [[]];
        var isExcluded = false;
        while (at < pieces.Count)
        {
            var piece = pieces[at++];
            if (piece is ")" && depth > 0)
            {
                break;
            }

            var kind = OperatorOf(piece, hasLeftSide: choices[0].Count > 0);
            HasOperators |= kind is not Operator.None;
            if (kind is Operator.Or)
            {
                choices.Add([]);
            }

            if (kind is not Operator.None || piece is ")")
            {
                isExcluded = kind is Operator.Not;
                continue;
            }

            Add(choices, ReadOperands(isExcluded ? '-' + piece.TrimStart('-') : piece, depth));
            isExcluded = false;
        }

        return OneOf(choices);
    }

    private static void Add(List<List<Operand>> choices, List<Operand> operands)
    {
        // "horror 1920s OR 1930s" offers a choice of years only.
        if (operands is [{ IsYears: true } years] && choices is [.., [.., { IsYears: true } before], []])
        {
            choices.RemoveAt(choices.Count - 1);
            choices[^1][^1] = new Operand($"{before.Text} | {years.Text}", IsChoice: true, IsLimit: true);
            return;
        }

        choices[^1].AddRange(operands);
    }

    private List<Operand> ReadOperands(string piece, int depth)
    {
        var isLimit = piece is ['-', _, ..] || piece.StartsWith(YearField, StringComparison.Ordinal);
        if (piece is "(" && !pieces.Contains("|"))
        {
            return ReadGroup(depth + 1).ConvertAll(operand => operand with { IsLimit = false });
        }

        var text = piece.EndsWith('(') ? $"{piece}{Join(ReadGroup(depth + 1))})" : piece;
        return [new Operand(text, IsChoice: false, isLimit)];
    }

    private Operator OperatorOf(string piece, bool hasLeftSide)
    {
        var isLoud = piece.Length > 1 && !piece.Any(char.IsLower);
        if (!(isLoud || loosely) || at == pieces.Count || pieces[at] is ")")
        {
            return Operator.None;
        }

        var word = piece.ToLowerInvariant();
        if ((Operators["not"].Contains(word) && (isLoud || hasLeftSide)) || (Operators["loud not"].Contains(word) && isLoud && loosely))
        {
            return Operator.Not;
        }

        if (hasLeftSide && Operators["or"].Contains(word))
        {
            return Operator.Or;
        }

        return hasLeftSide && Operators["and"].Contains(word) ? Operator.And : Operator.None;
    }

    /// <param name="IsChoice">Whether it has a bar outside brackets.</param>
    /// <param name="IsLimit">Whether it is years or an exclusion.</param>
    private sealed record Operand(string Text, bool IsChoice, bool IsLimit = false)
    {
        public bool IsYears => IsLimit && Text.StartsWith(YearField, StringComparison.Ordinal);
    }
}
