using System.Text.Json;
using System.Xml;
using System.Xml.XPath;

namespace Filmgate.Crosswalks;

/// <summary>An element by which a kind of XML is known, with a test of its content where the name alone does not settle it.</summary>
/// <param name="Test">XPath, with the element as its context.</param>
/// <param name="Is">For a look-alike: what it really is, in words.</param>
internal sealed record RootRule(ElementName Root, XPathExpression? Test, string? Is)
{
    /// <summary>Each entry of the list is a name, or an object with "root", "if" and "is".</summary>
    /// <exception cref="FormatException">An entry has a mistake.</exception>
    public static List<RootRule> ListOf(JsonElement entries, XmlNamespaceManager prefixes) =>
        [.. entries.EnumerateArray().Select(entry => Of(entry, prefixes))];

    /// <summary>The "prefixes" of a JSON object, for the tests in it.</summary>
    public static XmlNamespaceManager PrefixesOf(JsonElement settings)
    {
        var prefixes = new XmlNamespaceManager(new NameTable());
        if (settings.TryGetProperty("prefixes", out var declared) && declared.ValueKind is JsonValueKind.Object)
        {
            foreach (var prefix in declared.EnumerateObject())
            {
                prefixes.AddNamespace(prefix.Name, prefix.Value.ToString());
            }
        }

        return prefixes;
    }

    public bool Passes(XPathNavigator element) => Test is null || (bool)element.Evaluate(Test);

    private static RootRule Of(JsonElement entry, XmlNamespaceManager prefixes)
    {
        if (entry.ValueKind is not JsonValueKind.Object)
        {
            return new RootRule(new ElementName(entry.GetString() ?? ""), Test: null, Is: null);
        }

        var parts = entry.EnumerateObject().ToDictionary(part => part.Name, part => TextOf(part.Value));
        if (parts.Keys.FirstOrDefault(name => name is not ("root" or "if" or "is")) is { } unknown)
        {
            throw new FormatException($"An entry has \"root\", \"if\" and \"is\", and no \"{unknown}\".");
        }

        var test = parts.TryGetValue("if", out var written) ? Compile(written, prefixes) : null;
        return new RootRule(new ElementName(parts.GetValueOrDefault("root", "")), test, parts.GetValueOrDefault("is"));
    }

    /// <summary>A JSON string has one line, so a long text may be a list of them.</summary>
    private static string TextOf(JsonElement value) => value.ValueKind is JsonValueKind.Array
        ? string.Join(' ', value.EnumerateArray().Select(line => line.GetString()))
        : value.GetString() ?? "";

    private static XPathExpression Compile(string test, XmlNamespaceManager prefixes)
    {
        try
        {
            return XPathExpression.Compile($"boolean({test})", prefixes);
        }
        catch (XPathException error)
        {
            throw new FormatException($"\"{test}\" is no XPath test: {error.Message}", error);
        }
    }
}
