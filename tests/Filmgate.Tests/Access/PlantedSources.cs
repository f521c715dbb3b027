using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Tests.Harvesting;
using static Filmgate.Tests.PlantedCatalogue;

namespace Filmgate.Tests;

/// <summary>Plants the marker in the names of records and sources, in partners' settings, and in what staff have taken back.</summary>
internal static class PlantedSources
{
    private const string Word = Asked + Secret;

    /// <summary>As release 0.1.0 named a row whose title was the marker.</summary>
    private const string Titled = $"{Asked}-{Secret}-3fa85f645717";

    /// <summary>Call it before the server starts.</summary>
    public static void PlantSettings(TestGateway gateway)
    {
        Directory.CreateDirectory(gateway.Data);
        gateway.Environment["FILMGATE_HARVEST__RETRY_MILLISECONDS"] = "1";
        File.WriteAllText(Path.Combine(gateway.Data, "filmgate.json"), $$"""
            { "Site": { "Sources": { "{{Marker}}": "The estate of {{Secret}}" } }, "{{Word}}": "{{Marker}}" }
            """);
    }

    public static async Task PlantAsync(TestGateway gateway)
    {
        await PlantNamesAsync(gateway);
        await PlantSheetAsync(gateway);
        await PlantPartnersAsync(gateway);
    }

    /// <summary>The relations are stored first, so each target has to be withdrawn from a record that is not written again.</summary>
    private static async Task PlantNamesAsync(TestGateway gateway)
    {
        string[] targets = [Titled, $"{Titled[..^1]}8", $"{Word}-1", $"{Word}-2", $"{Word}-3", $"{Word}.xml"];
        var relations = string.Concat(targets.Select(target => $"<relation type='based on' target='{target}'/>"));
        await gateway.PutAsync(Titled, $"<work><identifier>{Titled}</identifier><title>{Marker}</title></work>");
        await gateway.PutAsync("pointing", $"<work><title>Pointing</title>{relations}</work>");

        await gateway.PutAsync(Titled, $"<work><identifier>{Titled}</identifier><title>Retitled</title></work>");
        await gateway.PutAsync(targets[1], $"<work><identifier>{targets[1]}</identifier><title private='true'>{Marker}</title></work>");
        await gateway.PutAsync("unseen", $"<work key='{Word}-3'><title>Unseen</title></work>", published: false);
        await ImportAsync(gateway, $"{Word}.xml", "<work><title>Named after its file</title></work>");
        await ImportAsync(gateway, "deposit.xml", $"""
            <work key="{Word}-1"><identifier private="true">{Word}-1</identifier><title>Deposit</title>
              <variant><manifestation>
                <item key="{Word}-2"><identifier private="true">{Word}-2</identifier></item>
                <item><relation type="derived from" target="{Word}-2"/></item>
              </manifestation></variant>
            </work>
            """);
    }

    private static async Task ImportAsync(TestGateway gateway, string file, string work)
    {
        await File.WriteAllBytesAsync(gateway.Folder[file], Documents.Xml(work));
        await gateway.JsonAsync("import", gateway.Folder[file]);
    }

    private static async Task PlantSheetAsync(TestGateway gateway)
    {
        await gateway.JsonAsync("import", gateway.Folder.Write($"{Word}.csv", $"""
            Title,Date,Inventory Number,Storage,Storage Site,Entered By,{Marker}
            From a sheet,1950,S-1,{Marker},{Marker},{Marker},{Marker}
            """));
        await gateway.JsonAsync(
            "workflow", "record", "S-1", "videotape", "master", "--agent", "A lab", "--set", "container=Matroska", "--set", "codec=FFV1",
            "--file", "S-1-M", "--site", Marker, "--storage", Marker, "--note", Marker);
        await gateway.PutAsync("deposit", "<work><title>In confidence</title></work>", Marker, published: false);
    }

    private static async Task PlantPartnersAsync(TestGateway gateway)
    {
        await using var partner = await TestPartner.StartAsync(records: 4);
        partner.Retitle(1, $"{Marker} corrected");
        partner.Retitle(2, $"{Marker} hidden");
        partner.Change(3, record => record with { About = Provenance($"https://{Asked}:{Secret}@example.org/oai?wskey={Word}") });
        var url = partner.Url.Replace("://", $"://{Asked}:{Secret}@", StringComparison.Ordinal);
        await gateway.JsonAsync("source", "add", "keyed", $"{url}?apikey={Word}&{Word}");
        await gateway.JsonAsync("harvest", "keyed");

        // The public sees the partner's word first, which leaves it in every cache.
        Assert.Contains(Secret, await gateway.Http.GetStringAsync("/oai?verb=ListRecords&metadataPrefix=oai_dc"));
        var staff = new ODataCalls(gateway, await gateway.Get<ApiKeys>().AddAsync($"{Marker} editor", StaffRole.Editor, default));
        var ids = await staff.ListAsync($"Works?$filter=Source/Name eq 'keyed' and contains(Title,'{Secret}')&$orderby=Title", "Id");
        await staff.PatchAsync($"Works({ids[0]})", """{ "Title": "Corrected" }""");
        await staff.PostAsync($"Works({ids[0]})/Details", $$"""{ "Field": "storage", "Text": "{{Marker}}" }""");
        await staff.PatchAsync($"Works({ids[1]})", """{ "IsPrivate": true }""");
        await gateway.JsonAsync("harvest", "keyed", "--full");

        await gateway.JsonAsync("source", "add", $"{Marker} partner", partner.Url, "--token", Word, "--header", $"X-Key: {Word}");
        partner.OnListRequest(_ => true, http => Task.FromResult(http.Response.StatusCode = 403));
        Assert.Equal(Exit.Failed, (await gateway.RunAsync("harvest", $"{Marker} partner")).Code);
    }

    private static string Provenance(string baseUrl) => $"""
        <about><provenance xmlns="http://www.openarchives.org/OAI/2.0/provenance">
          <originDescription harvestDate="2019-01-01" altered="false"><baseURL>{baseUrl}</baseURL><identifier>oai:example.org:1</identifier>
            <datestamp>2019-01-01</datestamp><metadataNamespace>urn:example</metadataNamespace></originDescription>
        </provenance></about>
        """;
}
