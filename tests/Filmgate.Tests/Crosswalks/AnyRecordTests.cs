using CsCheck;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>Properties that hold for every record that the model can hold.</summary>
public sealed class AnyRecordTests
{
    private static readonly Gen<string> Text = Gen.OneOf(
        "Persona", "1966", "ca. 1975-76", "eng", "Swedish", "35 mm", "24 min", "Silent", "4:3", "https://example.org/a", "http://a b/%zz",
        "director", " padded ", "a\r\nb\tc", "<&>\"']]>", "Гендов 🎞", "", " ");

    private static readonly Gen<string> Type = Gen.OneOf<string>(
        null, null, null, "creator", "publisher", "production", "publication", "performance", "recording", "award", "decision", "text",
        "object", "event", "performance work", "person", "original", "rights", "digital", "physical", "spatial", "rating", "character",
        "event type", "record source", "name part", "file size", "frame rate", "embedded rights", "coding", "asset type", "reference",
        "incorporates", "a <b> & c");

    private static readonly Gen<Qualifier[]> Qualifiers = Gen
        .Select(Gen.OneOf("ref", "unit", "startTime", "markup", "extension", "joined", "to", "local"), Text)
        .Select((name, value) => new Qualifier(name, value)).Array[0, 2]
        .Select(all => all.DistinctBy(qualifier => qualifier.Name).ToArray());

    private static readonly Gen<Statement> Statements = Gen
        .Select(Gen.Enum<Field>(), Text, Type, Gen.OneOf<string>(null, "sv", "not a tag"), Text.Null(0.7), Gen.Int[0, 9], Qualifiers)
        .Select((field, text, type, language, scheme, dice, qualifiers) => new Statement(field, text)
        {
            Type = type,
            Language = language,
            Scheme = scheme,
            IsPrivate = dice == 0,
            Qualifiers = qualifiers,
        });

    private static readonly Gen<RecordDocument> Records = Gen
        .OneOf(EntityKind.Work, EntityKind.Work, EntityKind.Work, EntityKind.Agent, EntityKind.Collection)
        .SelectMany(kind => Entities(kind, depth: 4))
        .Select(Gen.Bool, (root, published) => new RecordDocument(root) { IsPublished = published });

    [Fact]
    public void Catalogue_XML_round_trips_exactly() => Sample(300, document =>
    {
        var hub = Formats.BuiltIn.Get("filmgate");
        var xml = CatalogueXml.Write(document);
        var split = Assert.Single(Formats.BuiltIn.Split(new MemoryStream(hub.Write(xml, Formats.Site))));
        var again = Assert.Single(hub.Read(split.Xml));
        Assert.Equal(document.IsPublished, again.IsPublished);
        Assert.Equal(Facts(document.Root), Facts(again.Root));
        Assert.Equal(xml, CatalogueXml.Write(again));
        Assert.Equal(xml, CatalogueXml.Write(CatalogueXml.ReadStored(xml)));
    });

    [FactNeeding(Need.ReferenceData)]
    public void Every_writer_gives_valid_XML() => Sample(400, document =>
    {
        foreach (var (format, written) in Formats.WriteInAll(document.Root))
        {
            var problems = OutputSchemas.Problems(written);
            Assert.True(problems.Count == 0, $"{format.Prefix}: {problems.FirstOrDefault()}");
        }
    });

    [Fact]
    public void FRBRoo_is_always_sound_RDF() => Sample(400, document =>
    {
        var rdf = Formats.Write("frbroo", document.Root);
        Assert.True(Graphs.FromRdfXml(rdf).Pairs("#type").Count > 0, rdf.ToString());
    });

    private static void Sample(int count, Action<RecordDocument> check)
    {
        foreach (var document in Records.Cases(count, seed: "0000000000a2"))
        {
            Formats.BuiltIn.Values.Enrich(document);
            check(document);
        }
    }

    private static IEnumerable<string> Facts(Entity root) => root.AndDescendants().SelectMany(entity => entity.Statements
        .Select(said => $"{said with { Qualifiers = null }} {string.Join(' ', said.Qualifiers)}")
        .Prepend($"{(entity.Kind, entity.Id, entity.Key, entity.Type, entity.Target, entity.IsPrivate, entity.Children.Count)} "
            + string.Join(' ', entity.Qualifiers)));

    private static Gen<Entity> Entities(EntityKind kind, int depth)
    {
        // The levels are drawn more often than what hangs on them.
        var kinds = Enum.GetValues<EntityKind>().Where(child => depth > 0 && kind.MayHold(child))
            .SelectMany(child =>
                Enumerable.Repeat(child, child is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item ? 5 : 1))
            .ToArray();
        var children = kind is EntityKind.Credit ? Gen.Const(EntityKind.Agent).SelectMany(agent => Entities(agent, depth - 1)).Array[1]
            : kinds.Length == 0 ? Gen.Const(Array.Empty<Entity>())
            : Gen.OneOf(kinds).SelectMany(child => Entities(child, depth - 1)).Array[0, 3];
        return Gen.Select(Gen.Long[0, 3], Text.Null(0.6), Type, Text.Null(0.3), Gen.Int[0, 9], Qualifiers, Statements.Array[0, 8], children)
            .Select((id, key, type, target, dice, qualifiers, statements, inside) =>
            {
                var entity = new Entity(kind)
                {
                    Id = id,
                    Key = key,
                    Type = type,
                    Target = kind is EntityKind.Relation ? target : null,
                    IsPrivate = dice == 0,
                    Qualifiers = qualifiers,
                };
                entity.Statements.AddRange(statements);
                entity.Children.AddRange(inside);
                return entity;
            });
    }
}
