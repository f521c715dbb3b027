using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;

namespace Filmgate.Crosswalks;

/// <summary>
/// Lets XPath walk the tree that <see cref="PlainXmlParser"/> makes. It is for one thread, and for one tree at a time: places in two trees
/// cannot be compared.
/// </summary>
internal sealed class TreeNavigator(TreeNode node, XmlNameTable table) : XPathNavigator
{
    private TreeNode node = node;

    public override XmlNameTable NameTable => table;

    public override XPathNodeType NodeType => node.Kind;

    public override string LocalName => node.Name.LocalName;

    public override string Name => node.Name.Qualified;

    public override string NamespaceURI => node.Name.Namespace;

    public override string Prefix => node.Name.Prefix;

    public override string Value => node.Value;

    public override string BaseURI => "";

    public override bool IsEmptyElement => node.IsEmptyTag;

    private bool IsContent => node.Kind is XPathNodeType.Element or XPathNodeType.Text;

    public override XPathNavigator Clone() => new TreeNavigator(node, table);

    public override bool MoveTo(XPathNavigator other) => other is TreeNavigator that && that.NameTable == table && Go(that.node);

    public override bool IsSamePosition(XPathNavigator other) => other is TreeNavigator that
        && (that.node == node || (node.Kind is XPathNodeType.Namespace && that.node.Kind is XPathNodeType.Namespace
            && that.node.Parent == node.Parent && that.LocalName == LocalName));

    public override XmlNodeOrder ComparePosition(XPathNavigator? nav) => nav is not TreeNavigator that ? XmlNodeOrder.Unknown
        : node.Order < that.node.Order ? XmlNodeOrder.Before
        : node.Order > that.node.Order ? XmlNodeOrder.After
        : IsSamePosition(that) ? XmlNodeOrder.Same
        : IsBeforeOnSameElement(that) ? XmlNodeOrder.Before
        : XmlNodeOrder.After;

    public override bool MoveToId(string id) => false;

    public override bool MoveToParent() => Go(node.Parent);

    public override bool MoveToFirstChild() => Go(node.FirstChild);

    public override bool MoveToNext() => IsContent && Go(node.Next);

    public override bool MoveToPrevious()
    {
        var previous = IsContent ? node.Parent!.FirstChild : null;
        while (previous is not null && previous.Next != node)
        {
            previous = previous.Next;
        }

        return Go(previous);
    }

    public override bool MoveToChild(string localName, string namespaceURI) =>
        (node.ChildNames & TreeName.BitOf(localName)) != 0 && Go(Named(node.FirstChild, localName, namespaceURI));

    public override bool MoveToNext(string localName, string namespaceURI) => IsContent && Go(Named(node.Next, localName, namespaceURI));

    public override bool MoveToChild(XPathNodeType type) => Go(OfKind(node.FirstChild, type));

    public override bool MoveToNext(XPathNodeType type) => IsContent && Go(OfKind(node.Next, type));

    public override bool MoveToFirstAttribute() => Go(OfKind(node.FirstAttribute, XPathNodeType.Attribute));

    public override bool MoveToNextAttribute() => node.Kind is XPathNodeType.Attribute && Go(OfKind(node.Next, XPathNodeType.Attribute));

    public override bool MoveToAttribute(string localName, string namespaceURI) => Go(Named(node.FirstAttribute, localName, namespaceURI));

    public override string GetAttribute(string localName, string namespaceURI) =>
        Named(node.FirstAttribute, localName, namespaceURI)?.Value ?? "";

    public override bool MoveToFirstNamespace(XPathNamespaceScope namespaceScope) =>
        node.Kind is XPathNodeType.Element && Go(Namespaces(node, namespaceScope).FirstOrDefault());

    public override bool MoveToNextNamespace(XPathNamespaceScope namespaceScope) => node.Kind is XPathNodeType.Namespace
        && Go(Namespaces(node.Parent!, namespaceScope).SkipWhile(other => other.Name.LocalName != LocalName).ElementAtOrDefault(1));

    private static TreeNode? Named(TreeNode? from, string localName, string space)
    {
        while (from is not null && !(from.Name.Is(localName, space) && from.Kind is XPathNodeType.Element or XPathNodeType.Attribute))
        {
            from = from.Next;
        }

        return from;
    }

    private static TreeNode? OfKind(TreeNode? from, XPathNodeType kind)
    {
        while (from is not null && from.Kind != kind && kind is not XPathNodeType.All)
        {
            from = from.Next;
        }

        return from;
    }

    /// <summary>Made as they are asked for, since every element has its own. The innermost and latest declaration comes first.</summary>
    private List<TreeNode> Namespaces(TreeNode element, XPathNamespaceScope scope)
    {
        var found = new List<TreeNode>();
        for (var level = element; level is not null; level = scope is XPathNamespaceScope.Local ? null : level.Parent)
        {
            var place = found.Count;
            for (var declared = level.FirstAttribute; declared is not null; declared = declared.Next)
            {
                if (declared.Kind is XPathNodeType.Namespace && !found.Exists(inner => inner.Name == declared.Name))
                {
                    found.Insert(place, new(XPathNodeType.Namespace, declared.Name, element, element.Order) { Value = declared.Value });
                }
            }
        }

        if (scope is XPathNamespaceScope.All)
        {
            var xml = table.Add("xml");
            found.Add(new(XPathNodeType.Namespace, new("", xml, "", xml), element, element.Order) { Value = XNamespace.Xml.NamespaceName });
        }

        return found;
    }

    // XSLT goes along the namespace axis against the direction of MoveToNextNamespace, and its unions rely on that order.
    private bool IsBeforeOnSameElement(TreeNavigator that) => node.Kind is XPathNodeType.Element
        || (that.node.Kind is XPathNodeType.Namespace && base.ComparePosition(that) is XmlNodeOrder.After);

    private bool Go(TreeNode? to)
    {
        if (to is null)
        {
            return false;
        }

        node = to;
        return true;
    }
}
