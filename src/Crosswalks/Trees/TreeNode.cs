using System.Text;
using System.Xml.XPath;

namespace Filmgate.Crosswalks;

/// <summary>A name whose parts are atoms of its tree's name table.</summary>
internal sealed record TreeName(string Prefix, string LocalName, string Namespace, string Qualified)
{
    public static readonly TreeName None = new("", "", "", "");

    /// <summary>One of 64 bits, found without reading the whole name.</summary>
    public static ulong BitOf(string localName) =>
        localName.Length == 0 ? 0 : 1UL << ((localName.Length * 11) + (localName[0] * 5) + localName[^1] + localName[localName.Length / 2]);

    public bool Is(string localName, string space) => LocalName == localName && Namespace == space;
}

/// <summary>A node of the tree that <see cref="PlainXmlParser"/> makes.</summary>
internal sealed class TreeNode(XPathNodeType kind, TreeName name, TreeNode? parent, int order)
{
    public XPathNodeType Kind { get; } = kind;

    public TreeName Name { get; set; } = name;

    public TreeNode? Parent { get; } = parent;

    /// <summary>Its place in document order.</summary>
    public int Order { get; } = order;

    /// <summary>The next child of its parent, or for an attribute the next attribute.</summary>
    public TreeNode? Next { get; set; }

    public TreeNode? FirstChild { get; set; }

    /// <summary>Namespace declarations stand among the attributes, as they do in the tag.</summary>
    public TreeNode? FirstAttribute { get; set; }

    /// <summary>The <see cref="TreeName.BitOf"/> its children. Most names that a stylesheet asks for are not there.</summary>
    public ulong ChildNames { get; set; }

    public bool IsEmptyTag { get; set; }

    public string Value
    {
        get => field ??= FirstChild is null ? "" : FirstChild.Next is null ? FirstChild.Value : AppendText(new StringBuilder()).ToString();
        set;
    }

    private StringBuilder AppendText(StringBuilder text)
    {
        for (var child = FirstChild; child is not null; child = child.Next)
        {
            _ = child.Kind is XPathNodeType.Element ? child.AppendText(text) : text.Append(child.Value);
        }

        return text;
    }
}
