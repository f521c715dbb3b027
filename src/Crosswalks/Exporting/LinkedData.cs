using System.Text;
using System.Xml;
using Filmgate.Catalogue;
using VDS.RDF;
using VDS.RDF.Parsing;
using VDS.RDF.Writing;

namespace Filmgate.Crosswalks;

/// <summary>A stored record as an FRBRoo graph, in the three syntaxes of RDF.</summary>
internal sealed class LinkedData(CrosswalkSet crosswalks, CatalogueStore store)
{
    private const int RelationsPerQuery = 500;

    public void WriteRdfXml(byte[] catalogueXml, Stream output, string siteUrl) => WriteRdfXml([catalogueXml], output, siteUrl);

    public void WriteTurtle(byte[] catalogueXml, Stream output, string siteUrl) => WriteTurtle([catalogueXml], output, siteUrl);

    public void WriteJsonLd(byte[] catalogueXml, Stream output, string siteUrl) => WriteJsonLd([catalogueXml], output, siteUrl);

    /// <summary>Several records as one graph, in the syntax of that media type.</summary>
    public byte[] Write(string mediaType, List<byte[]> records, string siteUrl)
    {
        Action<List<byte[]>, Stream, string> write = mediaType switch
        {
            "text/turtle" => WriteTurtle,
            "application/ld+json" => WriteJsonLd,
            _ => WriteRdfXml,
        };
        using var output = new MemoryStream();
        write(records, output, siteUrl);
        return output.ToArray();
    }

    private void WriteRdfXml(List<byte[]> records, Stream output, string siteUrl)
    {
        var format = crosswalks.Writer("frbroo");
        using var list = new RecordListWriter(output, format, siteUrl);
        records.ForEach(record => list.Add(format.Write(WithTargets(record, siteUrl), siteUrl)));
        list.Finish();
    }

    private void WriteTurtle(List<byte[]> records, Stream output, string siteUrl)
    {
        using var graph = GraphOf(records, siteUrl);
        using var text = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true);
        new CompressingTurtleWriter(TurtleSyntax.W3C) { HighSpeedModePermitted = false }.Save(graph, text, leaveOpen: true);
    }

    private void WriteJsonLd(List<byte[]> records, Stream output, string siteUrl)
    {
        using var graphs = new TripleStore();
        graphs.Add(GraphOf(records, siteUrl));
        using var text = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true);
        new JsonLdWriter().Save(graphs, text, leaveOpen: true);
    }

    private Graph GraphOf(List<byte[]> records, string siteUrl)
    {
        using var rdfXml = new MemoryStream();
        WriteRdfXml(records, rdfXml, siteUrl);
        var document = new XmlDocument { XmlResolver = null };
        using (var reader = SafeXml.Reader(rdfXml.ToArray()))
        {
            document.Load(reader);
        }

        // The library would otherwise keep every address that it ever saw.
        var graph = new Graph(name: null, uriFactory: new CachingUriFactory(parent: null));
        new RdfXmlParser(RdfXmlParserMode.DOM).Load(graph, document);
        graph.NamespaceMap.AddNamespace("frbroo", new Uri("http://iflastandards.info/ns/fr/frbr/frbroo/"));
        graph.NamespaceMap.AddNamespace("crm", new Uri("http://www.cidoc-crm.org/cidoc-crm/"));
        return graph;
    }

    /// <summary>
    /// A record knows its relations' targets only by key. The catalogue knows their addresses, which join one graph to the next.
    /// </summary>
    private byte[] WithTargets(byte[] catalogueXml, string siteUrl)
    {
        var document = CatalogueXml.ReadStored(catalogueXml);
        using var db = store.Public();
        foreach (var some in document.Root.AndDescendants().Where(entity => entity.Kind is EntityKind.Relation).Chunk(RelationsPerQuery))
        {
            var ids = some.Select(relation => relation.Id).ToList();
            var targets = db.Set<RelationRow>().Where(row => ids.Contains(row.Id) && row.Target != null)
                .Select(row => new { Relation = row.Id, row.Target!.Id, row.Target.Kind, row.Target.RecordId })
                .ToDictionary(target => target.Relation);
            foreach (var relation in some.Where(relation => targets.ContainsKey(relation.Id)))
            {
                var target = targets[relation.Id];
                var path = target.Kind switch
                {
                    "work" or "agent" or "collection" or "event" => $"{target.Kind}s/{target.Id}",
                    _ => $"works/{target.RecordId}#{target.Kind}-{target.Id}",
                };
                var address = new Qualifier("targetUri", $"{siteUrl}/{path}");
                relation.Qualifiers = [.. relation.Qualifiers.Where(other => other.Name != address.Name), address];
            }
        }

        return CatalogueXml.Write(document);
    }
}
