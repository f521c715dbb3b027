using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Parses a record into the tree that a stylesheet runs over.</summary>
internal static class SourceTree
{
    // Stylesheets recurse as deep as the record nests, and a stack overflow cannot be caught.
    private const int MaxDepth = 200;

    public static XPathNavigator Of(byte[] xml)
    {
        using var reader = SafeXml.Reader(xml);
        var tree = new XPathDocument(reader).CreateNavigator();
        if (IsDeeperThan(tree.Clone(), MaxDepth + 1))
        {
            throw new FilmgateException($"The record's elements are nested more than {MaxDepth} deep.");
        }

        return tree;
    }

    /// <summary>The root element, however deep the record nests. It is for tests of content, which do not recurse.</summary>
    public static XPathNavigator RootOf(byte[] xml)
    {
        using var reader = SafeXml.Reader(xml);
        var root = new XPathDocument(reader).CreateNavigator();
        root.MoveToChild(XPathNodeType.Element);
        return root;
    }

    /// <summary>The tree as it is, unless the manifest accepts the record in namespaces that a stylesheet cannot name.</summary>
    public static XPathNavigator InOwnNamespace(XPathNavigator tree, byte[] xml, Manifest manifest) =>
        StrayNamespace(tree.Clone(), manifest) is { } stray ? Adopted(xml, stray, manifest.Namespace) : tree;

    private static string? StrayNamespace(XPathNavigator root, Manifest manifest)
    {
        root.MoveToChild(XPathNodeType.Element);
        var rules = manifest.RulesFor(root.LocalName, root.NamespaceURI).ToList();
        if (rules.Count == 0 && root.LocalName != manifest.Collection)
        {
            var marks = manifest.Loose.Where(mark => mark.IsMoved);
            return root.SelectChildren(XPathNodeType.Element).Cast<XPathNavigator>().Select(child => child.NamespaceURI)
                .FirstOrDefault(ns => ns != manifest.Namespace && marks.Any(mark => mark.NamesNamespace(ns, manifest.Namespace)));
        }

        var first = root.Clone();
        var hasBareChildren = first.MoveToChild(XPathNodeType.Element) && first.NamespaceURI.Length == 0;
        var isMoved = root.LocalName == manifest.Collection || rules.Exists(match => match.Rule.Root.IsMoved);
        return isMoved && (root.NamespaceURI != manifest.Namespace || hasBareChildren) ? root.NamespaceURI : null;
    }

    private static bool IsDeeperThan(XPathNavigator element, int levels)
    {
        if (!element.MoveToChild(XPathNodeType.Element))
        {
            return false;
        }

        do
        {
            if (levels == 0 || IsDeeperThan(element, levels - 1))
            {
                return true;
            }
        }
        while (element.MoveToNext(XPathNodeType.Element));
        element.MoveToParent();
        return false;
    }

    private static XPathNavigator Adopted(byte[] xml, string stray, XNamespace own)
    {
        using var reader = SafeXml.Reader(xml);
        var root = XElement.Load(reader, LoadOptions.SetLineInfo);
        foreach (var element in root.DescendantsAndSelf())
        {
            if (element.Name.NamespaceName == stray || element.Name.Namespace == XNamespace.None)
            {
                element.Name = own + element.Name.LocalName;
                element.Attribute("xmlns")?.Remove();
            }
        }

        return new XPathDocument(root.CreateReader()).CreateNavigator();
    }
}
