using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Filmgate.Crosswalks;

/// <summary>Keeps the mistakes of an archive's stylesheet from reaching the program: what is not allowed, and endless recursion.</summary>
internal static partial class StylesheetGuards
{
    public static readonly XNamespace Xsl = "http://www.w3.org/1999/XSL/Transform";

    private static readonly XName Script = XName.Get("script", "urn:schemas-microsoft-com:xslt");

    public static XDocument Apply(XDocument stylesheet, CrosswalkFile file)
    {
        foreach (var element in stylesheet.Descendants())
        {
            if (Refusal(element) is { } message)
            {
                throw file.Mistake(((IXmlLineInfo)element).LineNumber, message);
            }
        }

        // Records are parsed without their blank text already, and .NET fails every one of them if it is given rules for that.
        stylesheet.Root!.Elements(Xsl + "strip-space").Remove();
        stylesheet.Root.Elements(Xsl + "preserve-space").Remove();

        foreach (var template in stylesheet.Root.Elements(Xsl + "template"))
        {
            var place = $"{file.Location}, line {((IXmlLineInfo)template).LineNumber}".Replace('\'', '’');
            var guard = new XElement(
                Xsl + "if",
                new XAttribute(XNamespace.Xmlns + "guard", StylesheetFunctions.Namespace),
                new XAttribute("test", $"guard:RunsAway('{place}')"),
                new XElement(Xsl + "message"));
            if (template.Elements(Xsl + "param").LastOrDefault() is { } lastParameter)
            {
                lastParameter.AddAfterSelf(guard);
            }
            else
            {
                template.AddFirst(guard);
            }
        }

        return stylesheet;
    }

    // The compiler lets these pass, and they would fail only when a record reached them.
    private static string? Refusal(XElement element)
    {
        if (element.Name == Script)
        {
            return "Script blocks are not allowed in a crosswalk.";
        }

        var expressions = element.Attributes()
            .Where(attribute => attribute.Name.LocalName is "select" or "test" || attribute.Value.Contains('{', StringComparison.Ordinal));
        var withoutLiterals = expressions.Select(attribute => Literal().Replace(attribute.Value, ""));
        foreach (var call in withoutLiterals.SelectMany(expression => Call().Matches(expression)))
        {
            var prefix = call.Groups["prefix"].Value;
            var name = call.Groups["name"].Value;
            if (prefix.Length == 0 && name == "document")
            {
                return "document() is not allowed in a crosswalk. Put look-up tables in a vocabulary.";
            }

            if (prefix.Length > 0 && element.GetNamespaceOfPrefix(prefix) == StylesheetFunctions.Namespace
                && typeof(StylesheetFunctions).GetMethods().All(method => method.Name != name))
            {
                return $"{prefix}:{name}() is not one of Filmgate's functions.";
            }
        }

        return null;
    }

    [GeneratedRegex(@"(?:(?<prefix>[\w.-]+):)?(?<name>[\w.-]+)\s*\(")]
    private static partial Regex Call();

    [GeneratedRegex("'[^']*'|\"[^\"]*\"")]
    private static partial Regex Literal();
}
