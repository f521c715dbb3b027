using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A text in the spelling that the catalogue keeps, and what is wrong with it if anything is.</summary>
internal readonly record struct Verdict(string Text, string? Complaint = null, bool IsError = false)
{
    public static Verdict Refuse(string text, string why) => new(text, why, IsError: true);
}

/// <summary>The rule of each <see cref="ValueFormat"/>, and the undoing of what Excel does to such values.</summary>
internal sealed partial class CellFormats(ValueParser parser)
{
    public Verdict Check(ProfileColumn column, Cell cell) => column.Format switch
    {
        ValueFormat.Year => Year(cell.Text),
        ValueFormat.Day => Day(Narrow(cell.Text)),
        ValueFormat.Duration or ValueFormat.Minutes =>
            Duration(cell with { Text = Narrow(cell.Text) }, bareIsMinutes: column.Format is ValueFormat.Minutes),
        ValueFormat.Ratio => Ratio(Narrow(cell.Text)),
        ValueFormat.Language => Language(cell.Text),
        ValueFormat.Url => Url(cell.Text),
        ValueFormat.Position when cell.Kind is CellKind.Date || DateOfPosition().IsMatch(cell.Text) => Verdict.Refuse(
            cell.Text,
            $"The spreadsheet program has turned a number such as 1/2 into the date {cell.Text}. "
            + "Format the column as text and type it again."),
        _ when cell.Kind is CellKind.Date && column.Path.Field is not (Field.Date or Field.Detail) => new(
            cell.Text,
            $"The workbook holds this as the date {cell.Text}. If that is not meant, format the column as text and type it again."),
        _ when column.Path.Field is { } field && DoubtOf(field, cell.Text) is { } doubt =>
            new(cell.Text, $"{Wording.Quote(cell.Text)}: {doubt}"),
        _ => new(cell.Text),
    };

    // East Asian keyboards type digits and signs in full width.
    private static string Narrow(string text) => FullWidth().Replace(text, wide => wide.Value.Normalize(NormalizationForm.FormKC));

    private string? DoubtOf(Field field, string text)
    {
        var holder = new Entity(EntityKind.Work) { Statements = { new(field, text) } };
        parser.Enrich(holder);
        return holder.Statements.Find(said => said.Doubt is not null)?.Doubt;
    }

    private Verdict Year(string text)
    {
        // A year in a cell that is formatted as a number is saved as 1,987 or 1987.00.
        var plain = text.Normalize(NormalizationForm.FormKC);
        if (WholeYear().Match(plain) is { Success: true } year)
        {
            return new(year.Result("$1$2$3"));
        }

        var meant = YearSpan.FromEdtf(parser.Parse(Field.Date, text).Code) is { } span ? $" Did you mean {span.From}?" : "";
        return Verdict.Refuse(text, $"Write one year in four digits, not {Wording.Quote(text)}.{meant}");
    }

    private Verdict Day(string text)
    {
        if (text.Length == 5 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var serial))
        {
            var day = DateTime.FromOADate(serial).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
            return new(day, $"{text} was read as Excel's number for {day}. If that is wrong, write the date as YYYY-MM-DD.");
        }

        var parsed = parser.Parse(Field.Date, text);
        if (parsed is { Doubt: null, Code: [_, _, _, _, '-', _, _, '-', _, >= '0' and <= '9'] })
        {
            return new(parsed.Code);
        }

        return Verdict.Refuse(text, $"{Wording.Quote(text)}: {parsed.Doubt ?? "Not a whole date."} Write it as YYYY-MM-DD.");
    }

    private Verdict Duration(Cell cell, bool bareIsMinutes)
    {
        const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var isBare = double.TryParse(cell.Text.Replace(',', '.'), Plain, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number);
        var text = isBare && cell.Text.AsSpan().ContainsAny('e', 'E') ? number.ToString(CultureInfo.InvariantCulture) : cell.Text;
        var parsed = parser.Parse(Field.Duration, text, bareIsMinutes ? "minutes" : null);
        var seconds = parsed.Code is null ? 0 : double.Parse(parsed.Code, CultureInfo.InvariantCulture);

        // Excel takes 24:00 for 24 hours, and shows a time whose format was lost as a fraction of a day.
        var hasNoUnit = cell.Kind is CellKind.Time && (text.Count(':') == 1 || parsed is { Code: null, Doubt: not null });
        if (hasNoUnit || (isBare && number is > 0 and < 0.5))
        {
            return Verdict.Refuse(
                text, $"The spreadsheet program holds {text} as a time of day, so its unit is not certain. Write it as \"24 minutes\".");
        }

        if (parsed.Code is null || (parsed.Doubt is not null && !isBare))
        {
            return Verdict.Refuse(
                text, $"{Wording.Quote(text)}: {parsed.Doubt ?? "Not a running time."} Write one time with its unit: \"24 minutes\".");
        }

        var spelt = seconds switch
        {
            _ when cell.Kind is not CellKind.Time && !bareIsMinutes => text,
            < 60 => $"{parsed.Code} seconds",
            60 => "1 minute",
            _ when seconds % 60 == 0 => FormattableString.Invariant($"{seconds / 60} minutes"),
            _ when isBare => $"{text} minutes",
            _ => text,
        };
        return new(spelt, parsed.Doubt is null ? null : $"{Wording.Quote(text)}: {parsed.Doubt}");
    }

    private Verdict Ratio(string text)
    {
        // Excel takes 4:3 for three minutes past four.
        if (RatioAsTime().Match(text) is { Success: true } time)
        {
            var width = time.Integer("h");
            if (time.Has("pm") && width < 12)
            {
                width += 12;
            }

            text = $"{width}:{time.Integer("m")}";
        }

        if (parser.Parse(Field.AspectRatio, text).Doubt is { } doubt)
        {
            return Verdict.Refuse(text, $"{Wording.Quote(text)}: {doubt}");
        }

        return new(text);
    }

    private Verdict Language(string text)
    {
        if (DoubtOf(Field.Language, text) is not { } doubt)
        {
            return new(text);
        }

        var terms = parser.Vocabularies.Get("languages").Terms;
        var nearest = Wording.Nearest(text, terms.Select(term => term.Label).Where(_ => text.Length > 3));
        var advice = nearest is null ? "" : $" Did you mean \"{terms.First(term => term.Label == nearest).Code}\" ({nearest})?";
        return Verdict.Refuse(text, $"{Wording.Quote(text)}: {doubt}{advice}");
    }

    private static Verdict Url(string text)
    {
        if (Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" && !text.Any(char.IsWhiteSpace))
        {
            return new(text);
        }

        return Verdict.Refuse(
            text, $"{Wording.Quote(text)} is not a web address. It must start with https:// or http:// and hold no spaces.");
    }

    [GeneratedRegex(@"[\uFF01-\uFF5E]")]
    private static partial Regex FullWidth();

    [GeneratedRegex(@"^([12])(?:[,.' ]?([0-9]{3})(?:[.,]0+)?|[.,]([0-9]{3})0*[Ee]\+?0*3)$")]
    private static partial Regex WholeYear();

    [GeneratedRegex(@"^(?<h>[0-9]{1,2}):(?<m>0[1-9]|[1-5][0-9])(:00)?( ?((?<pm>PM)|AM))?$", RegexOptions.IgnoreCase)]
    private static partial Regex RatioAsTime();

    [GeneratedRegex(@"^([0-9]{1,2}[-.] ?\p{L}{3}|\p{L}{3}-[0-9]{1,2}|[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2,4})$")]
    private static partial Regex DateOfPosition();
}
