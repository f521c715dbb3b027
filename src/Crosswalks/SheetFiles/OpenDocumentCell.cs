using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Filmgate.Crosswalks;

/// <summary>Reads a cell of an OpenDocument sheet. It has its value, and the text that was shown for it in the author's language.</summary>
internal static partial class OpenDocumentCell
{
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const string LibreOffice = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private const int MostSpaces = 100;

    public static Cell Read(XmlReader cell)
    {
        var type = cell.GetAttribute("value-type", Office);
        var hasFailed = cell.GetAttribute("value-type", LibreOffice) is "error";
        var value = cell.GetAttribute($"{type}-value", Office) ?? cell.GetAttribute("value", Office) ?? "";
        var shown = Shown(cell);
        if (hasFailed)
        {
            return new Cell(shown, CellKind.Error);
        }

        var typed = type switch
        {
            "float" => Number(value, shown),
            "date" => Date(value, shown),
            "time" => Time(value, shown),
            "boolean" => new Cell(value.ToUpperInvariant()),
            _ => null,
        };
        return typed ?? Cell.Saved(shown.Length > 0 ? shown : CellText.Clean(value));
    }

    private static string Shown(XmlReader cell)
    {
        var depth = cell.Depth;
        var isEmpty = cell.IsEmptyElement;
        var text = new StringBuilder();
        while (!isEmpty && cell.Read() && cell.Depth > depth)
        {
            if (cell.NodeType is not XmlNodeType.Element)
            {
                // The space between paragraphs only lays out the file.
                text.Append(cell.Depth > depth + 1 && cell.NodeType is not XmlNodeType.Comment ? Layout().Replace(cell.Value, " ") : "");
            }
            else if (cell.NamespaceURI is not Text)
            {
                // A comment or a picture.
                cell.PassOver();
            }
            else
            {
                text.Append(TextFor(cell));
            }
        }

        return CellText.Clean(text.ToString());
    }

    private static string TextFor(XmlReader element) => element.LocalName switch
    {
        "p" or "h" or "line-break" => "\n",
        "tab" => "\t",
        "s" when int.TryParse(element.GetAttribute("c", Text), CultureInfo.InvariantCulture, out var count) =>
            new string(' ', Math.Clamp(count, 1, MostSpaces)),
        "s" => " ",
        _ => "",
    };

    // An inventory number such as 0042 is stored as 42 with a format of zeros.
    private static Cell? Number(string value, string shown)
    {
        if (!double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        var plain = number.ToString("0.##########", CultureInfo.InvariantCulture);
        return new Cell(shown.TrimStart('0') == plain ? shown : plain);
    }

    private static Cell? Date(string value, string shown)
    {
        if (!DateTimeOffset.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment))
        {
            return null;
        }

        var year = moment.ToString("yyyy", CultureInfo.InvariantCulture);
        var parts = Part().Matches(shown).Select(part => part.Value).ToList();
        var pattern = parts.Count switch
        {
            1 when parts[0] == year => "yyyy",
            2 when moment.Day == 1 && (parts.Contains(year) || parts[1] == year[2..]) => "yyyy-MM",
            _ when moment.TimeOfDay == TimeSpan.Zero => "yyyy-MM-dd",
            _ => "yyyy-MM-ddTHH:mm:ss",
        };
        return new Cell(moment.ToString(pattern, CultureInfo.InvariantCulture), CellKind.Date);
    }

    private static Cell? Time(string value, string shown)
    {
        if (Span().Match(value) is not { Success: true } span)
        {
            return null;
        }

        var seconds = (span.Number("d") * 86400) + (span.Number("h") * 3600) + (span.Number("m") * 60) + span.Number("s");
        var time = TimeSpan.FromSeconds(seconds);
        var parts = Part().Matches(shown).Select(part => part.Value).Where(part => char.IsDigit(part[0])).ToList();

        // 24:00 is shown both for 24 hours and, as minutes and seconds, for 24 minutes.
        var showsOnlyHoursAndMinutes = parts.Count == 2 && parts[1] == time.Minutes.ToString("00", CultureInfo.InvariantCulture)
            && (time.TotalHours >= 1 || parts[0].Trim('0').Length == 0) && parts[0] != $"{(long)time.TotalMinutes}";
        return Cell.Time(time, showsSeconds: !showsOnlyHoursAndMinutes);
    }

    [GeneratedRegex(@"\s*[\n\t]\s*")]
    private static partial Regex Layout();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Part();

    [GeneratedRegex(@"^P(?:(?<d>[0-9]{1,5})D)?T(?:(?<h>[0-9]{1,7})H)?(?:(?<m>[0-9]{1,7})M)?(?:(?<s>[0-9]{1,9}(?:\.[0-9]+)?)S)?$")]
    private static partial Regex Span();
}
