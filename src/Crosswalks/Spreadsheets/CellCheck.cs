using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

internal sealed record Complaint(bool IsError, string Message);

/// <summary>A value in the spelling that the catalogue keeps, and what is wrong with it.</summary>
internal readonly record struct CheckedValue(CellValue Value, List<Complaint> Complaints);

/// <summary>Checks one value of a cell against its column's types, terms and format.</summary>
internal sealed partial class CellCheck(ValueParser parser)
{
    private const int MostRemembered = 20_000;

    private readonly CellFormats formats = new(parser);

    // A sheet repeats its slips in thousands of rows, and finding the nearest term is slow.
    private readonly Dictionary<(ProfileColumn, Cell), CheckedValue> faulty = [];

    public CheckedValue Check(ProfileColumn column, Cell cell)
    {
        if (faulty.TryGetValue((column, cell), out var known))
        {
            return known;
        }

        var complaints = new List<Complaint>();
        var outcome = new CheckedValue(Judge(column, cell, complaints), complaints);
        if (complaints.Count > 0 && faulty.Count < MostRemembered)
        {
            faulty[(column, cell)] = outcome;
        }

        return outcome;
    }

    private CellValue Judge(ProfileColumn column, Cell cell, List<Complaint> complaints)
    {
        if (cell.Kind is CellKind.Error)
        {
            complaints.Add(new(IsError: true, $"The cell's formula failed ({cell.Text}). Mend it, or type the value."));
            return new(cell.Text);
        }

        var (text, type) = column.TypeList.IsEmpty ? new CellValue(cell.Text) : SplitType(column, cell.Text, complaints);
        var verdict = column.TermList.IsEmpty ? formats.Check(column, cell with { Text = text }) : Term(column, text);
        if (verdict.Complaint is not null)
        {
            complaints.Add(new(verdict.IsError && !column.Open, verdict.Complaint));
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

    private static CellValue SplitType(ProfileColumn column, string text, List<Complaint> complaints)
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

        if (cuts.Count > 0)
        {
            var meant = column.TypeFirst ? cuts[0].Before : cuts[^1].After;
            var rest = column.TypeFirst ? cuts[0].After : cuts[^1].Before;
            if (types.Nearest(meant) is not null || (column.Format is ValueFormat.Language && !column.Open))
            {
                complaints.Add(new(!column.Open, $"{Wording.Quote(meant)} is not a type for {column.Name}.{types.Advice(meant)}"));
                return new(column.Open ? text : rest);
            }
        }

        if (!column.Open)
        {
            var example = Wording.Quote(RecordView.Shown(column, new CellValue(text, types.Preferred[0])));
            complaints.Add(new(IsError: false, $"{Wording.Quote(text)} lacks its type, as in {example}.{types.Advice("")}"));
        }

        return new(text);
    }

    [GeneratedRegex(@"[,:(]| [-–] ")]
    private static partial Regex Divider();
}
