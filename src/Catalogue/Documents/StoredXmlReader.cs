using System.Globalization;
using System.Net;

namespace Filmgate.Catalogue;

/// <summary>
/// Reads back what <see cref="CatalogueXml.Write(RecordDocument)"/> wrote, and nothing else: it knows that writer's one spelling and checks
/// nothing. Matching and indexing read every record again, and setting up an XmlReader for each costs more than this takes in all.
/// </summary>
internal ref struct StoredXmlReader(ReadOnlySpan<char> xml)
{
    private ReadOnlySpan<char> rest = xml;

    public RecordDocument ReadRecord()
    {
        var isPublished = EndOfTag().IndexOf(" published=") < 0;
        return new RecordDocument(ReadEntity(ReadName())) { IsPublished = isPublished };
    }

    private Entity ReadEntity(ReadOnlySpan<char> element)
    {
        if (!XmlNames.TryParse(element, out EntityKind kind))
        {
            throw new FilmgateException($"A stored record is damaged: it holds <{element}>.");
        }

        var entity = new Entity(kind);
        while (NextAttribute(out var name, out var value))
        {
            switch (name)
            {
                case "id": entity.Id = long.Parse(value, NumberStyles.None, CultureInfo.InvariantCulture); break;
                case "key": entity.Key = Text(value); break;
                case "type": entity.Type = Text(value); break;
                case "target": entity.Target = Text(value); break;
                case "private": entity.IsPrivate = true; break;
                default: entity.Qualifiers = [.. entity.Qualifiers, new(name.ToString(), Text(value))]; break;
            }
        }

        if (OpensContent(EndOfTag()))
        {
            while (rest[1] != '/')
            {
                var name = ReadName();
                if (XmlNames.TryParse(name, out Field field))
                {
                    entity.Statements.Add(ReadStatement(field));
                }
                else
                {
                    entity.Children.Add(ReadEntity(name));
                }
            }

            EndOfTag();
        }

        return entity;
    }

    private Statement ReadStatement(Field field)
    {
        var draft = new StatementDraft();
        while (NextAttribute(out var name, out var value))
        {
            if (name is "private")
            {
                draft.IsPrivate = true;
            }
            else
            {
                draft.Set(name, Text(value));
            }
        }

        var text = "";
        if (OpensContent(EndOfTag()))
        {
            text = Text(Take(rest.IndexOf('<')));
            EndOfTag();
        }

        return draft.ToStatement(field, text);
    }

    private ReadOnlySpan<char> ReadName() => Take(rest.IndexOfAny(' ', '>'))[1..];

    private bool NextAttribute(out ReadOnlySpan<char> name, out ReadOnlySpan<char> value)
    {
        if (rest is not [' ', not '/', ..])
        {
            name = default;
            value = default;
            return false;
        }

        name = TakeThroughQuote()[1..^2];
        value = TakeThroughQuote()[..^1];
        return true;
    }

    private ReadOnlySpan<char> TakeThroughQuote() => Take(rest.IndexOf('"') + 1);

    private static bool OpensContent(ReadOnlySpan<char> endOfTag) => !endOfTag.EndsWith("/>");

    private ReadOnlySpan<char> EndOfTag() => Take(rest.IndexOf('>') + 1);

    private ReadOnlySpan<char> Take(int length)
    {
        var taken = rest[..length];
        rest = rest[length..];
        return taken;
    }

    private static string Text(ReadOnlySpan<char> escaped) =>
        escaped.Contains('&') ? WebUtility.HtmlDecode(escaped.ToString()) : escaped.ToString();
}
