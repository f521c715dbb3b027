using System.Globalization;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One record in ISO 2709: a leader, a directory with an entry for each field, and the fields.</summary>
internal sealed class Iso2709Record
{
    public const byte RecordEnd = 0x1D;
    public const byte FieldEnd = 0x1E;
    public const byte SubfieldStart = 0x1F;
    public const int LeaderLength = 24;
    public const int EntryLength = 12;

    private readonly byte[] bytes;
    private readonly int dataStart;
    private readonly List<string> flaws = [];
    private readonly MarcText text;

    /// <exception cref="FilmgateException">It has no leader or no directory.</exception>
    public Iso2709Record(byte[] bytes)
    {
        this.bytes = bytes;
        dataStart = Array.IndexOf(bytes, FieldEnd) + 1;
        if (dataStart <= LeaderLength + EntryLength || (dataStart - 1 - LeaderLength) % EntryLength != 0)
        {
            throw new FilmgateException("This is no whole ISO 2709 record: its leader or its directory of fields is damaged or missing.");
        }

        text = new MarcText(bytes.AsSpan(dataStart), saysUnicode: bytes[9] == 'a');
        if (text.Flaw is { } flaw)
        {
            flaws.Add(flaw);
        }

        if (!StatesOwnLength(bytes))
        {
            flaws.Add($"The leader gives the record's length as {Ascii(0, 5)}, but it has {bytes.Length} bytes.");
        }

        if (Number(bytes.AsSpan(12, 5)) != dataStart)
        {
            flaws.Add($"The leader gives the start of the fields as {Ascii(12, 5)}, but they start at {dataStart}.");
        }
    }

    /// <summary>What was wrong and has been mended. It is complete after <see cref="ToXml"/>.</summary>
    public IReadOnlyList<string> Flaws => flaws;

    /// <summary>Whether it has the length and the number of fields that its leader implies.</summary>
    public static bool IsAsStated(ReadOnlySpan<byte> record) =>
        StatesOwnLength(record) && Number(record[12..17]) == LeaderLength + ((record.Count(FieldEnd) - 1) * EntryLength) + 1;

    /// <exception cref="FilmgateException">Fields are missing.</exception>
    public XElement ToXml(XNamespace ns)
    {
        // Position 9 says what the text is in now.
        var record = new XElement(ns + "record", new XElement(ns + "leader", $"{Ascii(0, 9)}a{Ascii(10, 14)}"));
        foreach (var entry in Entries())
        {
            var content = bytes.AsSpan(entry.Start, entry.Length - 1);
            var tag = new XAttribute("tag", entry.Tag);
            if (entry.Tag.StartsWith("00", StringComparison.Ordinal) || IsLocalControlField(entry.Tag, content))
            {
                record.Add(new XElement(ns + "controlfield", tag, text.Decode(content)));
                continue;
            }

            record.Add(DataField(ns, tag, content));
        }

        if (text.HasGaps)
        {
            flaws.Add($"Some bytes mean nothing in {text.EncodingName}, and were read as \uFFFD.");
        }

        return record;
    }

    /// <summary>Such as Aleph's FMT.</summary>
    private static bool IsLocalControlField(string tag, ReadOnlySpan<byte> content) =>
        !tag.All(char.IsAsciiDigit) && !content.Contains(SubfieldStart);

    private static bool StatesOwnLength(ReadOnlySpan<byte> record) => record.Length > LeaderLength && Number(record[..5]) == record.Length;

    private static int Number(ReadOnlySpan<byte> digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;

    private static char Printable(byte unit) => unit is >= 0x20 and < 0x7F ? (char)unit : ' ';

    private string Ascii(int start, int length) => string.Concat(bytes.Skip(start).Take(length).Select(Printable));

    private XElement DataField(XNamespace ns, XAttribute tag, ReadOnlySpan<byte> content)
    {
        var headLength = content.IndexOf(SubfieldStart) is >= 0 and var found ? found : content.Length;
        var indicators = string.Concat(content[..Math.Min(headLength, 2)].ToArray().Select(Printable)).PadRight(2);
        var field = new XElement(ns + "datafield", tag, new XAttribute("ind1", indicators[0]), new XAttribute("ind2", indicators[1]));
        if (headLength > 2 && text.Decode(content[2..headLength]).Trim() is { Length: > 0 } stray)
        {
            flaws.Add($"Field {tag.Value} has text before its first subfield, which was read as $a.");
            field.Add(new XElement(ns + "subfield", new XAttribute("code", "a"), stray));
        }

        var subfields = content[headLength..];
        foreach (var range in subfields.Split(SubfieldStart))
        {
            if (subfields[range] is [var code, .. var value])
            {
                field.Add(new XElement(ns + "subfield", new XAttribute("code", Printable(code)), text.Decode(value)));
            }
        }

        return field;
    }

    private List<Entry> Entries()
    {
        List<Entry> stated = [];
        for (var at = LeaderLength; at < dataStart - 1; at += EntryLength)
        {
            stated.Add(new Entry(Ascii(at, 3), dataStart + Number(bytes.AsSpan(at + 7, 5)), Number(bytes.AsSpan(at + 3, 4))));
        }

        if (stated.TrueForAll(IsWholeField))
        {
            return stated;
        }

        var found = FieldsByTerminators();
        if (found.Count != stated.Count)
        {
            throw new FilmgateException(
                $"The ISO 2709 record is cut off or damaged: its directory lists {stated.Count} fields, and it has {found.Count}. "
                + "Export it again, or send the file again as binary data.");
        }

        flaws.Add("The directory gives wrong places for the fields, which were found by their terminators.");
        return [.. stated.Zip(found, (entry, field) => field with { Tag = entry.Tag })];
    }

    private bool IsWholeField(Entry entry) =>
        entry.Start >= dataStart && entry.Length > 0 && entry.Start < bytes.Length && bytes[entry.Start - 1] == FieldEnd
        && bytes.AsSpan(entry.Start).IndexOf(FieldEnd) == entry.Length - 1;

    /// <summary>Some systems end the last field with the record's terminator alone.</summary>
    private List<Entry> FieldsByTerminators()
    {
        List<Entry> fields = [];
        var start = dataStart;
        while (bytes.AsSpan(start).IndexOfAny(FieldEnd, RecordEnd) is >= 0 and var length && bytes[start] != RecordEnd)
        {
            fields.Add(new Entry("", start, length + 1));
            start += length + 1;
        }

        return fields;
    }

    /// <param name="Length">With the field's terminator.</param>
    private sealed record Entry(string Tag, int Start, int Length);
}
