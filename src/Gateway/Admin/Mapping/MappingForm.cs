using System.Globalization;
using Filmgate.Crosswalks;
using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

/// <summary>A text of a column, and the one to read in its place.</summary>
/// <param name="Column">Its place in <see cref="MappingForm.Columns"/>.</param>
/// <param name="Trouble">What is still wrong with it.</param>
internal sealed record CellMend(int Column, string From, string To, BadValue? Trouble = null);

/// <summary>What the mapping step shows and gets back. It holds all that was chosen, and is taken as a whole.</summary>
internal sealed class MappingForm
{
    private const int MostBadValues = 100;

    public List<ColumnChoice> Columns { get; } = [];

    public List<CellMend> Mends { get; } = [];

    public Dictionary<string, string> Constants { get; } = [];

    /// <summary>How many bad values have no place among <see cref="Mends"/>.</summary>
    public int MendsLeftOut { get; private set; }

    /// <summary>A mapping goes by sheet and heading, so the columns that several files have in common stand once.</summary>
    public static List<ColumnSurvey> ColumnsOf(SheetTrial trial)
    {
        var columns = new List<ColumnSurvey>();
        foreach (var sheet in trial.Sheets)
        {
            var earlier = columns.Where(column => column.Sheet == sheet.Sheet).Select(column => column.Heading).ToHashSet();
            columns.AddRange(sheet.Columns.Where(column =>
                !earlier.Contains(column.Heading) && !SheetHeader.IsExportColumn(column.Heading)));
        }

        return columns;
    }

    public static MappingForm Of(SheetTrial trial)
    {
        var form = new MappingForm();
        var columns = ColumnsOf(trial);
        foreach (var (place, column) in columns.Index())
        {
            form.Columns.Add(ColumnChoice.Of(column));
            form.Mends.AddRange(column.Mapping.Replace?.Select(pair => new CellMend(place, pair.Key, pair.Value)) ?? []);
        }

        foreach (var (target, text) in trial.Sheets.SelectMany(sheet => sheet.Chosen.Constants))
        {
            form.Constants[target] = text;
        }

        var bad = trial.BadValues.ToList();
        foreach (var value in bad.Take(MostBadValues))
        {
            form.Add(value, PlaceOf(value.First, trial, columns));
        }

        form.MendsLeftOut = Math.Max(0, bad.Count - MostBadValues);
        return form;
    }

    /// <exception cref="System.Text.Json.JsonException">The form is not one of ours.</exception>
    public static MappingForm Posted(IFormCollection posted)
    {
        var form = new MappingForm();
        string Text(string name) => CellText.Clean(posted[name].ToString());
        IEnumerable<string> Rows(string kind, string part) => Enumerable.Range(0, posted.Count)
            .Select(number => $"{kind}{number}")
            .TakeWhile(name => posted.ContainsKey($"{name}-{part}"));

        form.Columns.AddRange(Rows("column", "shown").Select(name => ColumnChoice.Posted(posted, name)));
        var isNewFilled = Text("mend-from").Length > 0 && Text("mend-to").Length > 0;
        foreach (var name in Rows("mend", "column").Concat(isNewFilled ? ["mend"] : []))
        {
            if (int.TryParse(Text($"{name}-column"), CultureInfo.InvariantCulture, out var column))
            {
                form.Mends.Add(new CellMend(column, Text($"{name}-from"), Text($"{name}-to")));
            }
        }

        foreach (var name in Rows("constant", "to").Where(name => Text($"{name}-to").Length > 0 && Text($"{name}-text").Length > 0))
        {
            form.Constants[Text($"{name}-to")] = Text($"{name}-text");
        }

        form.Mends.RemoveAll(mend => mend.Column < 0 || mend.Column >= form.Columns.Count);
        return form;
    }

    /// <param name="layout">Says where the headings are and which sheets are read.</param>
    public SheetMapping ToMapping(SheetMapping layout)
    {
        var columns = Columns.Select((column, place) => column with { Typed = column.Typed with { Replace = ReplacementsAt(place) } });

        // The entries of a repeated heading are taken in order, so all are needed once one is.
        var chosen = columns.GroupBy(column => (column.Shown.Sheet, Wording.Fold(column.Shown.Heading)))
            .Where(namesakes => namesakes.Any(column => column.IsChosen))
            .SelectMany(namesakes => namesakes.Select(column => column.ToMapping()));
        return layout with { Columns = [.. chosen], Constants = Constants };
    }

    private static int PlaceOf(SheetProblem problem, SheetTrial trial, List<ColumnSurvey> columns)
    {
        var own = trial.Sheets.SelectMany(sheet => sheet.Columns)
            .FirstOrDefault(column => column.File == problem.File && column.Sheet == problem.Sheet && column.Letter == problem.Letter);
        if (own is not null && columns.Contains(own))
        {
            return columns.IndexOf(own);
        }

        return columns.FindIndex(column => column.Sheet == problem.Sheet && column.Heading == own?.Heading);
    }

    private void Add(BadValue value, int column)
    {
        // A mend may have put one bad text in place of another.
        var earlier = Mends.FindIndex(mend => mend.Column == column && mend.To == value.Text);
        if (earlier >= 0)
        {
            Mends[earlier] = Mends[earlier] with { Trouble = value };
        }
        else if (column >= 0)
        {
            Mends.Add(new CellMend(column, value.Text, value.Text, value));
        }
    }

    private Dictionary<string, string>? ReplacementsAt(int column)
    {
        var replacements = new Dictionary<string, string>();
        foreach (var mend in Mends.Where(mend => mend.Column == column && mend.From != mend.To))
        {
            replacements[mend.From] = mend.To;
        }

        return replacements.Count > 0 ? replacements : null;
    }
}
