using System.Xml.Linq;

namespace Filmgate.Tests;

/// <summary>Made-up EDM, under other prefixes than the usual ones.</summary>
internal static class Edm
{
    public const string InCopyright = "http://rightsstatements.org/vocab/InC/1.0/";
    public const string Attribution = "http://creativecommons.org/licenses/by/4.0/";
    public const string Ns = "http://www.europeana.eu/schemas/edm/";

    public static string Graph(string nodes) => $"""
        <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="{Ns}" xmlns:o="http://www.openarchives.org/ore/terms/"
               xmlns:d="http://purl.org/dc/elements/1.1/" xmlns:t="http://purl.org/dc/terms/" xmlns:s="http://www.w3.org/2004/02/skos/core#"
               xmlns:a="http://rdvocab.info/ElementsGr2/">
        {nodes}
        </r:RDF>
        """;

    public static string Aggregation(string name, string more = "") => $"""
        <o:Aggregation r:about="{name}/package">
          <e:aggregatedCHO r:resource="{name}"/><e:dataProvider>Harbour Archive</e:dataProvider>{more}
          <e:isShownBy r:resource="https://films.example.org/{name}/play"/><e:provider>Old Gateway</e:provider>
          <e:rights r:resource="{InCopyright}"/>
        </o:Aggregation>
        """;

    public static string Film(string name, string title) => $"""
        <e:ProvidedCHO r:about="{name}"><d:title>{title}</d:title><d:type>Newsreel</d:type><e:type>VIDEO</e:type></e:ProvidedCHO>
        {Aggregation(name)}
        """;

    /// <summary>The addresses that the elements of this name refer to.</summary>
    public static string[] Resources(this XElement record, string localName) =>
        [.. record.Named(localName).Attributes().Where(attribute => attribute.Name.LocalName == "resource").Select(found => found.Value)];
}
