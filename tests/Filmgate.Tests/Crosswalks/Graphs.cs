using System.Xml.Linq;
using VDS.RDF;
using VDS.RDF.Parsing;

namespace Filmgate.Tests;

internal static class Graphs
{
    public static Graph FromRdfXml(XElement rdf)
    {
        var graph = new Graph();
        var declarations = rdf.Attributes().Where(attribute => attribute.IsNamespaceDeclaration);
        new RdfXmlParser().Load(graph, new StringReader(new XElement(rdf.Name, declarations, rdf.Elements()).ToString()));
        return graph;
    }

    /// <summary>The statements that use a property, as the addresses of subject and object.</summary>
    public static List<(string Subject, string Object)> Pairs(this IGraph graph, string property) =>
    [
        .. graph.Triples.Where(triple => triple.Predicate.ToString().EndsWith(property, StringComparison.Ordinal))
            .Select(triple => (triple.Subject.ToString(), triple.Object.ToString())),
    ];

    public static List<string> InstancesOf(this IGraph graph, string type) =>
        [.. graph.Pairs("#type").Where(pair => pair.Object.EndsWith(type, StringComparison.Ordinal)).Select(pair => pair.Subject)];
}
