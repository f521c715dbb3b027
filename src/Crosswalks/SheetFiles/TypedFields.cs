using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>One value of a database's field.</summary>
/// <param name="Type">The role, or the kind of title, language or measure, that another field gives it.</param>
internal sealed record FieldValue(string Field, Cell Cell, string? Type = null);

/// <summary>
/// Fields that repeat in step, such as credit.name and credit.type. A cell cannot keep them in step, so each role or type gets a column.
/// </summary>
internal static partial class TypedFields
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The values, each with the type, unit, article and last date that stand at its place in the fields beside it.</summary>
    /// <param name="values">With the empty ones, which hold the places.</param>
    public static List<FieldValue> Paired(List<FieldValue> values)
    {
        var byField = values.ToLookup(value => value.Field);
        var paired = new List<FieldValue>();
        var used = new HashSet<string>();
        foreach (var field in byField)
        {
            var main = Main().Match(field.Key);
            var types = Beside(main, "type", "role", "function", "credit_type", "Funktion", "Rolle", "fonction");
            var units = Beside(main, "unit");
            var articles = Beside(main, "article");
            var ends = Beside(FirstDate().Match(field.Key), "end");
            foreach (var (index, value) in field.Index())
            {
                var cell = WithArticle(value.Cell, articles(index));
                cell = WithUnit(cell, units(index));
                cell = WithEnd(cell, ends(index));
                paired.Add(value with { Cell = cell, Type = value.Type ?? types(index) });
            }
        }

        return paired.FindAll(value => !used.Contains(value.Field));

        Func<int, string?> Beside(Match main, params string[] endings)
        {
            var stem = main.Groups["stem"].Value;
            var found = byField.Where(_ => main.Success).FirstOrDefault(other => endings.Any(end => Wording.Same(other.Key, stem + end)));

            // With more values than the field that it speaks of, it stays a column of its own, so that none is lost.
            if (found is null || found.Count() > byField[main.Value].Count())
            {
                return _ => null;
            }

            used.Add(found.Key);
            return index => found.ElementAtOrDefault(index)?.Cell.Text is { Length: > 0 } text ? text : null;
        }
    }

    /// <summary>
    /// The values of one record under their headings. Its first title is the title, whatever its type, and no other shares that cell.
    /// </summary>
    public static IEnumerable<(string Heading, Cell Cell)> Headed(IEnumerable<FieldValue> values)
    {
        var hasTitle = false;
        var titleTypes = new HashSet<string>();
        foreach (var (field, cell, type) in values.Where(value => value.Cell.Text.Length > 0))
        {
            var isTitle = field.Equals("title", StringComparison.OrdinalIgnoreCase);
            if (isTitle && !hasTitle)
            {
                hasTitle = true;
                yield return (field, cell);
                yield return ($"{field}.type", new Cell(type ?? ""));
                continue;
            }

            // Only the column of other titles takes several.
            var isOther = isTitle && (type is null || !titleTypes.Add(type));
            var kind = isOther ? "Other title" : type;
            yield return (kind is null ? field : $"{kind} ({field.Replace(".value", "", StringComparison.Ordinal)})", cell);
        }
    }

    private static Cell WithArticle(Cell title, string? article)
    {
        if (article is null || title.Text.Length == 0)
        {
            return title;
        }

        return new Cell(article[^1] is '\'' or '’' ? article + title.Text : $"{article} {title.Text}");
    }

    private static Cell WithEnd(Cell start, string? end) => end is null || end == start.Text ? start : new Cell($"{start.Text}/{end}");

    private static Cell WithUnit(Cell number, string? unit)
    {
        if (unit is null || number.Text.Length == 0)
        {
            return number;
        }

        // In a unit such as min.sec, 149.3 is 149 minutes and 30 seconds.
        var cell = new Cell($"{number.Text} {unit}");
        var clock = MinutesAndSeconds().Match(cell.Text);
        return clock.Success ? cell with { Meaning = $"{clock.Groups["m"]} min {clock.Groups["s"].Value.PadRight(2, '0')} s" } : cell;
    }

    // The role of a member of the cast is the part that they play.
    [GeneratedRegex(
        @"^(?<stem>(.*[.:])?(title|language|creator|author))$|^(?<stem>(.*\.)?dimension)\.value$"
        + @"|^(?!cast|actor|darsteller|besetzung)(?<stem>(.*\.)?credit|.*:)[.:](name|nom|naam|namn|nome|nombre|person|title|titel)$",
        Options)]
    private static partial Regex Main();

    [GeneratedRegex("^(?<stem>.*date)[._]start$", Options)]
    private static partial Regex FirstDate();

    [GeneratedRegex("^(?<m>[0-9]+)[.,](?<s>[0-5][0-9]?) min[.,:] ?se[ck]$", Options)]
    private static partial Regex MinutesAndSeconds();
}
