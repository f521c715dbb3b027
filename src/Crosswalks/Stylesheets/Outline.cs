using System.Xml.XPath;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads as much of an entity in catalogue XML as <see cref="Headings"/> looks at.</summary>
internal static class Outline
{
    public static Entity Of(XPathNavigator element)
    {
        if (!XmlNames.TryParse(element.LocalName, out EntityKind kind))
        {
            throw new FilmgateException($"A function was given <{element.LocalName}>, which is not an entity.");
        }

        return Of(element.Clone(), kind);
    }

    private static Entity Of(XPathNavigator at, EntityKind kind)
    {
        var entity = new Entity(kind) { Type = Attribute(at, "type") };
        if (!at.MoveToChild(XPathNodeType.Element))
        {
            return entity;
        }

        do
        {
            if (XmlNames.TryParse(at.LocalName, out Field field))
            {
                if (field is Field.Title or Field.Name or Field.Date or Field.Description or Field.Identifier
                    && at.Value.Trim() is { Length: > 0 } text)
                {
                    entity.Statements.Add(new(field, text) { TypeCode = Attribute(at, "typeCode"), Code = Attribute(at, "code") });
                }
            }
            else if (XmlNames.TryParse(at.LocalName, out EntityKind child)
                && child is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item or EntityKind.Event or EntityKind.Part)
            {
                entity.Children.Add(Of(at, child));
            }
        }
        while (at.MoveToNext(XPathNodeType.Element));
        at.MoveToParent();
        return entity;
    }

    private static string? Attribute(XPathNavigator element, string name) =>
        element.GetAttribute(name, "").Trim() is { Length: > 0 } value ? value : null;
}
