using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// JSON: an array of objects, one object, or one to a line. A record is an object together with those that name it as their parent.
/// </summary>
internal sealed partial class JsonSyntax(Manifest manifest) : Syntax
{
    public const string Name = "JSON";

    private readonly XNamespace ns = manifest.Namespace;

    public override string Label => Name;

    public override string MediaType => "application/json";

    public override IReadOnlyList<string> Extensions { get; } = [".json", ".jsonl", ".ndjson"];

    public override bool HasXmlTwin => false;

    public override ListMarks Marks { get; } = new("[\n", ",\n", "\n]\n");

    public override string Version => "json 1";

    public static bool Begins(ReadOnlySpan<byte> start) => Opening().IsMatch(AsciiOf(start[..Math.Min(start.Length, 1024)]));

    /// <summary>An empty array has no signs. It is what an export of nothing gives, and so it is any format's.</summary>
    public override bool Holds(ReadOnlySpan<byte> start)
    {
        if (!Begins(start))
        {
            return false;
        }

        var text = AsciiOf(start);
        return manifest.Signs.Any(sign => text.Contains(sign, StringComparison.Ordinal)) || EmptyArray().IsMatch(text);
    }

    /// <summary>Settings and reports are JSON too.</summary>
    public override bool Owns(string path) => false;

    /// <summary>The file is read twice: first for the places and the parents of its objects, and then a record at a time.</summary>
    public override IEnumerable<SyntaxRecord> Split(Stream file)
    {
        var text = JsonObjects.InUtf8(file);
        var families = NewFamilies();
        families.Add(EntriesOf(text, path: ""));
        foreach (var family in families.All())
        {
            yield return RecordOf(family.ConvertAll(place => JsonObjects.At(text, place)));
        }
    }

    public JsonFamilies NewFamilies() => new(manifest.Ids, manifest.Parents);

    /// <exception cref="FilmgateException">While enumerating: the file is unsound.</exception>
    public IEnumerable<(JsonPlace Place, XElement Entry)> EntriesOf(Stream utf8, string path) =>
        JsonObjects.In(utf8, manifest.Collection).Select(found => (found.Place with { File = path }, JsonAsXml.Entry(found, ns)));

    public override byte[] ToXml(byte[] original) => RecordOf([.. JsonObjects.In(new MemoryStream(original), wrapper: null)]).Xml;

    public override byte[] FromXml(XElement record) => XmlAsJson.Entries(record);

    /// <summary>Only markup is looked for, which is ASCII. Without the zeros and the mark, UTF-16 is that too.</summary>
    private static string AsciiOf(ReadOnlySpan<byte> start) => Encoding.ASCII.GetString([.. start.ToArray().Where(IsAscii)]);

    private static bool IsAscii(byte unit) => unit is > 0 and < 0x80;

    public SyntaxRecord RecordOf(List<JsonObjectText> objects)
    {
        if (objects.Count == 0)
        {
            throw new FilmgateException("The JSON holds no object.");
        }

        using var original = new MemoryStream();
        foreach (var found in objects)
        {
            original.Write(original.Length == 0 ? "["u8 : ",\n"u8);
            original.Write(found.Bytes);
        }

        original.Write("]"u8);
        var line = objects[0].Place.Line;
        var record = new XElement(ns + "record", objects.Select(found => JsonAsXml.Entry(found, ns)));
        var isUtf8 = objects.TrueForAll(found => Utf8.IsValid(found.Bytes));
        return new SyntaxRecord(original.ToArray(), BytesOf(record), line)
        {
            Lines = [line, .. record.Descendants().Select(JsonAsXml.LineOf)],
            Flaws = isUtf8 ? [] : ["The JSON is not in UTF-8, and was read as Windows-1252."],
        };
    }

    [GeneratedRegex("""^\s*(\[\s*(\{|\]\s*$)|\{\s*")""")]
    private static partial Regex Opening();

    [GeneratedRegex(@"^\s*\[\s*\]\s*$")]
    private static partial Regex EmptyArray();
}
