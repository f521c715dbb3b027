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

    /// <summary>As sent, except that a record which the manifest accepts in any namespace is moved into the format's own.</summary>
    public static XPathNavigator Of(byte[] xml, Manifest manifest)
    {
        var tree = Of(xml);
        var root = tree.Clone();
        root.MoveToChild(XPathNodeType.Element);
        var child = root.Clone();
        var hasBareChildren = child.MoveToChild(XPathNodeType.Element) && child.NamespaceURI.Length == 0;
        var isAstray = (root.NamespaceURI != manifest.Namespace || hasBareChildren)
            && (root.LocalName == manifest.Collection || manifest.Records.Contains($"*:{root.LocalName}"));
        return isAstray ? Adopted(xml, root.NamespaceURI, manifest.Namespace) : tree;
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
