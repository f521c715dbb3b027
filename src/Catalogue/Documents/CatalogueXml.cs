using System.Xml;

namespace Filmgate.Catalogue;

/// <summary>Catalogue XML: the model written out in full. It is the stored form of a record and the hub of every crosswalk.</summary>
public static class CatalogueXml
{
    public const string Namespace = "urn:filmgate:catalogue:1";

    [ThreadStatic]
    private static FragmentWriter? fragments;

    /// <summary>Reads a document that the catalogue itself has written.</summary>
    public static RecordDocument ReadStored(byte[] xml) => Read(xml);

    /// <exception cref="FilmgateException">The XML is not a catalogue record.</exception>
    public static RecordDocument Read(byte[] xml)
    {
        using var reader = SafeXml.Reader(xml);
        return Read(reader);
    }

    /// <summary>Reads the <c>record</c> element that the reader stands on or before.</summary>
    public static RecordDocument Read(XmlReader reader) => CatalogueXmlReader.ReadRecord(reader);

    /// <summary>The record as UTF-8, with no declaration.</summary>
    public static byte[] Write(RecordDocument document)
    {
        fragments ??= new FragmentWriter();
        return fragments.Write(document, Write).ToArray();
    }

    private static void Write(RecordDocument document, XmlWriter writer)
    {
        writer.WriteStartElement("record", Namespace);
        Attribute(writer, "published", document.IsPublished ? null : "false");
        Write(document.Root, writer);
        writer.WriteEndElement();
    }

    private static void Write(Entity entity, XmlWriter writer)
    {
        writer.WriteStartElement(entity.Kind.XmlName(), Namespace);
        Attribute(writer, "id", entity.Id == 0 ? null : XmlConvert.ToString(entity.Id));
        Attribute(writer, "key", entity.Key);
        Attribute(writer, "type", entity.Type);
        Attribute(writer, "target", entity.Target);
        PrivacyAndQualifiers(writer, entity.IsPrivate, entity.Qualifiers);
        foreach (var statement in entity.Statements)
        {
            Write(statement, writer);
        }

        foreach (var child in entity.Children)
        {
            Write(child, writer);
        }

        writer.WriteEndElement();
    }

    private static void Write(Statement statement, XmlWriter writer)
    {
        writer.WriteStartElement(statement.Field.XmlName(), Namespace);
        Attribute(writer, "type", statement.Type);
        Attribute(writer, "typeCode", statement.TypeCode);
        Attribute(writer, "lang", statement.Language);
        Attribute(writer, "scheme", statement.Scheme);
        Attribute(writer, "code", statement.Code);
        Attribute(writer, "label", statement.Label);
        Attribute(writer, "doubt", statement.Doubt);
        PrivacyAndQualifiers(writer, statement.IsPrivate, statement.Qualifiers);
        writer.WriteString(statement.Text);
        writer.WriteEndElement();
    }

    private static void PrivacyAndQualifiers(XmlWriter writer, bool isPrivate, IReadOnlyList<Qualifier> qualifiers)
    {
        Attribute(writer, "private", isPrivate ? "true" : null);
        for (var i = 0; i < qualifiers.Count; i++)
        {
            writer.WriteAttributeString(qualifiers[i].Name, qualifiers[i].Value);
        }
    }

    private static void Attribute(XmlWriter writer, string name, string? value)
    {
        if (value is not null)
        {
            writer.WriteAttributeString(name, value);
        }
    }
}
