using System.Buffers;
using System.Text;

namespace Filmgate.Harvester;

/// <summary>The namespace declarations in force at some place of an envelope, to be carried on to what is cut out there.</summary>
internal sealed class NamespaceScope
{
    private const string OaiNamespace = "http://www.openarchives.org/OAI/2.0";

    private static readonly Declaration[] WellKnown =
    [
        new("xsi", "http://www.w3.org/2001/XMLSchema-instance"),
        new("xlink", "http://www.w3.org/1999/xlink"),
        new("dc", "http://purl.org/dc/elements/1.1/"),
        new("dcterms", "http://purl.org/dc/terms/"),
        new("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/"),
    ];

    private readonly Declaration[] declarations;

    private NamespaceScope(Declaration[] declarations) => this.declarations = declarations;

    public static NamespaceScope Empty { get; } = new([]);

    /// <summary>This scope with what the tag declares.</summary>
    public NamespaceScope Enter(ReadOnlySpan<byte> xml, Tag tag)
    {
        if (xml[tag.NameEnd..tag.End].IndexOf("xmlns"u8) < 0)
        {
            return this;
        }

        var own = tag.Attributes(xml)
            .Where(attribute => attribute.Name == "xmlns" || attribute.Name.StartsWith("xmlns:", StringComparison.Ordinal))
            .Select(attribute => new Declaration(attribute.Name == "xmlns" ? "" : attribute.Name["xmlns:".Length..], attribute.Value));
        return new NamespaceScope([.. own.Concat(declarations).DistinctBy(declaration => declaration.Prefix)]);
    }

    /// <summary>Copies an element out, with those declarations on its root that it needs and lacks.</summary>
    public byte[] CutOut(ReadOnlySpan<byte> xml, Tag root, int end, ref Repairs repairs)
    {
        var element = xml[root.Start..end];
        var attributes = xml[root.NameEnd..root.End];
        var added = new ArrayBufferWriter<byte>();
        foreach (var declaration in declarations)
        {
            if (declaration.IsUsedBy(element) && !declaration.IsIn(attributes))
            {
                added.Write(declaration.Attribute);
            }
        }

        foreach (var known in WellKnown)
        {
            if (!known.IsIn(element) && element.IndexOf(known.Use) >= 0 && !Declares(known.Prefix) && NamesUse(element, known))
            {
                repairs |= Repairs.UndeclaredPrefixes;
                added.Write(known.Attribute);
            }
        }

        return [.. xml[root.Start..root.NameEnd], .. added.WrittenSpan, .. xml[root.NameEnd..end]];
    }

    /// <summary>The declarations as they would stand in a start tag.</summary>
    public override string ToString() => string.Concat(declarations.Select(declaration => Encoding.UTF8.GetString(declaration.Attribute)));

    private bool Declares(string prefix) => Array.Exists(declarations, declaration => declaration.Prefix == prefix);

    private static bool NamesUse(ReadOnlySpan<byte> element, Declaration known)
    {
        var scanner = new TagScanner(element);
        while (scanner.Next(out var tag))
        {
            if (tag.Opens && (tag.Name(element).StartsWith(known.Use)
                || tag.Attributes(element).Exists(attribute => attribute.Name.StartsWith(known.Prefix + ":", StringComparison.Ordinal))))
            {
                return true;
            }
        }

        return false;
    }

    private sealed class Declaration(string prefix, string uri)
    {
        private readonly byte[] name = Encoding.UTF8.GetBytes(Name(prefix));

        public string Prefix => prefix;

        public byte[] Use { get; } = Encoding.UTF8.GetBytes(prefix + ":");

        public byte[] Attribute { get; } = Encoding.UTF8.GetBytes(
            $" {Name(prefix)}=\"{uri.Replace("\"", "&quot;", StringComparison.Ordinal)}\"");

        public bool IsUsedBy(ReadOnlySpan<byte> element)
        {
            if (prefix.Length > 0)
            {
                return element.IndexOf(Use) >= 0;
            }

            // Metadata is never in OAI's own namespace; an unprefixed element only inherits that by oversight.
            return !uri.StartsWith(OaiNamespace, StringComparison.Ordinal) || uri.EndsWith("provenance", StringComparison.Ordinal);
        }

        public bool IsIn(ReadOnlySpan<byte> text)
        {
            while (text.IndexOf(name) is >= 0 and var at)
            {
                text = text[(at + name.Length)..];
                if (text is [(byte)'=' or <= (byte)' ', ..])
                {
                    return true;
                }
            }

            return false;
        }

        private static string Name(string prefix) => prefix.Length == 0 ? "xmlns" : "xmlns:" + prefix;
    }
}
