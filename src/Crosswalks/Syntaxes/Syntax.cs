using System.Text;
using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One record of a file that is not XML.</summary>
/// <param name="Original">As it stood in the file.</param>
/// <param name="Xml">What a stylesheet reads. Empty where the record has a fault.</param>
/// <param name="Line">The line on which it starts, or its number in a file that has no lines.</param>
internal sealed record SyntaxRecord(byte[] Original, byte[] Xml, int Line)
{
    /// <summary>The line of each element of the XML, in document order.</summary>
    public IReadOnlyList<int> Lines { get; init; } = [];

    /// <summary>What was wrong with it and could be mended, in sentences.</summary>
    public IReadOnlyList<string> Flaws { get; init; } = [];

    /// <summary>Why it cannot be read.</summary>
    public string? Fault { get; init; }
}

/// <summary>What stands before, between and after the records of a file.</summary>
internal sealed record ListMarks(string Opening, string Separator, string Closing);

/// <summary>A way to save records other than as XML. It turns each into XML for a format's stylesheets, and back.</summary>
internal abstract class Syntax
{
    /// <summary>How much of a file is looked at to tell what it is.</summary>
    public const int StartLength = 64 * 1024;

    private static readonly XmlWriterSettings Fragment = new()
    {
        Encoding = new UTF8Encoding(false),
        OmitXmlDeclaration = true,
        NewLineHandling = NewLineHandling.Entitize,
    };

    /// <summary>Its name for people.</summary>
    public abstract string Label { get; }

    public abstract string MediaType { get; }

    /// <summary>The endings that its files have, with their dots. The first is given to files that Filmgate writes.</summary>
    public abstract IReadOnlyList<string> Extensions { get; }

    /// <summary>Whether its XML is a standard too, which is then what the format writes unless a file's name says otherwise.</summary>
    public abstract bool HasXmlTwin { get; }

    public abstract ListMarks Marks { get; }

    /// <summary>Changes whenever the same bytes might give other XML.</summary>
    public abstract string Version { get; }

    /// <returns>Null for a format that is XML alone.</returns>
    /// <exception cref="CrosswalkException">The manifest names a syntax that does not exist.</exception>
    public static Syntax? Of(Manifest manifest, CrosswalkFile file) => manifest.SyntaxName switch
    {
        null or "xml" => null,
        "json" => new JsonSyntax(manifest),
        "iso2709" => new Iso2709Syntax(manifest.Namespace),
        var other => throw file.Mistake(1, $"\"{other}\" is not a syntax. Use xml, json or iso2709."),
    };

    /// <summary>The label of the syntax that a file is in, whatever its format; null for XML and all else.</summary>
    public static string? LabelOf(ReadOnlySpan<byte> start)
    {
        if (JsonSyntax.Begins(start))
        {
            return JsonSyntax.Name;
        }

        return Iso2709Syntax.Begins(start) ? Iso2709Syntax.Name : null;
    }

    public static bool IsMarkup(ReadOnlySpan<byte> start) => FileEncoding.WithoutUtf8Mark(start).TrimStart(" \t\r\n"u8).StartsWith("<"u8);

    /// <summary>Leaves the stream where it was. One that cannot seek gives nothing.</summary>
    public static byte[] StartOf(Stream file)
    {
        if (!file.CanSeek)
        {
            return [];
        }

        var position = file.Position;
        var start = new byte[Math.Min(file.Length - position, StartLength)];
        file.ReadExactly(start);
        file.Position = position;
        return start;
    }

    /// <summary>Whether a file that starts so holds records of this syntax's format.</summary>
    public abstract bool Holds(ReadOnlySpan<byte> start);

    /// <summary>Whether a file of this name is meant to be in this syntax, whatever it holds.</summary>
    public abstract bool Owns(string path);

    /// <summary>Streams the records of a file, which must be able to seek.</summary>
    /// <exception cref="FilmgateException">Before the first record: the file as a whole is unsound.</exception>
    public abstract IEnumerable<SyntaxRecord> Split(Stream file);

    /// <summary>The XML of a <see cref="SyntaxRecord.Original"/>.</summary>
    /// <exception cref="FilmgateException">It cannot be read.</exception>
    public abstract byte[] ToXml(byte[] original);

    /// <summary>What a write.xsl gave, as it is to stand between the <see cref="Marks"/>.</summary>
    /// <exception cref="FilmgateException">The syntax cannot hold it.</exception>
    public abstract byte[] FromXml(XElement record);

    /// <summary>The text without the characters that XML forbids.</summary>
    public static string XmlText(string text)
    {
        static bool IsAllowed(Rune letter) => !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value);

        return text.All(XmlConvert.IsXmlChar) ? text : string.Concat(text.EnumerateRunes().Where(IsAllowed));
    }

    protected static byte[] BytesOf(XElement record)
    {
        using var buffer = new MemoryStream();
        using (var writer = XmlWriter.Create(buffer, Fragment))
        {
            record.WriteTo(writer);
        }

        return buffer.ToArray();
    }
}
