using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;
using Filmgate.Search;

namespace Filmgate.Tests;

public class ODataCreateTests(EditingFixture fixture) : IClassFixture<EditingFixture>
{
    internal const string Deep = """
        {"Title": "Deep", "Year": 1982, "Titles": [{"Text": "Djup", "Type": "original", "Language": "sv"}], "Genres": ["Drama"],
         "Credits": [{"Role": "Director", "Agent": {"Name": "Deep Director"}}],
         "Events": [{"Type": "award", "Title": "A prize", "Date": "9 April 1984", "Place": "Los Angeles"}],
         "Variants": [{"Title": "Cut", "Manifestations": [{"Gauge": "35mm", "DurationSeconds": 5400.5,
             "Components": [{"Kind": "track", "Type": "audio"}],
           "Items": [{"Identifier": "D-1", "Details": [{"Field": "storage", "Text": "Vault 3"}],
               "Memberships": [{"Collection": {"Title": "Deep prints"}}]}]}]}]}
        """;

    private readonly ODataCalls odata = new(fixture.Gateway, fixture.Keys[StaffRole.Editor]);
    private readonly ODataCalls anonymous = new(fixture.Gateway, null);

    [Fact]
    public async Task A_title_and_a_year_make_a_work_that_reaches_OAI_PMH_and_search_and_leaves_them_when_deleted()
    {
        var work = await odata.PostAsync("Works", """{"Title": "Zyzzyva & <Söner>", "Year": 1987}""");
        Assert.Equal(
            ("Zyzzyva & <Söner>", "1987", $"Works({work.Id})", work["@odata.etag"]),
            (work["Title"], work["Year"], work.Link, work.Headers["ETag"]));
        Assert.Contains("Zyzzyva &amp; &lt;Söner", await HarvestAsync());
        Assert.Equal(1, await HitsAsync());
        var history = await fixture.Gateway.Get<RecordHistory>().ListAsync(work.Json.GetProperty("Id").GetInt64(), default);
        Assert.Equal("key:editor", history[0].Actor);

        await odata.DeleteAsync(work.Link);
        (await odata.SendAsync("GET", work.Link)).Expect(404);
        (await odata.SendAsync("DELETE", work.Link)).Expect(404);
        Assert.DoesNotContain("Zyzzyva", await HarvestAsync());
        Assert.Equal(0, await HitsAsync());

        Task<string> HarvestAsync() => fixture.Gateway.Http.GetStringAsync("/oai?verb=ListRecords&metadataPrefix=oai_dc");

        async Task<int> HitsAsync()
        {
            await fixture.Gateway.Get<IndexFollower>().CatchUpAsync(default);
            return (await fixture.Gateway.GetJsonAsync("/api/search?q=zyzzyva")).GetProperty("total").GetInt32();
        }
    }

    [Fact]
    public async Task A_deep_insert_stores_every_level_and_answers_with_them()
    {
        var work = await odata.PostAsync("Works", Deep);
        const string Manifestation = "Variants/0/Manifestations/0";
        Assert.Equal(("Deep", "Djup", "Drama"), (work["Title"], work["Titles/1/Text"], work["Genres/0/Text"]));
        Assert.Equal(("creator", "Deep Director", "1984"), (work["Credits/0/Type"], work["Credits/0/Agent/Name"], work["Events/0/Year"]));
        Assert.Equal(
            ("35 mm", "5400.5", "track"),
            (work[$"{Manifestation}/Gauge"], work[$"{Manifestation}/DurationSeconds"], work[$"{Manifestation}/Components/0/Kind"]));
        Assert.Equal("Deep prints", work[$"{Manifestation}/Items/0/Memberships/0/Collection/Title"]);

        var details = $"Items({work[$"{Manifestation}/Items/0/Id"]})/Details";
        Assert.Equal(["Vault 3"], await odata.ListAsync(details, "Text"));
        Assert.Empty(await anonymous.ListAsync(details, "Text"));
    }

    [Fact]
    public async Task A_parent_is_named_by_path_foreign_key_or_binding()
    {
        var work = await odata.PostAsync("Works", """{"title": "Step by step"}""");
        var first = await odata.PostAsync($"{work.Link}/Items", """{"Identifier": "S-1"}""");
        var variant = await odata.PostAsync("Variants", $$"""{"Id": 0, "WorkId": "{{work.Id}}", "Title": "Second"}""");
        var manifestation = await odata.PostAsync(
            "Manifestations", $$"""{"Variant@odata.bind": "{{fixture.Gateway.Url}}/odata/{{variant.Link}}"}""");
        await odata.PostAsync($"{work.Link}/Items", $$"""{"Identifier": "S-2", "ManifestationId": {{manifestation.Id}}}""");

        Assert.Equal([first["ManifestationId"], manifestation.Id], await odata.ListAsync($"{work.Link}/Items", "ManifestationId"));
        Assert.Equal("VariantId", (await odata.SendAsync("POST", $"{work.Link}/Manifestations", "{}")).Expect(400)["error/target"]);
    }

    [Fact]
    public async Task Agents_collections_and_relations_join_records()
    {
        var one = await odata.PostAsync("Works", """{"Title": "One"}""");
        var two = await odata.PostAsync("Works", """{"Title": "Two", "Variants": [{}]}""");
        var agent = await odata.PostAsync(
            "Agents", $$"""{"Name": "Joiner", "Type": "person", "Contributions": [{"EntityId": {{one.Id}}, "Role": "Editor"}]}""");
        await odata.PostAsync($"{two.Link}/Credits", """{"Agent": {"Name": "Joiner"}}""");
        await odata.PostAsync("Credits", $$"""{"Entity@odata.bind": "{{two.Link}}", "Agent@odata.bind": "{{agent.Link}}"}""");
        Assert.Equal([one.Id, two.Id, two.Id], await anonymous.ListAsync($"{agent.Link}/Contributions", "EntityId"));
        Assert.NotEqual(agent.Id, (await odata.PostAsync("Agents", """{"Name": "Joiner"}""")).Id);

        var collection = await odata.PostAsync("Collections", """{"Title": "Joined"}""");
        var membership = await odata.PostAsync($"{collection.Link}/Members", $$"""{"EntityId": {{one.Id}}}""");
        Assert.Equal([collection.Id], await anonymous.ListAsync($"{one.Link}/Memberships", "CollectionId"));
        await odata.DeleteAsync(membership.Link);
        Assert.Empty(await odata.ListAsync($"{collection.Link}/Members", "EntityId"));

        foreach (var target in new[] { two.Id, two["Variants/0/Id"], agent.Id, collection.Id })
        {
            var relation = await odata.PostAsync(
                $"{one.Link}/Relations", $$"""{"Type": "about", "Target@odata.bind": "Entities({{target}})"}""");
            Assert.Equal(target, (await anonymous.GetAsync($"{relation.Link}/Target")).Id);
        }

        await odata.DeleteAsync(collection.Link);
        (await odata.SendAsync("GET", collection.Link)).Expect(404);
        (await odata.SendAsync("DELETE", agent.Link)).Expect(409);
    }

    [Fact]
    public async Task A_private_agent_stays_so_when_a_public_work_credits_it()
    {
        var made = await odata.PostAsync("Agents", """{"Name": "Shy Donor", "IsPrivate": true}""");
        var mentioned = await odata.PostAsync("Works", """{"Title": "Lent", "Credits": [{"Agent": {"Name": "Shy Lender"}}]}""");
        await odata.PatchAsync($"Agents({mentioned["Credits/0/AgentId"]})", """{"IsPrivate": true}""");
        var work = await odata.PostAsync(
            "Works", $$$"""{"Title": "Given", "Credits": [{"AgentId": {{{made.Id}}} }, {"Agent": {"Name": "Shy Lender"}}]}""");

        Assert.Equal(2, work.Json.GetProperty("Credits").GetArrayLength());
        Assert.Empty(await anonymous.ListAsync($"{work.Link}/Credits", "Id"));
        Assert.Empty(await anonymous.ListAsync("Agents?$filter=startswith(Name,'Shy')", "Id"));
    }

    [Fact]
    public async Task Prefer_decides_whether_the_entity_comes_back()
    {
        var made = (await odata.SendAsync("POST", "Works", """{"Title": "Quiet"}""", "Prefer: return=minimal")).Expect(204);
        Assert.Equal(("return=minimal", made.Headers["Location"]), (made.Headers["Preference-Applied"], made.Headers["OData-EntityId"]));

        var changed = (await odata.SendAsync("PATCH", $"{made.Link}?$select=Year", """{"Year": 1950}""", "Prefer: return=representation"))
            .Expect(200);
        Assert.Equal(("1950", false), (changed["Year"], changed.Json.TryGetProperty("Title", out _)));
        Assert.Equal("Loud", (await odata.PostAsync("Works?$select=Nothing", """{"Title": "Loud"}"""))["Title"]);
    }

    [Theory]
    [InlineData("Works", """{}""", "Title")]
    [InlineData("Works", """{"Title": " ", "Year": 1987}""", "Title")]
    [InlineData("Works", """{"Title": 7}""", "Title")]
    [InlineData("Works", """{"Title": "a\u0000b"}""", "Title")]
    [InlineData("Works", """{"Title": "a\ud800"}""", "Title")]
    [InlineData("Works", """{"Title": "A", "Year": "soon"}""", "Year")]
    [InlineData("Works", """{"Title": "A", "Year": 19870}""", "Year")]
    [InlineData("Works", """{"Title": "A", "Year": 1987, "YearTo": 1980}""", "YearTo")]
    [InlineData("Works", """{"Title": "A", "Colour": "red"}""", "Colour")]
    [InlineData("Works", """{"Title": "A", "IsPrivate": "yes"}""", "IsPrivate")]
    [InlineData("Works", """{"Title": "A", "@odata.type": "#Filmgate.Agent"}""", "@odata.type")]
    [InlineData("Works", """{"Title": "A", "Variants": {}}""", "Variants")]
    [InlineData(
        "Works",
        """{"Title": "A", "Variants": [{}, {"Manifestations": [{"DurationSeconds": -1}]}]}""",
        "Variants[1]/Manifestations[0]/DurationSeconds")]
    [InlineData("Works", """{"Title": "A", "Credits": [{"Role": "Director"}]}""", "Credits[0]/AgentId")]
    [InlineData("Works", """{"Title": "A", "Credits": [{"Agent": {}}]}""", "Credits[0]/Agent/Name")]
    [InlineData(
        "Works",
        """{"Title": "A", "Credits": [{"Agent@odata.bind": "https://elsewhere.example/odata/Agents(1)"}]}""",
        "Credits[0]/Agent@odata.bind")]
    [InlineData("Works", """{"Title": "A", "Details": [{"Field": "title", "Text": "B"}]}""", "Details[0]/Field")]
    [InlineData("Works", """{"Title": "A", "IncomingRelations": [{"EntityId": 987654321}]}""", "IncomingRelations[0]/EntityId")]
    [InlineData("Variants", """{"Title": "A"}""", "WorkId")]
    [InlineData("Variants", """{"WorkId": 987654321}""", "WorkId")]
    [InlineData("Agents", """{"Type": "person"}""", "Name")]
    public async Task An_error_names_its_field_and_nothing_is_stored(string set, string body, string target)
    {
        var before = (await odata.GetAsync("Entities/$count")).Body;
        var answer = (await odata.SendAsync("POST", set, body)).Expect(400);
        Assert.Equal(target, answer["error/target"]);
        Assert.Contains(target, answer["error/message"]);
        Assert.Equal(before, (await odata.GetAsync("Entities/$count")).Body);
    }

    [Theory]
    [InlineData("POST", "Works", "{\"Title\": ", 400)]
    [InlineData("POST", "Works", "", 400)]
    [InlineData("POST", "Works", "[]", 400)]
    [InlineData("POST", "Works", """{"Title": "A", "Title": "B"}""", 400)]
    [InlineData("POST", "Works", """{"\ud800": 1}""", 400)]
    [InlineData("POST", "Films", "{}", 404)]
    [InlineData("POST", "Works(987654321)/Variants", "{}", 404)]
    [InlineData("PATCH", "Works(987654321)", "{}", 404)]
    [InlineData("POST", "$batch", "{}", 400)]
    [InlineData("POST", "Sources", """{"Name": "x"}""", 405)]
    [InlineData("POST", "Entities", "{}", 405)]
    [InlineData("PATCH", "Works", "{}", 405)]
    [InlineData("DELETE", "Works", "", 405)]
    public async Task A_malformed_request_gets_an_OData_error(string method, string path, string body, int status) =>
        Assert.NotEmpty((await odata.SendAsync(method, path, body)).Expect(status)["error/message"]);
}
