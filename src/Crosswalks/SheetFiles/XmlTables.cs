using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>XML that is a table with an archive's own fields, and so needs a mapping where a standard's XML needs a crosswalk.</summary>
internal static partial class XmlTables
{
    /// <summary>How much of a file shows what it is.</summary>
    public const int StartLength = 8192;

    private enum Kind
    {
        None,
        FileMaker,
        Adlib,
        OpenDocument,
    }

    public static bool Holds(string text) => KindOf(text) is not Kind.None;

    /// <summary>The encoding that the XML declaration names, for a file that is not in UTF-8.</summary>
    public static string? DeclaredEncoding(byte[] content)
    {
        var name = Declaration().Match(Encoding.Latin1.GetString(content, 0, Math.Min(content.Length, 200))).Groups[1].Value;
        return name.Length == 0 || name.StartsWith("utf", StringComparison.OrdinalIgnoreCase) || Utf8.IsValid(content) ? null : name;
    }

    /// <exception cref="FilmgateException">The XML is damaged, or reports an error in place of records.</exception>
    public static List<Sheet> Read(string file, string text)
    {
        // FileMaker writes the control characters of its fields as they are, and as references.
        var settings = SafeXml.Settings();
        settings.CheckCharacters = false;
        try
        {
            var xml = Control().Replace(text.TrimStart(), control => control.Value is "\v" or "\u001D" ? "&#10;" : "");
            using var reader = XmlReader.Create(new StringReader(xml), settings);
            reader.MoveToContent();
            var sheets = KindOf(text) switch
            {
                Kind.FileMaker => [FileMakerReader.Read(file, reader)],
                Kind.Adlib => [AdlibReader.Read(file, reader)],
                _ => OpenDocumentReader.Read(file, reader),
            };

            // A second export that was appended to the first must not go unnoticed.
            while (reader.Read())
            {
            }

            return sheets;
        }
        catch (XmlException fault)
        {
            throw new FilmgateException($"The file is not well-formed XML: {fault.Message} Export it again.", fault);
        }
    }

    private static Kind KindOf(string text)
    {
        var start = text[..Math.Min(text.Length, StartLength)];
        var root = Root().Match(start);
        return root.Groups["name"].Value switch
        {
            "FMPXMLRESULT" => Kind.FileMaker,
            "adlibXML" => Kind.Adlib,
            "recordList" or "record" when Priref().IsMatch(start) => Kind.Adlib,
            "document" when start.Contains("urn:oasis:names:tc:opendocument:", StringComparison.Ordinal) => Kind.OpenDocument,
            _ => Kind.None,
        };
    }

    [GeneratedRegex(
        @"\A\s*(?:(?:<\?[^>]*>|(?><!--.*?-->)|<!DOCTYPE[^>\[]*(?:\[[^\]]*\])?\s*>)\s*)*<(?:\w+:)?(?<name>\w+)", RegexOptions.Singleline)]
    private static partial Regex Root();

    // The number that Adlib gives each record.
    [GeneratedRegex(@"<record\s[^>]*\bpriref\s*=|<priref[\s>]")]
    private static partial Regex Priref();

    [GeneratedRegex("""\A\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F]")]
    private static partial Regex Control();
}
