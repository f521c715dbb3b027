using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Schema;

namespace Filmgate.Gateway;

/// <summary>
/// Copies a harvested record byte for byte, except that its root is made to name the schema that ListMetadataFormats gives.
/// </summary>
internal static partial class OriginalRoot
{
    public static void Copy(ReadOnlySpan<byte> original, string space, string schema, XmlBuffer output)
    {
        var end = EndOfStartTag(original);
        var tag = Encoding.UTF8.GetString(original[..end]);
        if (tag.Contains($"{space} {schema}", StringComparison.Ordinal) && tag.Contains(" xsi:schemaLocation=", StringComparison.Ordinal))
        {
            output.Markup(original);
            return;
        }

        var attributes = Attribute().Matches(tag);
        var prefix = attributes.FirstOrDefault(BindsSchemaInstance) is { } bound ? Name(bound)["xmlns:".Length..] : null;
        var old = attributes.FirstOrDefault(found => Name(found) == $"{prefix}:schemaLocation");
        output.Markup(old is null ? tag : tag.Remove(old.Index, old.Length));
        if (!attributes.Any(found => Name(found) == "xmlns:xsi"))
        {
            prefix = "xsi";
            output.Attribute($"xmlns:{prefix}", XmlSchema.InstanceNamespace);
        }
        else if (prefix is null)
        {
            prefix = "schemaInstance";
            output.Attribute($"xmlns:{prefix}", XmlSchema.InstanceNamespace);
        }

        var others = (old is null ? "" : Value(old)).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Chunk(2)
            .Where(pair => pair.Length == 2 && pair[0] != space).SelectMany(pair => pair);
        output.Attribute($"{prefix}:schemaLocation", string.Join(' ', [space, schema, .. others])).Markup(original[end..]);
    }

    /// <summary>Where the first tag's closing &gt; or /&gt; starts.</summary>
    private static int EndOfStartTag(ReadOnlySpan<byte> xml)
    {
        var at = xml.IndexOfAny(">\"'"u8);
        while (xml[at] != '>')
        {
            at += xml[(at + 1)..].IndexOf(xml[at]) + 2;
            at += xml[at..].IndexOfAny(">\"'"u8);
        }

        return xml[at - 1] == '/' ? at - 1 : at;
    }

    private static bool BindsSchemaInstance(Match attribute) =>
        Name(attribute).StartsWith("xmlns:", StringComparison.Ordinal) && Value(attribute) == XmlSchema.InstanceNamespace;

    private static string Name(Match attribute) => attribute.Groups["name"].Value;

    private static string Value(Match attribute) => WebUtility.HtmlDecode(attribute.Groups["value"].Value);

    [GeneratedRegex("""\s(?<name>[^\s=]+)\s*=\s*("(?<value>[^"]*)"|'(?<value>[^']*)')""")]
    private static partial Regex Attribute();
}
