using System.Xml.Linq;
using static Filmgate.Tests.OaiCalls;

namespace Filmgate.Tests;

public sealed class ProvenanceTests
{
    private static readonly XNamespace Provenance = "http://www.openarchives.org/OAI/2.0/provenance";

    [FactNeeding(Need.ReferenceData)]
    public async Task A_record_passes_through_two_aggregators_unaltered_and_with_its_whole_chain()
    {
        await using var archive = await TestGateway.ServingAsync();
        await using var national = await TestGateway.ServingAsync();
        await using var european = await TestGateway.ServingAsync();
        await archive.PutAsync("1", "<work><title>Häxan</title><date code=\"1922\">1922</date></work>");

        foreach (var (harvester, partner) in new[] { (national, archive), (european, national) })
        {
            await harvester.JsonAsync("source", "add", "upstream", $"{partner.Url}/oai", "--prefix", "pbcore");
            await harvester.JsonAsync("harvest", "upstream");
        }

        var (first, second, last) = (await RecordsAsync(archive), await RecordsAsync(national), await RecordsAsync(european));
        Assert.Empty(OaiSchemas.Problems(last));
        Assert.Equal(first.Descendants(Ns + "metadata").Single().ToString(), last.Descendants(Ns + "metadata").Single().ToString());
        Assert.Equal(
            [$"false {national.Url}/oai {Header(second)}", $"false {archive.Url}/oai {Header(first)}"],
            last.Descendants(Provenance + "originDescription").Select(Link));
        var rewritten = await RecordsAsync(european, "oai_dc");
        Assert.Empty(OaiSchemas.Problems(rewritten));
        var origins = rewritten.Descendants(Provenance + "originDescription");
        Assert.Equal(["true", "false"], origins.Select(link => link.Attribute("altered").Value));
    }

    private static Task<XElement> RecordsAsync(TestGateway gateway, string prefix = "pbcore") =>
        gateway.OaiAsync($"verb=ListRecords&metadataPrefix={prefix}");

    private static string Header(XElement page) => page.Headers().Select(header => $"{header.Identifier} {header.Datestamp}").Single();

    private static string Link(XElement origin) =>
        string.Join(' ', origin.Elements().Take(3).Select(part => part.Value).Prepend(origin.Attribute("altered").Value));
}
