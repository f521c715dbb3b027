using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads FileMaker's FMPXMLRESULT: a list of fields, and rows in which a repeating or related field has several values.</summary>
internal static partial class FileMakerReader
{
    /// <param name="reader">At the root.</param>
    public static Sheet Read(string file, XmlReader reader)
    {
        var table = new FieldTable(file);
        var fields = new List<(string Name, bool IsDate)>();
        var dateFormat = "";
        foreach (var element in reader.Within())
        {
            switch (element.LocalName)
            {
                case "ERRORCODE" when element.WholeText() is not ("0" or "") and var code:
                    throw new FilmgateException($"The file holds FileMaker's error {code} in place of records. Export them again.");
                case "DATABASE":
                    dateFormat = element.GetAttribute("DATEFORMAT") ?? "";
                    break;
                case "FIELD":
                    fields.Add((CellText.Clean(element.GetAttribute("NAME") ?? ""), element.GetAttribute("TYPE") is "DATE" or "TIMESTAMP"));
                    break;
                case "ROW":
                    table.Add(Values(element, fields, dateFormat));
                    break;
            }
        }

        return table.ToSheet();
    }

    private static List<FieldValue> Values(XmlReader row, List<(string Name, bool IsDate)> fields, string dateFormat)
    {
        var line = ((IXmlLineInfo)row).LineNumber;
        var columns = row.Children().Select(column => column.Children().Select(data => data.WholeText()).ToList()).ToList();
        if (columns.Count != fields.Count)
        {
            throw new FilmgateException($"The row in line {line} has {columns.Count} columns, but there are {fields.Count} fields.");
        }

        var values = new List<FieldValue>();
        foreach (var ((name, isDate), texts) in fields.Zip(columns))
        {
            values.AddRange(texts.Select(text => new FieldValue(name, new Cell(text) { Meaning = isDate ? Day(text, dateFormat) : null })));
        }

        return TypedFields.Paired(values);
    }

    /// <summary>The file says whether the day or the month is first.</summary>
    private static string? Day(string text, string format)
    {
        var date = YearLast().Match(text);
        if (!date.Success || format is not ['d' or 'D' or 'm' or 'M', ..])
        {
            return null;
        }

        var isDayFirst = format[0] is 'd' or 'D';
        var day = date.Integer(isDayFirst ? "a" : "b");
        var month = date.Integer(isDayFirst ? "b" : "a");
        return month > 12 ? null : string.Create(CultureInfo.InvariantCulture, $"{date.Integer("y")}-{month:00}-{day:00}");
    }

    [GeneratedRegex("^(?<a>[0-9]{1,2})[-./](?<b>[0-9]{1,2})[-./](?<y>[12][0-9]{3})(?: |$)")]
    private static partial Regex YearLast();
}
