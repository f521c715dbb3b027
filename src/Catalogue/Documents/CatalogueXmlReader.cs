using System.Globalization;
using System.Xml;

namespace Filmgate.Catalogue;

/// <summary>Turns catalogue XML into the model, refusing whatever the model cannot hold.</summary>
internal static class CatalogueXmlReader
{
    public static RecordDocument ReadRecord(XmlReader reader)
    {
        reader.MoveToContent();
        if (reader.LocalName != "record" || reader.NamespaceURI != CatalogueXml.Namespace)
        {
            throw Fault(reader, $"expected <record xmlns=\"{CatalogueXml.Namespace}\">, found <{reader.Name}>");
        }

        var published = Flag(reader, "published", reader.GetAttribute("published") ?? "true");
        if (!EnterChildren(reader) || !XmlNames.TryParse(reader.LocalName, out EntityKind kind) || !kind.MayBeRoot())
        {
            throw Fault(reader, "a <record> must hold one <work>, <agent> or <collection>");
        }

        var root = ReadEntity(reader, kind, depth: 1);
        if (NextChild(reader))
        {
            throw Fault(reader, $"a <record> holds one entity, but <{reader.LocalName}> follows its <{kind.XmlName()}>");
        }

        return new RecordDocument(root) { IsPublished = published };
    }

    private static Entity ReadEntity(XmlReader reader, EntityKind kind, int depth)
    {
        if (depth > Nesting.MaxDepth)
        {
            throw Fault(reader, $"entities are nested more than {Nesting.MaxDepth} deep");
        }

        var entity = EntityFromAttributes(reader, kind);
        for (var more = EnterChildren(reader); more; more = NextChild(reader))
        {
            if (XmlNames.TryParse(reader.LocalName, out Field field))
            {
                entity.Statements.Add(ReadStatement(reader, field));
            }
            else if (XmlNames.TryParse(reader.LocalName, out EntityKind child) && kind.MayHold(child))
            {
                entity.Children.Add(ReadEntity(reader, child, depth + 1));
            }
            else
            {
                throw Fault(reader, $"<{reader.LocalName}> cannot stand inside <{kind.XmlName()}>");
            }
        }

        if (kind is EntityKind.Credit && entity.Children.Count != 1)
        {
            throw Fault(reader, "a <credit> must hold exactly one <agent>");
        }

        return entity;
    }

    private static Entity EntityFromAttributes(XmlReader reader, EntityKind kind)
    {
        var entity = new Entity(kind);
        var qualifiers = new List<Qualifier>();
        while (NextAttribute(reader))
        {
            switch (reader.LocalName)
            {
                case "id": entity.Id = ReadId(reader); break;
                case "key": entity.Key = reader.Value; break;
                case "type": entity.Type = reader.Value; break;
                case "target": entity.Target = reader.Value; break;
                case "private": entity.IsPrivate = Flag(reader, "private", reader.Value); break;
                default: qualifiers.Add(new(reader.LocalName, reader.Value)); break;
            }
        }

        entity.Qualifiers = qualifiers;
        return entity;
    }

    private static long ReadId(XmlReader reader)
    {
        if (!long.TryParse(reader.Value, NumberStyles.None, CultureInfo.InvariantCulture, out var id))
        {
            throw Fault(reader, $"id must be a number, not \"{reader.Value}\"; your own name for an entity goes in key");
        }

        return id;
    }

    private static Statement ReadStatement(XmlReader reader, Field field)
    {
        var draft = new StatementDraft();
        while (NextAttribute(reader))
        {
            if (reader.LocalName == "private")
            {
                draft.IsPrivate = Flag(reader, "private", reader.Value);
            }
            else
            {
                draft.Set(reader.LocalName, reader.Value);
            }
        }

        return draft.ToStatement(field, ReadText(reader, field));
    }

    private static string ReadText(XmlReader reader, Field field)
    {
        var text = "";
        if (!reader.IsEmptyElement)
        {
            reader.Read();
            text = reader.NodeType is XmlNodeType.Element ? "" : reader.ReadContentAsString();
            if (reader.NodeType is XmlNodeType.Element)
            {
                throw Fault(reader, $"<{field.XmlName()}> holds only text, not <{reader.Name}>");
            }
        }

        reader.Read();
        return text;
    }

    /// <summary>Moves to the next attribute that has no namespace, or back to the element after the last.</summary>
    private static bool NextAttribute(XmlReader reader)
    {
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI.Length == 0)
            {
                return true;
            }
        }

        reader.MoveToElement();
        return false;
    }

    private static bool EnterChildren(XmlReader reader)
    {
        var isEmpty = reader.IsEmptyElement;
        reader.Read();
        return !isEmpty && NextChild(reader);
    }

    /// <summary>Moves to the next child element, or past the parent's end tag.</summary>
    private static bool NextChild(XmlReader reader)
    {
        switch (reader.MoveToContent())
        {
            case XmlNodeType.Element when reader.NamespaceURI == CatalogueXml.Namespace:
                return true;
            case XmlNodeType.Element:
                throw Fault(reader, $"<{reader.Name}> is not in the namespace {CatalogueXml.Namespace}");
            case XmlNodeType.EndElement:
                reader.Read();
                return false;
            default:
                throw Fault(reader, $"the text \"{reader.Value.Trim()}\" stands outside any field");
        }
    }

    // A misspelt flag is refused, because reading it as "public" would publish what was meant to be hidden.
    private static bool Flag(XmlReader reader, string name, string value) => value.Trim() switch
    {
        "true" or "1" => true,
        "false" or "0" => false,
        _ => throw Fault(reader, $"{name} must be true or false, not \"{value}\""),
    };

    private static FilmgateException Fault(XmlReader reader, string problem)
    {
        if (reader is IXmlLineInfo { LineNumber: > 0 } at)
        {
            return new($"Catalogue XML, line {at.LineNumber}: {problem}.");
        }

        return new($"Catalogue XML: {problem}.");
    }
}
