using System.Xml;

namespace Filmgate.Catalogue;

/// <summary>Refuses a record that the tables or catalogue XML could not hold.</summary>
internal static class DocumentCheck
{
    public static void Ensure(string identifier, RecordDocument document)
    {
        if (identifier.Length is 0 or > RecordRow.MaxIdentifierLength || identifier.Trim().Length != identifier.Length)
        {
            throw new FilmgateException(
                $"A record's identifier must have 1 to {RecordRow.MaxIdentifierLength} characters, and no spaces around it.");
        }

        Text(identifier, "identifier");
        if (!document.Root.Kind.MayBeRoot())
        {
            throw new FilmgateException($"A record describes a work, an agent or a collection, not a {document.Root.Kind.XmlName()}.");
        }

        Check(document.Root, depth: 1);
    }

    private static void Check(Entity entity, int depth)
    {
        var kind = entity.Kind.XmlName();
        if (depth > Nesting.MaxDepth)
        {
            throw new FilmgateException($"Entities are nested more than {Nesting.MaxDepth} deep.");
        }

        if (entity.Kind is EntityKind.Credit && entity.Children.Count != 1)
        {
            throw new FilmgateException("A credit must name exactly one agent.");
        }

        Texts(kind, entity.Qualifiers, entity.Key, entity.Type, entity.Target);
        foreach (var said in entity.Statements)
        {
            Texts(
                said.Field.XmlName(), said.Qualifiers,
                said.Text, said.Type, said.TypeCode, said.Language, said.Scheme, said.Code, said.Label, said.Doubt);
        }

        foreach (var child in entity.Children)
        {
            if (!entity.Kind.MayHold(child.Kind))
            {
                throw new FilmgateException($"A {kind} cannot hold a {child.Kind.XmlName()}.");
            }

            Check(child, depth + 1);
        }
    }

    private static void Texts(string where, IReadOnlyList<Qualifier> qualifiers, params ReadOnlySpan<string?> texts)
    {
        foreach (var text in texts)
        {
            Text(text, where);
        }

        for (var i = 0; i < qualifiers.Count; i++)
        {
            Text(qualifiers[i].Value, where);
        }
    }

    private static void Text(ReadOnlySpan<char> text, string where)
    {
        for (var i = text.IndexOfAnyExceptInRange(' ', '\uD7FF'); i >= 0 && i < text.Length; i++)
        {
            if (i + 1 < text.Length && char.IsSurrogatePair(text[i], text[i + 1]))
            {
                i++;
            }
            else if (!XmlConvert.IsXmlChar(text[i]))
            {
                throw new FilmgateException($"The {where} holds the character U+{(int)text[i]:X4}, which XML cannot carry.");
            }
        }
    }
}
