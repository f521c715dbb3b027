using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Writes a MARCXML record as ISO 2709, in UTF-8.</summary>
internal static class Iso2709Writer
{
    private const int MostFieldBytes = 9_999;
    private const int MostRecordBytes = 99_999;
    private const char FieldEnd = (char)Iso2709Record.FieldEnd;
    private const char SubfieldStart = (char)Iso2709Record.SubfieldStart;

    /// <exception cref="FilmgateException">The record or one of its fields is too long.</exception>
    public static byte[] Write(XElement record)
    {
        var directory = new StringBuilder();
        List<byte> data = [];
        foreach (var field in record.Elements().Where(element => element.Name.LocalName != "leader"))
        {
            var tag = Fixed(field, "tag", 3);
            var content = Encoding.UTF8.GetBytes(ContentOf(field) + FieldEnd);
            EnsureFits($"Field {tag}", content.Length, MostFieldBytes);
            directory.Append(FormattableString.Invariant($"{tag}{content.Length:D4}{data.Count:D5}"));
            data.AddRange(content);
        }

        var dataStart = Iso2709Record.LeaderLength + directory.Length + 1;
        var length = dataStart + data.Count + 1;
        EnsureFits("The record", length, MostRecordBytes);
        var given = (record.Element(record.Name.Namespace + "leader")?.Value ?? "").PadRight(Iso2709Record.LeaderLength);
        var head = FormattableString.Invariant($"{length:D5}{given[5..9]}a22{dataStart:D5}{given[17..20]}4500{directory}{FieldEnd}");
        return [.. Encoding.ASCII.GetBytes(head), .. data, Iso2709Record.RecordEnd];
    }

    private static string ContentOf(XElement field)
    {
        if (field.Name.LocalName == "controlfield")
        {
            return field.Value;
        }

        var subfields = field.Elements().Select(subfield => SubfieldStart + Fixed(subfield, "code", 1) + subfield.Value);
        return Fixed(field, "ind1", 1) + Fixed(field, "ind2", 1) + string.Concat(subfields);
    }

    private static string Fixed(XElement element, string attribute, int length) =>
        (element.Attribute(attribute)?.Value ?? "").PadRight(length)[..length];

    private static void EnsureFits(string what, int length, int most)
    {
        if (length > most)
        {
            throw new FilmgateException($"{what} has {length} bytes, and ISO 2709 holds at most {most}. Write it as MARCXML.");
        }
    }
}
