using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Builds the model from the catalogue XML that a read.xsl emits. It spares stylesheets the chores: values are trimmed, what is empty
/// is dropped, and a manifestation or item written straight into a work gets the levels between.
/// </summary>
/// <param name="stylesheet">The file to blame for output that the model cannot hold.</param>
internal sealed class RecordBuilder(string stylesheet) : ElementSink
{
    private readonly List<Entity> open = [];
    private Field? openField;
    private StatementDraft statement;
    private string fieldText = "";
    private bool isPublished = true;

    public List<RecordDocument> Documents { get; } = [];

    public override void WriteStartElement(string? prefix, string localName, string? ns)
    {
        if (openField is not null)
        {
            throw Fault($"a field holds only text, not <{localName}>");
        }

        if (ns != CatalogueXml.Namespace)
        {
            throw Fault($"<{localName}> is not in the namespace {CatalogueXml.Namespace}");
        }

        if (open.Count > 0 && XmlNames.TryParse(localName, out Field field))
        {
            openField = field;
            statement = default;
            fieldText = "";
        }
        else if (XmlNames.TryParse(localName, out EntityKind kind) && MayStandHere(kind))
        {
            if (open.Count >= Nesting.MaxDepth - 2)
            {
                throw new FilmgateException("The record's parts nest too deep.");
            }

            open.Add(new Entity(kind));
        }
        else if (open.Count > 0)
        {
            throw Fault($"<{localName}> cannot stand inside <{open[^1].Kind.XmlName()}>");
        }
        else if (localName is not ("record" or "records"))
        {
            throw Fault($"<{localName}> cannot stand inside <record>");
        }
    }

    public override void WriteEndElement()
    {
        if (openField is { } field)
        {
            openField = null;
            if (fieldText.Trim() is { Length: > 0 } text)
            {
                open[^1].Statements.Add(statement.ToStatement(field, text));
            }
        }
        else if (open.Count > 0)
        {
            var entity = open[^1];
            open.RemoveAt(open.Count - 1);
            if (SaysSomething(entity))
            {
                Attach(entity);
            }
        }
        else
        {
            isPublished = true;
        }
    }

    protected override void Attribute(string name, string text)
    {
        if (name is "private" or "published" && text is not ("true" or "1" or "false" or "0"))
        {
            throw Fault($"{name} must be true or false, not \"{text}\"");
        }

        if (openField is not null && name == "private")
        {
            statement.IsPrivate = text is "true" or "1";
        }
        else if (openField is not null)
        {
            statement.Set(name, text);
        }
        else if (open.Count > 0)
        {
            Set(open[^1], name, text);
        }
        else if (name == "published" && text is "false" or "0")
        {
            isPublished = false;
        }
    }

    // Text between fields comes from XSLT's built-in templates, for source elements that the stylesheet does not map.
    protected override void Text(string text)
    {
        if (openField is not null)
        {
            fieldText += text;
        }
    }

    private static void Set(Entity entity, string name, string text)
    {
        switch (name)
        {
            case "key": entity.Key = text; break;
            case "id": entity.Key ??= text; break;
            case "type": entity.Type = text; break;
            case "target": entity.Target = text; break;
            case "private": entity.IsPrivate = text is "true" or "1"; break;
            default: entity.Qualifiers = [.. entity.Qualifiers, new(name, text)]; break;
        }
    }

    private bool MayStandHere(EntityKind kind)
    {
        if (open.Count == 0)
        {
            return kind.MayBeRoot();
        }

        var parent = open[^1].Kind;
        var skipsLevels = (parent, kind) is (EntityKind.Work or EntityKind.Part, EntityKind.Manifestation or EntityKind.Item)
            or (EntityKind.Variant, EntityKind.Item);
        return parent.MayHold(kind) || skipsLevels;
    }

    private static bool SaysSomething(Entity entity) => entity.Kind switch
    {
        EntityKind.Credit => entity.Children.Count > 0,
        EntityKind.Item => true,
        EntityKind.Work or EntityKind.Agent => entity.Statements.Count + entity.Children.Count > 0 || entity.Key is not null,
        _ => entity.Statements.Count + entity.Children.Count + entity.Qualifiers.Count > 0
            || (entity.Key ?? entity.Target ?? entity.Type) is not null,
    };

    private void Attach(Entity entity)
    {
        if (entity is { Kind: EntityKind.Credit, Children.Count: > 1 })
        {
            throw Fault("a <credit> must hold exactly one <agent>");
        }

        if (open.Count == 0)
        {
            Documents.Add(new RecordDocument(entity) { IsPublished = isPublished });
            return;
        }

        var parent = open[^1];
        while (!parent.Kind.MayHold(entity.Kind))
        {
            parent = parent.FirstOrNew(parent.Kind is EntityKind.Variant ? EntityKind.Manifestation : EntityKind.Variant);
        }

        parent.Children.Add(entity);
    }

    private FilmgateException Fault(string problem) => new($"{stylesheet} gave what catalogue XML cannot hold: {problem}.");
}
