using System.Text.Json.Nodes;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

public class ODataUpdateTests(EditingFixture fixture) : IClassFixture<EditingFixture>
{
    private const string Everything = "?$expand=Source,Titles,Genres,Dates,Items,Events($expand=Dates),Credits($expand=Agent,Roles),"
        + "Variants($expand=Work,Manifestations($expand=Details,Components,Items($expand=Details,Memberships($expand=Collection))))";

    private readonly ODataCalls odata = new(fixture.Gateway, fixture.Keys[StaffRole.Editor]);
    private readonly ODataCalls anonymous = new(fixture.Gateway, null);

    [Fact]
    public async Task A_stale_tag_gets_412_and_changes_nothing()
    {
        var work = await odata.PostAsync("Works", """{"Title": "Tagged", "Variants": [{}]}""");
        var tag = (await anonymous.GetAsync(work.Link)).Headers["ETag"];
        Assert.Equal([tag], await anonymous.ListAsync($"{work.Link}/Variants?$select=Title", "@odata.etag"));
        (await anonymous.SendAsync("GET", work.Link, null, $"If-None-Match: {tag}")).Expect(304);

        var attempts = await Task.WhenAll(Enumerable.Range(1950, 6)
            .Select(year => odata.SendAsync("PATCH", work.Link, $$"""{"Year": {{year}}}""", $"If-Match: {tag}")));
        Assert.Equal([204, 412, 412, 412, 412, 412], attempts.Select(answer => answer.Status).Order());
        (await odata.SendAsync("DELETE", work.Link, null, $"If-Match: {tag}")).Expect(412);
        (await odata.SendAsync("PUT", work.Link, work.Body, "OData-Version: 4.01")).Expect(412);
        (await odata.SendAsync("PUT", work.Link, "{}", "If-None-Match: *")).Expect(412);

        var winner = Array.FindIndex(attempts, answer => answer.Status == 204);
        var now = await odata.GetAsync(work.Link);
        Assert.Equal(($"{1950 + winner}", attempts[winner].Headers["ETag"]), (now["Year"], now["@odata.etag"]));
        (await odata.SendAsync("DELETE", work.Link, null, "If-Match: *")).Expect(204);
    }

    [Theory]
    [InlineData("PATCH", true)]
    [InlineData("PUT", true)]
    [InlineData("PUT", false)]
    public async Task A_body_that_was_read_changes_only_what_was_changed_in_it(string method, bool readWithKey)
    {
        var work = await odata.PostAsync("Works", ODataCreateTests.Deep);
        var read = await (readWithKey ? odata : anonymous).GetAsync(work.Link + Everything);
        Assert.Equal(read.Headers["ETag"], (await odata.SendAsync(method, work.Link, read.Body)).Expect(204).Headers["ETag"]);

        var body = JsonNode.Parse(read.Body);
        (body["Year"], body["Variants"][0]["Title"], body["Genres"][0]["Text"]) = (1983, "Long cut", "Comedy");
        (await odata.SendAsync(method, work.Link, body.ToJsonString())).Expect(204);
        var after = await odata.GetAsync(work.Link + Everything);
        Assert.Equal(
            ("1983", "1983", "Long cut", "Comedy"),
            (after["Year"], after["YearTo"], after["Variants/0/Title"], after["Genres/0/Text"]));
        Assert.Equal(("Deep", "Vault 3"), (after["Title"], after["Variants/0/Manifestations/0/Items/0/Details/0/Text"]));
    }

    [Fact]
    public async Task A_derived_title_and_a_vague_date_survive_being_sent_back()
    {
        var id = await fixture.Gateway.PutAsync(
            "vague", "<work><date code=\"1975~/1976~\">ca. 1975-76</date><variant><title>From below</title></variant></work>");
        var body = JsonNode.Parse((await odata.GetAsync($"Works({id})")).Body);
        body["Type"] = "installation";
        (await odata.SendAsync("PUT", $"Works({id})", body.ToJsonString())).Expect(204);

        Assert.Empty(await odata.ListAsync($"Works({id})/Titles", "Text"));
        Assert.Equal(["ca. 1975-76"], await odata.ListAsync($"Works({id})/Dates", "Text"));
    }

    [Fact]
    public async Task Put_clears_what_it_leaves_out_but_never_publishes()
    {
        var work = await odata.PostAsync(
            "Works", """{"Title": "Draft", "Year": 1970, "YearTo": 1972, "IsPrivate": true, "Variants": [{"Title": "Kept"}]}""");
        Assert.Equal("1972", work["YearTo"]);
        (await odata.SendAsync("PUT", work.Link, """{"Title": "Redrafted"}""")).Expect(204);
        (await anonymous.SendAsync("GET", work.Link)).Expect(404);

        await odata.PatchAsync(work.Link, """{"IsPrivate": false}""");
        var shown = await anonymous.GetAsync($"{work.Link}?$expand=Variants");
        Assert.Equal(("Redrafted", "", "Kept"), (shown["Title"], shown["Year"], shown["Variants/0/Title"]));
    }

    [Fact]
    public async Task What_is_made_private_in_a_draft_stays_so_when_the_work_is_published()
    {
        var work = await odata.PostAsync(
            "Works",
            """{"Title": "Partly", "IsPrivate": true, "Variants": [{"Title": "Hidden"}, {"Title": "Shown"}, {"Title": "Listed"}]}""");
        await odata.PatchAsync(work.Link, $$"""{"Variants": [{"Id": {{work["Variants/2/Id"]}}, "IsPrivate": true}]}""");
        await odata.PatchAsync($"Variants({work["Variants/0/Id"]})", """{"IsPrivate": true}""");
        await odata.PatchAsync($"Variants({work["Variants/1/Id"]})", work["Variants/1"]);
        await odata.PatchAsync(work.Link, """{"IsPrivate": false}""");
        Assert.Equal(["Shown"], await anonymous.ListAsync($"{work.Link}/Variants", "Title"));
    }

    [Fact]
    public async Task Statements_and_single_properties_are_written_by_their_own_addresses()
    {
        var work = await odata.PostAsync(
            "Works", """{"Title": "Said", "Year": 1960, "Details": [{"Field": "country", "Text": "Sweden"}]}""");
        var language = await odata.PostAsync($"{work.Link}/Languages", """{"Text": "Swedish"}""");
        Assert.Equal("swe", language["Code"]);
        await odata.PatchAsync(language.Link, """{"Text": "Danish"}""");
        Assert.Equal(["dan"], await odata.ListAsync($"{work.Link}/Languages", "Code"));
        await odata.DeleteAsync(language.Link);
        Assert.Empty(await odata.ListAsync($"{work.Link}/Languages", "Code"));

        await odata.PatchAsync(work.Link, """{"Genres": ["Drama", "Horror"], "Details": [{"Field": "audience", "Text": "Adults"}]}""");
        await odata.PatchAsync(work.Link, """{"Genres": ["Horror", "Comedy"]}""");
        Assert.Equal(["Horror", "Comedy"], await odata.ListAsync($"{work.Link}/Genres", "Text"));
        Assert.Equal(["Sweden", "Adults"], await odata.ListAsync($"{work.Link}/Details", "Text"));

        (await odata.SendAsync("PUT", $"{work.Link}/Title", """{"value": "Resaid"}""")).Expect(204);
        await odata.DeleteAsync($"{work.Link}/Year");
        var after = await odata.GetAsync(work.Link);
        Assert.Equal(("Resaid", ""), (after["Title"], after["Year"]));
    }

    [Fact]
    public async Task An_agent_is_renamed_and_hidden_in_every_record()
    {
        const string Film = """{"Title": "Credited", "Credits": [{"Agent": {"Name": "Old Name"}}]}""";
        var (one, two) = (await odata.PostAsync("Works", Film), await odata.PostAsync("Works", Film));
        var agent = $"Agents({one["Credits/0/AgentId"]})";
        var tag = (await odata.GetAsync(agent)).Headers["ETag"];
        (await odata.SendAsync("PATCH", agent, """{"Name": "New Name"}""", $"If-Match: {tag}")).Expect(204);
        (await odata.SendAsync("PATCH", agent, """{"Name": "Third Name"}""", $"If-Match: {tag}")).Expect(412);
        Assert.DoesNotContain("Old Name", await fixture.Gateway.Http.GetStringAsync("/oai?verb=ListRecords&metadataPrefix=oai_dc"));

        await odata.PostAsync($"{agent}/Descriptions", """{"Text": "A made-up person"}""");
        await odata.PatchAsync(agent, """{"IsPrivate": true}""");
        (await anonymous.SendAsync("GET", agent)).Expect(404);
        Assert.Empty(await anonymous.ListAsync($"{two.Link}/Credits", "Id"));
        await odata.PatchAsync(agent, """{"IsPrivate": false}""");
        Assert.Equal("New Name", (await anonymous.GetAsync($"{two.Link}?$expand=Credits($expand=Agent)"))["Credits/0/Agent/Name"]);
    }

    [Fact]
    public async Task An_entity_moves_within_its_work_and_keeps_its_id()
    {
        var work = await odata.PostAsync("Works", """{"Title": "Moving", "Variants": [{"Manifestations": [{}]}, {}]}""");
        var (manifestation, second) = ($"Manifestations({work["Variants/0/Manifestations/0/Id"]})", work["Variants/1/Id"]);
        (await odata.SendAsync("PUT", $"{manifestation}/Variant/$ref", $$"""{"@odata.id": "Variants({{second}})"}""")).Expect(204);
        Assert.Equal(second, (await odata.GetAsync(manifestation))["VariantId"]);

        var other = await odata.PostAsync("Works", """{"Title": "Other", "Variants": [{}]}""");
        var refused = await odata.SendAsync("PATCH", manifestation, $$"""{"VariantId": {{other["Variants/0/Id"]}}}""");
        Assert.Equal("VariantId", refused.Expect(400)["error/target"]);
        await odata.DeleteAsync($"Variants({second})");
        (await odata.SendAsync("GET", manifestation)).Expect(404);
    }

    [Fact]
    public async Task Crediting_the_agent_of_another_source_borrows_only_its_name()
    {
        var work = await odata.GetAsync($"Works({fixture.Harvested})?$expand=Credits,Variants");

        var ours = await odata.PostAsync("Works", $$"""{"Title": "Borrowing", "Credits": [{"AgentId": {{work["Credits/0/AgentId"]}}}]}""");
        Assert.Equal("Their Agent", (await odata.GetAsync($"Agents({ours["Credits/0/AgentId"]})"))["Name"]);
        Assert.Equal(work.Body, (await odata.GetAsync($"Works({fixture.Harvested})?$expand=Credits,Variants")).Body);
    }

    [Fact]
    public async Task A_write_gets_401_without_a_valid_key_and_403_with_a_readers()
    {
        const string Body = """{"Title": "Refused"}""";
        Assert.Equal("Bearer", (await anonymous.SendAsync("POST", "Works", Body)).Expect(401).Headers["WWW-Authenticate"]);
        (await new ODataCalls(fixture.Gateway, "fg_wrong").SendAsync("POST", "Works", Body)).Expect(401);
        (await new ODataCalls(fixture.Gateway, fixture.Keys[StaffRole.Reader]).SendAsync("POST", "Works", Body)).Expect(403);
        Assert.Empty(await odata.ListAsync("Works?$filter=Title eq 'Refused'", "Id"));
        await new ODataCalls(fixture.Gateway, fixture.Keys[StaffRole.Admin]).PostAsync("Works", """{"Title": "Allowed"}""");
    }
}
