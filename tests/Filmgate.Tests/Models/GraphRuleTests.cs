using System.Net;
using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests;

/// <summary>The graph functions on records other than the samples. Each test keeps to keys of its own.</summary>
public class GraphRuleTests(GraphRuleTests.Server server) : IClassFixture<GraphRuleTests.Server>
{
    private readonly TestGateway gateway = server.Gateway;

    [Theory]
    [InlineData("a", "<relation type='variant of' target='a2'/>", "")]
    [InlineData("b", "<relation type='Is Variant Of' target='b1'/>", "")]
    [InlineData("c", "", "<relation type='has variant' target='c3'/>")]
    public async Task A_cycle_of_variants_is_refused_and_nothing_is_stored(string name, string onLast, string onFirst)
    {
        await gateway.PutAsync($"{name}1", $"<work key='{name}1'><relation type='variant of' target='{name}2'/>{onFirst}</work>");
        await gateway.PutAsync($"{name}2", $"<work key='{name}2'><relation type='variant of' target='{name}3'/></work>");

        var refusal = await Assert.ThrowsAsync<RecordRefusedException>(
            () => gateway.PutAsync($"{name}3", $"<work key='{name}3'>{onLast}</work>"));

        Assert.Contains($"{name}2 → {name}3", refusal.Message);
        Assert.Empty(await gateway.ValuesAsync($"Works?$filter=Key eq '{name}3'"));
    }

    [Fact]
    public async Task An_import_rejects_only_the_rows_that_close_a_cycle()
    {
        var sheet = gateway.Folder.Write(
            "cycle.csv", "ID,Title,Variant Of\nd1,One,d2\nd2,Two,d1\nd3,Three,d3\nd4,Four,d1; d5\nd5,Five,d1\n");

        var result = await gateway.RunAsync("import", sheet, "--json");

        Assert.Equal((Exit.Partly, 3), (result.Code, result.Json.GetProperty("added").GetInt32()));
        Assert.Equal(["d2", "d3"], result.Json.GetProperty("rejections").EnumerateArray().Lines("identifier").Order());
    }

    [Fact]
    public async Task Relations_and_fields_that_the_program_has_never_heard_of_are_followed()
    {
        var other = await gateway.PutAsync(
            "e2", "<work key='e2'><title>Echo</title><part key='e2-part'><detail type='mood'>calm</detail></part></work>");
        var id = await gateway.PutAsync("e1", "<work key='e1'><event><relation type='answers' target='e2-part'/></event></work>");

        Assert.Equal(["Echo | answers | part"], (await gateway.ValuesAsync($"RelatedWorks(id={id})")).Lines("Title", "Relation", "Level"));
        Assert.Contains(
            "\"Type\":\"mood\",\"Text\":\"calm\"", (await gateway.ValuesAsync($"CharacteristicTree(id={other})"))[1].ToString());
    }

    [Fact]
    public async Task Circles_of_other_relations_are_walked_once()
    {
        static string Work(string key, string other) => $"""
            <work key='{key}'><relation type='incorporates' target='{other}'/><variant><manifestation>
              <item key='{key}-copy'><relation type='derived from' target='{other}-copy'/></item></manifestation></variant></work>
            """;
        var id = await gateway.PutAsync("f1", Work("f1", "f2"));
        await gateway.PutAsync("f2", Work("f2", "f1"));

        Assert.Single(await gateway.ValuesAsync($"Incorporated(id={id})"));
        Assert.Equal(2, (await gateway.ValuesAsync($"Genealogy(id={await gateway.IdOfKeyAsync("f1-copy")})")).Count);
    }

    [Fact]
    public async Task Nothing_private_is_reached_or_passed_through()
    {
        const string Unpublished = """
            <work key='g2'><title>Secret</title>
              <credit type='creator'><agent key='g-author'><name>Secret author</name></agent></credit>
              <relation type='has subject' target='g-author'/>
              <relation type='incorporates' target='g3'/><relation type='variant of' target='g1'/>
            </work>
            """;
        await gateway.PutAsync("g3", "<work key='g3'><title>Beyond</title></work>");
        var hidden = await gateway.PutAsync("g2", Unpublished, published: false);
        var id = await gateway.PutAsync("g1", """
            <work key='g1'><title>Open</title><relation type='incorporates' target='g2'/><relation type='used' target='g3' private='true'/>
              <credit private='true'><agent><name>Secret donor</name></agent></credit>
              <paratext private='true'><title>Secret contract</title></paratext>
              <variant><manifestation>
                <item key='g-copy'><relation type='derived from' target='g-master'/></item><item key='g-master' private='true'/>
              </manifestation></variant>
            </work>
            """);

        string[] calls =
        [
            $"Incorporated(id={id})", $"TiedTo(id={id})", $"RelatedWorks(id={id})", "AuthorsAsSubjects()", "OriginalVersions(title='Open')",
        ];
        foreach (var call in calls)
        {
            Assert.Empty(await gateway.ValuesAsync(call));
        }

        Assert.Equal(["[]"], (await gateway.ValuesAsync($"Genealogy(id={await gateway.IdOfKeyAsync("g-copy")})")).Lines("SourceIds"));
        Assert.DoesNotContain("Secret", string.Concat(await gateway.ValuesAsync($"CharacteristicTree(id={id})")));
        using var response = await gateway.Http.GetAsync($"/odata/CharacteristicTree(id={hidden})");
        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
    }

    [Fact]
    public async Task A_master_is_safe_once_any_descendant_is_at_another_site()
    {
        static string Item(string key, string place, string more) =>
            $"<item key='{key}'><identifier>{key}</identifier><storage type='site'>{place}</storage>{more}</item>";
        static string From(string key) => $"<relation type='Is Dub Of' target='{key}'/>";
        const string Master = "<generation>Master</generation>";
        await gateway.PutAsync("i", $"""
            <work><variant><manifestation>
              {Item("i1", "Öst", Master)}{Item("i1a", "Öst", From("i1"))}{Item("i1b", "Väst", From("i1a"))}
              {Item("i2", "Öst", Master)}{Item("i2a", "ÖST", From("i2"))}{Item("i3", "Väst", "")}
            </manifestation></variant></work>
            """);

        async Task<List<string>> ListedAsync(string argument) =>
            (await gateway.JsonAsync("holdings", argument)).GetProperty("items").EnumerateArray().Lines("identifier")
                .FindAll(code => code.StartsWith('i'));
        Assert.Equal(["i2"], await ListedAsync("--without-copy"));
        Assert.Equal(["i1", "i1a", "i2", "i2a"], await ListedAsync("öst"));
    }

    [Theory]
    [InlineData("TiedTo()")]
    [InlineData("TiedTo(id='one')")]
    [InlineData("TiedTo(id=@missing)")]
    [InlineData("OriginalVersions(title=null)")]
    [InlineData("AuthorsAsSubjects()?$filter=Mood eq 1")]
    [InlineData("AuthorsAsSubjects()?$apply=groupby((Name))")]
    public async Task A_malformed_call_gets_400(string call)
    {
        using var response = await gateway.Http.GetAsync($"/odata/{call}");

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Fact]
    public async Task Steps_are_recorded_by_command_and_a_file_is_traced_back_through_them()
    {
        await gateway.PutAsync(
            "h", "<work><variant><manifestation><item><identifier>H-1</identifier></item></manifestation></variant></work>");
        Task<CommandResult> Record(string item, string step, params string[] more) =>
            gateway.RunAsync(["workflow", "record", item, "videotape", step, "--agent", "Example Lab", "--date", "2020-01-02", .. more]);

        Assert.Contains("needs: hours", (await Record("H-1", "baking", "--set", "temperature=50")).Error);
        Assert.Contains("Did you mean \"hours\"?", (await Record("H-1", "baking", "--set", "huors=8")).Error);
        Assert.Contains("not recorded: inspection", (await Record("H-1", "scanning", "--set", "standard=PAL", "--note", "Dropouts")).Error);
        Assert.Contains("makes no file", (await Record("H-1", "scanning", "--set", "standard=PAL", "--storage", "Vault 2")).Error);
        Assert.Contains("give its inventory code", (await Record("H-1", "master", "--set", "container=MKV", "--set", "codec=FFV1")).Error);
        Assert.Equal(Exit.Done, (await Record("H-1", "master", "--set", "container=MKV", "--set", "codec=FFV1", "--file", "H-1-M")).Code);

        Assert.Equal(
            """
            H-1-M, Preservation master, MKV, FFV1
              2020-01-02  master by Example Lab; container: MKV; codec: FFV1
            from H-1
              2020-01-02  scanning by Example Lab; standard: PAL

            """,
            (await gateway.RunAsync("workflow", "trace", "H-1-M")).Output);
        Assert.DoesNotContain("Dropouts", string.Concat(await gateway.ValuesAsync("Details")));
    }

    [Fact]
    public async Task An_archive_adds_a_workflow_as_a_file()
    {
        gateway.Folder.Write(
            "data/crosswalks/workflows/disc.json",
            """{ "title": "Imaging a disc", "steps": [{ "name": "imaging", "required": ["drive"] }] }""");

        Assert.Contains("disc: Imaging a disc\n  imaging                 drive\n", (await gateway.RunAsync("workflow", "list")).Output);
    }

    public sealed class Server : IAsyncLifetime
    {
        internal TestGateway Gateway { get; } = new();

        public Task InitializeAsync() => Gateway.ServeAsync();

        public async Task DisposeAsync() => await Gateway.DisposeAsync();
    }
}
