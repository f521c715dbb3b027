using System.Text;
using System.Text.Json;
using CsCheck;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

public class StoredXmlTests
{
    private static readonly string[] Pieces =
        ["a", " ", "\t", "\r", "\n", "<", ">", "/>", "/", "&", "&amp;", "&#x80;", "&eacute;", "\"", "'", "=", "]]>", "é", "\u0085",
            "\u2028", "𝄞"];

    private static readonly Gen<string> Texts = Gen.Int[0, Pieces.Length - 1].Select(at => Pieces[at]).Array[0, 4].Select(string.Concat);

    private static readonly Gen<string> Optional = Gen.OneOf(Texts, Gen.Const((string)null));

    private static readonly Gen<Qualifier[]> Qualifiers =
        Texts.Array[0, 2].Select(values => values.Select((value, at) => new Qualifier($"größe{at}", value)).ToArray());

    private static readonly Gen<Statement> Statements = Gen.Select(
        Gen.Enum<Field>(), Texts, Optional.Array[7], Gen.Bool, Qualifiers,
        (field, text, parts, isPrivate, more) => new Statement(field, text)
        {
            Type = parts[0],
            TypeCode = parts[1],
            Language = parts[2],
            Scheme = parts[3],
            Code = parts[4],
            Label = parts[5],
            Doubt = parts[6],
            IsPrivate = isPrivate,
            Qualifiers = more,
        });

    [Fact]
    public void A_stored_document_reads_back_as_it_was_written() =>
        Gen.Select(Entities(EntityKind.Work, EntityKind.Variant, EntityKind.Manifestation), Gen.Bool).Sample(
            (work, isPublished) =>
            {
                var document = new RecordDocument(work) { IsPublished = isPublished };
                var xml = CatalogueXml.Write(document);

                Assert.Equal(JsonSerializer.Serialize(document), JsonSerializer.Serialize(CatalogueXml.ReadStored(xml)));
            },
            seed: "0000000000001",
            iter: 500,
            threads: 1);

    [Fact]
    public void A_document_that_cannot_be_written_does_not_spoil_the_next()
    {
        var broken = new Entity(EntityKind.Work) { Statements = { new Statement(Field.Title, "\0") } };

        Assert.Throws<ArgumentException>(() => CatalogueXml.Write(new RecordDocument(broken)));

        Assert.Equal(
            $"<record xmlns=\"{CatalogueXml.Namespace}\"><work /></record>",
            Encoding.UTF8.GetString(CatalogueXml.Write(new RecordDocument(new Entity(EntityKind.Work)))));
    }

    private static Gen<Entity> Entities(params EntityKind[] levels) => Gen.Select(
        Gen.Long[0, 2], Optional.Array[3], Gen.Bool, Qualifiers, Statements.Array[0, 2],
        levels.Length > 1 ? Entities(levels[1..]).Array[0, 2] : Gen.Const(Array.Empty<Entity>()),
        (id, parts, isPrivate, more, statements, children) =>
        {
            var entity = new Entity(levels[0]) { Id = id, Key = parts[0], Type = parts[1], Target = parts[2], IsPrivate = isPrivate };
            entity.Qualifiers = more;
            entity.Statements.AddRange(statements);
            entity.Children.AddRange(children);
            return entity;
        });
}
