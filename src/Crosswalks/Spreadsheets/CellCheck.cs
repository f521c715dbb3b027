using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>A value in the spelling that the catalogue keeps, and what is wrong with it if anything is.</summary>
internal readonly record struct Verdict(string Text, string? Complaint = null, bool IsError = false)
{
    public static Verdict Refuse(string text, string why) => new(text, why, IsError: true);
}

/// <summary>Checks one value of a cell against its column's types, terms and format.</summary>
internal sealed partial class CellCheck(ValueParser parser)
{
    private const int MostRemembered = 20_000;

    private readonly CellFormats formats = new(parser);

    // A sheet repeats its slips in thousands of rows, and finding the nearest term is slow.
    private readonly Dictionary<(ProfileColumn, Cell), (CellValue Value, List<(bool IsError, string Message)> Complaints)> faulty = [];

    public CellValue Check(ProfileColumn column, Cell cell, Action<bool, string> complain)
    {
        if (!faulty.TryGetValue((column, cell), out var outcome))
        {
            List<(bool, string)> complaints = [];
            outcome = (Judge(column, cell, (isError, message) => complaints.Add((isError, message))), complaints);
            if (complaints.Count > 0 && faulty.Count < MostRemembered)
            {
                faulty[(column, cell)] = outcome;
            }
        }

        outcome.Complaints.ForEach(complaint => complain(complaint.IsError, complaint.Message));
        return outcome.Value;
    }

    private CellValue Judge(ProfileColumn column, Cell cell, Action<bool, string> complain)
    {
        if (cell.Kind is CellKind.Error)
        {
            complain(true, $"The cell's formula failed ({cell.Text}). Mend it, or type the value.");
            return new(cell.Text);
        }

        var (text, type) = column.TypeList.IsEmpty ? new CellValue(cell.Text) : SplitType(column, cell.Text, complain);
        var verdict = column.TermList.IsEmpty ? formats.Check(column, cell with { Text = text }) : Term(column, text);
        if (verdict.Complaint is not null)
        {
            complain(verdict.IsError && !column.Open, verdict.Complaint);
        }

        return new(verdict.Text, type);
    }

    private static Verdict Term(ProfileColumn column, string text)
    {
        if (column.TermList.Find(text) is { } term)
        {
            return new(term);
        }

        var isOneTooMany = !column.Repeatable && text.AsSpan().ContainsAny(";|\n");
        return Verdict.Refuse(text, isOneTooMany ? $"{column.Name} takes one value, not {Wording.Quote(text)}." : column.NotATerm(text));
    }

    private static CellValue SplitType(ProfileColumn column, string text, Action<bool, string> complain)
    {
        var types = column.TypeList;
        var cuts = Divider().Matches(text).Select(cut => (Before: text[..cut.Index].Trim(), After: text[(cut.Index + cut.Length)..].Trim()))
            .Where(cut => cut.Before.Length > 0 && cut.After.Length > 0).ToList();
        foreach (var (before, after) in cuts)
        {
            if (types.Find(before) is { } leading)
            {
                return new(after.EndsWith(')') && !after.Contains('(') ? after[..^1] : after, leading);
            }

            if (types.Find(after) is { } trailing)
            {
                return new(before, trailing);
            }
        }

        // "No dialogue" names no language.
        if (types.Find(text) is { } alone)
        {
            return new(alone);
        }

        var (rest, meant) = cuts.Count == 0 ? (text, "") : column.TypeFirst ? (cuts[0].After, cuts[0].Before) : cuts[^1];
        if (types.Nearest(meant) is not null || (meant.Length > 0 && column.Format is ValueFormat.Language && !column.Open))
        {
            complain(!column.Open, $"{Wording.Quote(meant)} is not a type for {column.Name}.{types.Advice(meant)}");
            return new(column.Open ? text : rest);
        }

        if (!column.Open)
        {
            var example = column.TypeFirst ? $"{types.Preferred[0]}, {text}" : $"{text}, {types.Preferred[0]}";
            complain(false, $"{Wording.Quote(text)} lacks its type, as in {Wording.Quote(example)}.{types.Advice("")}");
        }

        return new(text);
    }

    [GeneratedRegex(@"[,:(]| [-–] ")]
    private static partial Regex Divider();
}
