using System.Xml.Linq;
using System.Xml.XPath;

namespace Filmgate.Crosswalks;

/// <summary>
/// Parses the XML that nearly every record is: elements, attributes and text in UTF-8, with names in ASCII. It gives the tree that
/// XPathDocument would, whose setting up costs more than a small record's whole stylesheet. At anything else, and at every mistake, it
/// gives up, so that XmlReader remains the judge of what is well-formed.
/// </summary>
internal ref struct PlainXmlParser
{
    private const int MostAttributes = 64;

    // TreeNavigator lists an element's namespaces afresh at each step along them, which takes cubic time in all.
    private const int MostDeclarationsInScope = 32;

    private static readonly string XmlSpace = XNamespace.Xml.NamespaceName;

    private readonly TreeNames names;
    private ReadOnlySpan<byte> rest;
    private int order;

    private PlainXmlParser(ReadOnlySpan<byte> xml, TreeNames names)
    {
        rest = xml.Trim(Blanks);
        this.names = names;
    }

    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    /// <param name="maxDepth">It gives up at elements that are nested deeper.</param>
    public static XPathNavigator? Parse(ReadOnlySpan<byte> xml, int maxDepth)
    {
        var parser = new PlainXmlParser(xml, TreeNames.OfThread);
        var root = new TreeNode(XPathNodeType.Root, TreeName.None, parent: null, order: 0);
        return PlainText.IsLegal(xml) && parser.Skip('<') && (root.FirstChild = parser.Element(root, null, maxDepth)) is not null
            && parser.rest.IsEmpty
                ? new TreeNavigator(root, parser.names.Table)
                : null;
    }

    private static string? NamespaceOf(string prefix, Declaration? scope)
    {
        while (scope is not null && scope.Prefix != prefix)
        {
            scope = scope.Outer;
        }

        return scope?.Namespace ?? (prefix.Length == 0 ? "" : null);
    }

    /// <summary>Reads from after the opening bracket to after the end tag.</summary>
    private TreeNode? Element(TreeNode parent, Declaration? scope, int levelsLeft)
    {
        var spelling = Word();
        if (levelsLeft == 0 || names.Find(spelling) is not { } name)
        {
            return null;
        }

        var element = new TreeNode(XPathNodeType.Element, name, parent, ++order);
        if (!Attributes(element, ref scope) || NamespaceOf(name.Prefix, scope) is not { } space)
        {
            return null;
        }

        element.Name = names.Within(name, space);
        element.IsEmptyTag = Skip('/');
        parent.ChildNames |= TreeName.BitOf(name.LocalName);
        return Skip('>') && (element.IsEmptyTag || (Content(element, scope, levelsLeft) && EndTag(spelling))) ? element : null;
    }

    /// <summary>Reads up to the name in the end tag.</summary>
    private bool Content(TreeNode element, Declaration? scope, int levelsLeft)
    {
        TreeNode? last = null;
        while (rest.IndexOf((byte)'<') is >= 0 and var length)
        {
            if (Take(length) is var raw && raw.ContainsAnyExcept(Blanks))
            {
                // Blanks alone make no node, and XmlReader shall say whether that goes for references to them too.
                if (PlainText.OfElement(raw) is not { } text || !text.AsSpan().ContainsAnyExcept(" \t\r\n"))
                {
                    return false;
                }

                Append(new TreeNode(XPathNodeType.Text, TreeName.None, element, ++order) { Value = text });
            }

            if (Skip('<') && Skip('/'))
            {
                return true;
            }

            if (Element(element, scope, levelsLeft - 1) is not { } child)
            {
                return false;
            }

            Append(child);
        }

        return false;

        void Append(TreeNode child) => last = last is null ? element.FirstChild = child : last.Next = child;
    }

    private bool EndTag(ReadOnlySpan<byte> spelling)
    {
        var isRight = rest.StartsWith(spelling);
        rest = isRight ? rest[spelling.Length..] : rest;
        SkipBlanks();
        return isRight && Skip('>');
    }

    private bool Attributes(TreeNode element, ref Declaration? scope)
    {
        TreeNode? last = null;
        while (SkipBlanks() && rest is [not ((byte)'/' or (byte)'>'), ..])
        {
            if (order - element.Order > MostAttributes || Attribute(element, ref scope) is not { } attribute)
            {
                return false;
            }

            last = last is null ? element.FirstAttribute = attribute : last.Next = attribute;
        }

        return last is null || PlaceAttributes(element, scope);
    }

    private TreeNode? Attribute(TreeNode element, ref Declaration? scope)
    {
        if (names.Find(Word()) is not { } name || Quoted() is not { } value || name.Qualified == "xml:space")
        {
            return null;
        }

        if (name.Qualified != "xmlns" && name.Prefix != "xmlns")
        {
            return new TreeNode(XPathNodeType.Attribute, name, element, ++order) { Value = value };
        }

        var prefix = name.Prefix.Length == 0 ? "" : name.LocalName;
        if (value.Length == 0 || prefix is "xml" or "xmlns" || value == XmlSpace || value == XNamespace.Xmlns.NamespaceName
            || scope?.InScope == MostDeclarationsInScope)
        {
            return null;
        }

        scope = new Declaration(prefix, names.Atom(value), scope);
        return new TreeNode(XPathNodeType.Namespace, new("", prefix, "", prefix), element, ++order) { Value = scope.Namespace };
    }

    /// <summary>Gives the attributes their namespaces, now that the tag's declarations are known, and sees that none comes twice.</summary>
    private readonly bool PlaceAttributes(TreeNode element, Declaration? scope)
    {
        for (var node = element.FirstAttribute; node is not null; node = node.Next)
        {
            var space = node.Name.Prefix switch { "" => "", "xml" => names.Atom(XmlSpace), var prefix => NamespaceOf(prefix, scope) };
            if (space is null)
            {
                return false;
            }

            node.Name = names.Within(node.Name, space);
            for (var earlier = element.FirstAttribute!; earlier != node; earlier = earlier.Next!)
            {
                if (earlier.Kind == node.Kind && earlier.Name.Is(node.Name.LocalName, space))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Reads from after an attribute's name to after its value.</summary>
    private string? Quoted()
    {
        SkipBlanks();
        var isAssigned = Skip('=');
        SkipBlanks();
        return isAssigned && rest is [(byte)'"' or (byte)'\'', .. var after] && after.IndexOf(rest[0]) is >= 0 and var length
            ? PlainText.OfAttribute(Take(length + 2)[1..^1])
            : null;
    }

    private ReadOnlySpan<byte> Word()
    {
        var length = 0;
        while (length < rest.Length && rest[length] is > (byte)' ' and not ((byte)'>' or (byte)'/' or (byte)'='))
        {
            length++;
        }

        return Take(length);
    }

    private bool SkipBlanks()
    {
        var before = rest.Length;
        while (rest is [<= (byte)' ', ..])
        {
            rest = rest[1..];
        }

        return rest.Length < before;
    }

    private bool Skip(char sign)
    {
        var isThere = !rest.IsEmpty && rest[0] == sign;
        rest = isThere ? rest[1..] : rest;
        return isThere;
    }

    private ReadOnlySpan<byte> Take(int length)
    {
        var taken = rest[..length];
        rest = rest[length..];
        return taken;
    }

    private sealed record Declaration(string Prefix, string Namespace, Declaration? Outer)
    {
        public int InScope { get; } = (Outer?.InScope ?? 0) + 1;
    }
}
