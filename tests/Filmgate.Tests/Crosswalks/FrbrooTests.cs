using System.Text.RegularExpressions;
using System.Xml.Linq;
using VDS.RDF;
using VDS.RDF.Parsing;

namespace Filmgate.Tests;

public sealed class FrbrooTests
{
    [FactNeeding(Need.ReferenceData)]
    public void Every_term_that_the_stylesheets_can_write_is_in_the_official_schemas()
    {
        static IEnumerable<string> Declared(string prefix, string file) => XElement
            .Load(ReferenceData.PathOf($"standards/schemas/rdf/{file}")).Elements()
            .Select(term => $"{prefix}:{term.Attribute("{http://www.w3.org/1999/02/22-rdf-syntax-ns#}about")?.Value.Split('/')[^1]}");

        var stylesheets = Directory.GetFiles(Path.Combine(Surroundings.Checkout, "crosswalks", "frbroo"), "*.xsl");
        var relations = Path.Combine(Surroundings.Checkout, "crosswalks", "relation-types.json");
        var text = string.Concat(stylesheets.Append(relations).Select(File.ReadAllText));
        var used = Regex.Matches(text, @"\b(?:[EP]|(F|R|CLP|CLR))\d+i?_[\w-]+")
            .Select(term => $"{(term.Groups[1].Success ? "frbroo" : "crm")}:{term.Value}")
            .Union(Regex.Matches(text, @"\b(frbroo|crm):[\w-]+").Select(term => term.Value)).ToList();
        Assert.True(used.Count > 80);
        Assert.Empty(used.Except(Declared("frbroo", "FRBRoo_v2.4.rdfs")).Except(Declared("crm", "cidoc_crm_v7.1.3.rdf")));
    }

    [Fact]
    public async Task A_recording_leads_to_its_performance_its_plan_and_its_play_in_each_syntax()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.JsonAsync("import", Surroundings.Sample("catalogue/hamlet.xml"));
        var all = new Graph();
        foreach (var header in await gateway.OaiHeadersAsync("metadataPrefix=frbroo"))
        {
            var turtle = new Graph();
            turtle.LoadFromString(await GetAsync(gateway, header.Id, "text/turtle"), new TurtleParser());
            var json = new TripleStore();
            new JsonLdParser().Load(json, new StringReader(await GetAsync(gateway, header.Id, "application/ld+json")));
            var xml = new Graph();
            xml.LoadFromString(await GetAsync(gateway, header.Id, "application/rdf+xml"), new RdfXmlParser());
            var answer = await gateway.OaiAsync($"verb=GetRecord&metadataPrefix=frbroo&identifier={header.Identifier}");
            var harvested = Graphs.FromRdfXml(answer.Named("RDF")[0]);
            Assert.Single(new[] { turtle.Triples.Count, json.Triples.Count(), xml.Triples.Count, harvested.Triples.Count }.Distinct());
            all.Merge(turtle);
        }

        var (plan, recording) = (Assert.Single(all.InstancesOf("F25_Performance_Plan")), Assert.Single(all.InstancesOf("F26_Recording")));
        Assert.Equal([(Assert.Single(all.InstancesOf("F20_Performance_Work")), plan)], all.Pairs("R12_is_realised_in"));
        Assert.Equal([(Assert.Single(all.InstancesOf("F21_Recording_Work")), recording)], all.Pairs("R13_is_realised_in"));
        Assert.Contains((recording, plan), all.Pairs("P165_incorporates"));
        Assert.Contains(
            all.Pairs("P165_incorporates").Single(pair => pair.Subject == plan).Object, all.InstancesOf("F22_Self-Contained_Expression"));
        Assert.Contains((plan, Assert.Single(all.Pairs("R20_recorded")).Object), all.Pairs("R25i_was_performed_in"));
    }

    private static async Task<string> GetAsync(TestGateway gateway, long id, string type)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"/works/{id}") { Headers = { { "Accept", type } } };
        using var response = await gateway.Http.SendAsync(request);
        Assert.Equal(type, response.Content.Headers.ContentType?.MediaType);
        return await response.Content.ReadAsStringAsync();
    }
}
