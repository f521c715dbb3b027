using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// ISO 2709, in which libraries exchange MARC. Its XML is MARCXML. Records are found by their terminators and leaders, and never by the
/// length that they state, which is wrong after any change of encoding.
/// </summary>
internal sealed partial class Iso2709Syntax(XNamespace ns) : Syntax
{
    public const string Name = "ISO 2709";

    // A record may have 99,999 bytes, but library systems write longer ones for serials with many copies.
    private const int MostBytes = 16 * 1024 * 1024;

    private static readonly string[] OwnExtensions = [".mrc", ".marc", ".mrc8", ".iso2709", ".2709"];

    public override string Label => Name;

    public override string MediaType => "application/marc";

    public override IReadOnlyList<string> Extensions { get; } = [.. OwnExtensions, ".iso", ".dat", ".bin", ".utf8"];

    public override bool HasXmlTwin => true;

    public override ListMarks Marks { get; } = new("", "", "");

    public override string Version => "iso2709 1";

    /// <summary>A leader and its directory are looked for beyond the first byte, since the first record may be the broken one.</summary>
    public static bool Begins(ReadOnlySpan<byte> start)
    {
        var isOtherKind = IsMarkup(start) || start.StartsWith("PK"u8);
        return !isOtherKind && start.Contains(Iso2709Record.FieldEnd) && RecordStart().IsMatch(Encoding.Latin1.GetString(start));
    }

    public override bool Holds(ReadOnlySpan<byte> start) => Begins(start);

    public override bool Owns(string path) => OwnExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    public override IEnumerable<SyntaxRecord> Split(Stream file) =>
        Terminated(file).SelectMany(Parted).Select((original, index) => Read(original, index + 1));

    public override byte[] ToXml(byte[] original) => BytesOf(new Iso2709Record(original).ToXml(ns));

    public override byte[] FromXml(XElement record) => Iso2709Writer.Write(record);

    /// <summary>Each stretch up to a record terminator, without the line breaks and padding that transfers put between them.</summary>
    private static IEnumerable<byte[]> Terminated(Stream file)
    {
        List<byte> stretch = [];
        for (var next = file.ReadByte(); next >= 0; next = file.ReadByte())
        {
            var isPadding = next is < ' ' or 0xEF or 0xBB or 0xBF;
            if (stretch.Count == 0 && isPadding)
            {
                continue;
            }

            stretch.Add((byte)next);
            if (next == Iso2709Record.RecordEnd || stretch.Count == MostBytes)
            {
                yield return [.. stretch];
                stretch.Clear();
            }
        }

        if (stretch.Count > 0)
        {
            yield return [.. stretch];
        }
    }

    /// <summary>A record that was cut off has no terminator, so the next one starts in the same stretch.</summary>
    private static IEnumerable<byte[]> Parted(byte[] stretch)
    {
        if (Iso2709Record.IsAsStated(stretch))
        {
            return [stretch];
        }

        var starts = RecordStart().Matches(Encoding.Latin1.GetString(stretch)).Select(match => match.Index).Prepend(0).Distinct().ToList();
        return starts.Zip(starts.Skip(1).Append(stretch.Length), (start, end) => stretch[start..end])
            .Where(piece => piece.Any(unit => unit > ' '));
    }

    private SyntaxRecord Read(byte[] original, int number)
    {
        try
        {
            var record = new Iso2709Record(original);
            return new SyntaxRecord(original, BytesOf(record.ToXml(ns)), number) { Flaws = record.Flaws };
        }
        catch (FilmgateException error)
        {
            return new SyntaxRecord(original, [], number) { Fault = error.Message };
        }
    }

    [GeneratedRegex(@"[0-9 ]{5}[ -~][A-Za-z][ -~]{3}[0-9 ]{7}[ -~]{7}([0-9A-Za-z]{3}[0-9]{9})+\x1E", RegexOptions.NonBacktracking)]
    private static partial Regex RecordStart();
}
