using System.Buffers;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

internal sealed record Complaint(bool IsError, string Message);

/// <summary>A value in the spelling that the catalogue keeps, and what is wrong with it.</summary>
internal readonly record struct CheckedValue(CellValue Value, List<Complaint> Complaints);

/// <summary>Checks one value of a cell against its column's types, terms and format.</summary>
internal sealed partial class CellCheck(ValueParser parser)
{
    private const int MostRemembered = 20_000;

    private static readonly SearchValues<char> OfNumber = SearchValues.Create("0123456789., ");

    private readonly CellFormats formats = new(parser);
    private readonly CellTerms terms = new(parser);

    // A sheet repeats its slips in thousands of rows, and finding the nearest term is slow.
    private readonly Dictionary<(ProfileColumn, Cell), CheckedValue> faulty = [];

    private readonly HashSet<(string File, string? Sheet, ProfileColumn Column)> withLists = [];

    public ValueParser Parser => parser;

    /// <summary>True once for a column of a sheet, so that a reading which holds for all its rows is told once.</summary>
    public bool FirstListIn(Sheet sheet, ProfileColumn column) => withLists.Add((sheet.File, sheet.Name, column));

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

        var meant = cell.Meaning ?? cell.Text;
        var (text, type) = column.TypeList.IsEmpty ? new CellValue(meant) : SplitType(column, meant, complaints);
        var verdict = new Verdict(text);
        if (column.TermList.IsEmpty || column.OpenTerms)
        {
            verdict = formats.Check(column, cell with { Text = text });
        }

        if (!column.TermList.IsEmpty && verdict.Complaint is null)
        {
            verdict = terms.Check(column, verdict.Text, type);
        }

        if (verdict.Complaint is not null && !IsExcused(column, verdict, text))
        {
            complaints.Add(new(verdict.IsError && !column.Open, verdict.Complaint));
        }

        // A day is kept in one spelling, since it need not go to a field that has a code.
        return cell.Meaning is null || column.Format is ValueFormat.Day ? new(verdict.Text, type) : AsMeant(column, cell, cell.Meaning);
    }

    /// <summary>Where any text is taken, nothing is wrong with "unknown", nor with a length that goes to its own field.</summary>
    private bool IsExcused(ProfileColumn column, Verdict verdict, string text)
    {
        if (verdict.IsError && !column.Open)
        {
            return false;
        }

        return parser.IsPlaceholder(text)
            || (column.Path.Field is { } field && parser.AsOtherMeasure(parser.Parse(new Statement(field, text))) is { Doubt: null });
    }

    private CellValue AsMeant(ProfileColumn column, Cell cell, string meaning)
    {
        if (column.Path.Field is not { } field)
        {
            return new(cell.Text);
        }

        var isNumber = field is Field.Duration or Field.Length && !cell.Text.AsSpan().ContainsAnyExcept(OfNumber);
        return new(cell.Text) { Parsed = parser.Parse(field, meaning), Unit = isNumber ? meaning[cell.Text.Length..].Trim() : null };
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
