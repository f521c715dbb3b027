using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// What a cell leaves open and its column shows: how values are parted, which way round dates are, and the unit of a number. A cell keeps
/// its text, and gets a <see cref="Cell.Separator"/> or a <see cref="Cell.Meaning"/>.
/// </summary>
internal static partial class ColumnHabits
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <param name="dayFirst">The order of day and month, if someone has said it.</param>
    /// <returns>What gives a cell of the column its reading. One that it already has stays.</returns>
    public static Func<Cell, Cell> Of(
        ProfileColumn column, string heading, IEnumerable<Cell> cells, ValueParser parser, bool? dayFirst = null)
    {
        var texts = cells.Where(cell => cell is { Kind: CellKind.Text, Text.Length: > 0 }).Select(cell => cell.Text);
        var separatorOf = Separators(column, texts, parser);
        var meaningOf = column.Path.Field switch
        {
            Field.Duration or Field.Length when column.Format is not ValueFormat.Minutes =>
                Measures(heading, [.. texts], parser.Amounts),
            _ when HoldsDates(column) => Dates(heading, [.. texts], dayFirst),
            _ => _ => null,
        };
        return cell => cell.Kind is not CellKind.Text
            ? cell
            : cell with { Separator = cell.Separator ?? separatorOf(cell.Text), Meaning = cell.Meaning ?? meaningOf(cell.Text) };
    }

    /// <summary>Whether other cells of its column could give this one another meaning than it has alone.</summary>
    public static bool DependsOnColumn(ProfileColumn column, string text)
    {
        if (column.Path.Field is Field.Duration or Field.Length)
        {
            return WithM().IsMatch(text) || MayBeHours(text);
        }

        return HoldsDates(column) && (InOrder(text, dayFirst: true) is not null || OpenRange(text) is not null);
    }

    private static bool MayBeHours(string text) => Clock().Match(text).Integer("a") is >= 1 and <= 4;

    private static bool HoldsDates(ProfileColumn column) =>
        column is { Format: ValueFormat.Day } or { Format: ValueFormat.Text, Path.Field: Field.Date };

    private static Func<string, string?> Separators(ProfileColumn column, IEnumerable<string> texts, ValueParser parser)
    {
        if (!column.Repeatable || column.Format is ValueFormat.Url)
        {
            return _ => null;
        }

        // In "VHS; Master|DVD; Access copy" the semicolons are within the values.
        var cells = texts.ToList();
        var barred = cells.Select(cell => RepeatedValues.Outside(cell, "|")).Where(parts => parts.Count > 1).SelectMany(parts => parts);
        if (barred.Select(part => RepeatedValues.Outside(part, ";").Count > 1 ? 1 : -1).Sum() > 0)
        {
            return _ => "|";
        }

        if (!cells.Exists(cell => CommaLists.MayBeList(cell, column)))
        {
            return _ => null;
        }

        var isList = new CommaLists(parser.Vocabularies).Judge(column, cells);
        return cell => isList(cell) ? "," : null;
    }

    private static Func<string, string?> Dates(string heading, List<string> cells, bool? dayFirst)
    {
        dayFirst ??= IsDayFirst(heading, cells);
        var pairs = cells.Select(cell => YearAndNumber().Match(cell)).Where(pair => pair.Success).ToList();
        var ranges = pairs.FindAll(pair => pair.Integer("n") > 12 || pair.Groups["divider"].Value is "–");
        var showsMonths = pairs.Exists(pair => pair.Integer("n") <= 12 && FilmDates.AsShortRange(pair.Value) is null)
            || cells.Exists(cell => IsoDay().IsMatch(cell));
        return cell =>
        {
            if (OpenRange(cell) is not { } range)
            {
                return InOrder(cell, dayFirst);
            }

            var month = $"{cell[..4]}-{cell[5..].PadLeft(2, '0')}";
            var hasRangesLikeIt = ranges.Exists(other => other.Value[4] == cell[4]);
            return (showsMonths, ranges.Count > 0) switch
            {
                (false, true) => range,
                (true, true) when hasRangesLikeIt => $"{month} or {range}",
                (true, _) when cell != month => month,
                _ => null,
            };
        };
    }

    /// <summary>The range that a text such as 2006-10 could be as well as a month.</summary>
    private static string? OpenRange(string text)
    {
        var pair = YearAndNumber().Match(text);
        return pair.Integer("n") <= 12 && pair.Groups["divider"].Value is "-" or "/" ? FilmDates.AsShortRange(text) : null;
    }

    /// <summary>
    /// One 24/05/2016 shows how to read every 03/05/2016 of its column, and so does a heading with DD/MM. Dates with dots have the day
    /// first. Null if nothing shows it.
    /// </summary>
    private static bool? IsDayFirst(string heading, List<string> cells)
    {
        var dates = cells.Select(cell => YearLast().Match(cell)).Where(date => date.Success).ToList();
        var showsDayFirst = dates.Exists(date => date.Integer("a") > 12 && date.Integer("b") <= 12);
        var showsMonthFirst = dates.Exists(date => date.Integer("b") > 12 && date.Integer("a") <= 12);
        return (showsDayFirst, showsMonthFirst) switch
        {
            (true, false) => true,
            (false, true) => false,
            (false, false) when DatePattern().Match(heading) is { Success: true } pattern => pattern.Has("day"),
            (false, false) when dates.TrueForAll(date => date.Value.Contains('.')) => true,
            _ => null,
        };
    }

    private static string? InOrder(string text, bool? dayFirst)
    {
        var date = YearLast().Match(text);
        var first = date.Integer("a");
        var second = date.Integer("b");
        if (dayFirst is null || first is 0 or > 12 || second is 0 or > 12)
        {
            return null;
        }

        var year = date.Integer("y");
        return dayFirst.Value ? $"{year}-{second:00}-{first:00}" : $"{year}-{first:00}-{second:00}";
    }

    private static Func<string, string?> Measures(string heading, List<string> cells, Amounts amounts)
    {
        var units = HeadingWord().Matches(heading).Select(word => amounts.UnitOf(word.Value))
            .Where(unit => unit is "hours" or "minutes" or "seconds" or "milliseconds" or "metres" or "feet" or Amount.MinutesOrMetres)
            .ToList();
        var stated = units is [var only] ? only : null;
        var all = cells.SelectMany(amounts.In).ToList();
        var hasTimes = all.Exists(amount => amount.IsTime) || cells.Exists(cell => cell.Contains(':', StringComparison.Ordinal));
        var unitOfM = (hasTimes, all.Exists(amount => amount.IsLength)) switch
        {
            (true, false) => "minutes",
            (false, true) => "metres",
            _ => null,
        };

        // One 12:30 shows that 3:10 is no three hours.
        var clockUnit = ClockPattern().Match(heading) switch
        {
            { Success: true } pattern when pattern.Has("hours") => "hours",
            { Success: true } => "minutes",
            _ when cells.Exists(cell => Clock().Match(cell).Integer("a") > 5) => "minutes",
            _ => null,
        };
        return cell => cell switch
        {
            _ when stated is not null && Bare().IsMatch(cell) => $"{cell} {stated}",
            _ when unitOfM is not null && WithM().Match(cell) is { Success: true } measure => $"{measure.Groups["n"].Value} {unitOfM}",
            _ when clockUnit is "hours" && Clock().IsMatch(cell) => $"{cell} hours",
            _ when clockUnit is "minutes" && MayBeHours(cell) => $"{cell} minutes",
            _ => null,
        };
    }

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})[-./] ?(?<b>[0-9]{1,2})[-./] ?(?<y>[12][0-9]{3})( 0?0:00(:00)?| 12:00(:00)? AM)?$")]
    private static partial Regex YearLast();

    [GeneratedRegex("^[12][0-9]{3}(?<divider>[-/–])(?<n>[0-9]{1,2})$")]
    private static partial Regex YearAndNumber();

    [GeneratedRegex("^[12][0-9]{3}[-/][0-9]{1,2}[-/][0-9]{1,2}")]
    private static partial Regex IsoDay();

    [GeneratedRegex(@"\b((?<day>dd|tt|jj|gg)[-./]mm|mm[-./]dd)[-./][yjaår]{2}", Options)]
    private static partial Regex DatePattern();

    [GeneratedRegex(@"(?<![:\p{L}])((?<hours>hh?):mm|(mm?|min):(ss|sec|sek))(?![:\p{L}])", Options)]
    private static partial Regex ClockPattern();

    // The words of DurationSeconds too, but not the s of Duration(s).
    [GeneratedRegex(@"(?!(?<=\p{L}\()s\))(?:\p{Lu}?\p{Ll}+|\p{Lu}+)")]
    private static partial Regex HeadingWord();

    [GeneratedRegex("^[0-9][0-9., ]*$")]
    private static partial Regex Bare();

    [GeneratedRegex("^(?<n>[12]?[0-9]{1,2}) ?m$", Options)]
    private static partial Regex WithM();

    [GeneratedRegex("^(?<a>[0-9]{1,3}):[0-5][0-9]$")]
    private static partial Regex Clock();
}
