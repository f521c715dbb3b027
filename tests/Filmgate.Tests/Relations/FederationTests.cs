using System.Net;
using Filmgate.Catalogue;
using Filmgate.Search;
using Filmgate.Tests.Harvesting;
using VDS.RDF;
using VDS.RDF.Parsing;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>Relations, works and events that several sources have a part in.</summary>
public class FederationTests(FederationFixture fixture) : IClassFixture<FederationFixture>
{
    private readonly TestGateway gateway = fixture.Gateway;

    [Fact]
    public async Task A_relation_to_a_partners_film_outlasts_imports_harvests_and_the_partners_removal()
    {
        await using var partner = await TestPartner.StartAsync(records: 2);
        await gateway.JsonAsync("source", "add", "lender", partner.Url);
        await gateway.JsonAsync("harvest", "lender");
        await gateway.JsonAsync("import", gateway.Folder.Write("own.csv", "Identifier,Title\nR1,Our answer\n"), "--source", "ours");
        var own = await WorkAsync("Our answer");
        (await fixture.Console.SendAsync(
            $"records/{own}/add/{own}/relation", "Save", ("type-0-0", "based on"), ("target-0-0", "Film 2"))).Says("was saved");
        var target = $"source:lender:{TestPartner.Id(2)}";
        async Task ExpectAsync(string title)
        {
            Assert.Equal([$"{title} | based on"], await RelatedAsync(own));
            Assert.Equal([target], (await gateway.ValuesAsync($"Works({own})/Relations")).Lines("TargetKey"));
        }

        await ExpectAsync("Film 2");
        Assert.Contains("Basis of", await gateway.PageAsync($"/works/{await WorkAsync("Film 2")}"));

        partner.Change(2, record => record with { Title = "Film two" });
        await gateway.JsonAsync("harvest", "lender");
        var corrected = gateway.Folder.Write("own.csv", "Identifier,Title,Year\nR1,Our answer,1990\n");
        await gateway.JsonAsync("import", corrected, "--source", "ours");
        await ExpectAsync("Film two");

        var export = gateway.Folder["ours.csv"];
        await gateway.JsonAsync("export", "--to", "csv", "--source", "ours", "--out", export);
        await gateway.JsonAsync("import", export, "--source", "ours");
        await gateway.JsonAsync("import", export, "--source", "copy");
        await ExpectAsync("Film two");
        Assert.Equal(2, (await gateway.ValuesAsync($"Works({await WorkAsync("Film two")})/IncomingRelations")).Count);

        var removal = await gateway.JsonAsync("source", "remove", "lender");
        Assert.Empty(await RelatedAsync(own));
        Assert.DoesNotContain("lender", await AllThatIsShownAsync(own));

        await gateway.JsonAsync("undo", $"{removal.GetProperty("run")}");
        await ExpectAsync("Film two");
    }

    [Fact]
    public async Task A_target_in_another_source_is_named_only_while_it_is_public()
    {
        const string Gift = "<work key='gift-7'><title>The gift</title><credit><agent><name>Una Keyless</name></agent></credit></work>";
        var own = await gateway.PutAsync(
            "s1", "<work><title>Thanks</title><relation type='based on' target='source:donor-smith:gift-7'/></work>");
        Assert.DoesNotContain("donor-smith", await AllThatIsShownAsync(own));

        await gateway.PutAsync("g7", Gift, "donor-smith", published: false);
        Assert.DoesNotMatch("donor-smith|The gift", await AllThatIsShownAsync(own));
        Assert.Equal(["The gift"], await fixture.Staff.ListAsync($"RelatedWorks(id={own})", "Title"));

        await gateway.PutAsync("g7", Gift, "donor-smith");
        var agent = (await gateway.ValuesAsync("Agents?$filter=Name eq 'Una Keyless'")).Single().At("Id");
        var relation = await fixture.Staff.PostAsync(
            $"Works({own})/Relations", $$"""{"Type": "has subject", "Target@odata.bind": "Agents({{agent}})"}""");
        Assert.Equal("Una Keyless", (await gateway.GetJsonAsync($"/odata/{relation.Link}/Target")).At("Name").GetString());
        Assert.Contains("source:donor-smith:gift-7", await AllThatIsShownAsync(own));

        await gateway.PutAsync("g7", Gift, "donor-smith", published: false);
        Assert.DoesNotMatch("donor-smith|The gift|Keyless", await AllThatIsShownAsync(own));
    }

    [Fact]
    public async Task A_partners_own_word_names_no_source_here_but_a_correction_of_its_record_does()
    {
        var own = await gateway.PutAsync("t1", "<work key='t1'><title>Namesake by chance</title></work>");
        var sent = Documents.Upsert("t2", "<work><title>From afar</title><relation type='part of' target='source:local:t1'/></work>");
        var origin = new RecordOrigin("http://partner.example/oai", "t2", "2020-01-01", CatalogueXml.Namespace, "2020-01-02T00:00:00Z");
        var theirs = (await gateway.WriteAsync("gateway", sent with { Origin = origin }))[0].Id;
        Assert.Empty(await RelatedAsync(own));

        var other = await gateway.PutAsync("t3", "<work><title>Meant on purpose</title></work>");
        await fixture.Staff.PostAsync($"Works({theirs})/Relations", $$"""{"Type": "sequel to", "Target@odata.bind": "Works({{other}})"}""");
        Assert.Equal(["Meant on purpose | sequel to"], await RelatedAsync(theirs));
        Assert.DoesNotContain("local:t3", await AllThatIsShownAsync(theirs));
    }

    [Fact]
    public async Task The_four_questions_have_one_answer_from_any_record_of_a_work()
    {
        const string Title = "Remembering the lagoon";
        var theirs = await gateway.PutAsync("u1", Work("REMEMBERING THE LAGOON", 1979, "Lia Verdi", "<genre>Video art</genre>"), "udine");
        var own = await gateway.PutAsync("u2", Work(Title, 1979, more: "<relation type='variant of' target='source:udine:u1'/>"));
        var about = await gateway.PutAsync("u3", Work(Title, 1979, more: "<subject>Lia Verdi</subject>"), "venice");
        var remake = await gateway.PutAsync("u4", Work("Again", 1990, more: "<relation type='variant of' target='u3'/>"), "venice");
        var third = await gateway.PutAsync("u5", Work("Once more", 1999, more: "<relation type='version of' target='u4'/>"), "venice");
        await gateway.PutAsync("u6", Work("A secret cut", more: "<relation type='variant of' target='u2'/>"), published: false);
        await gateway.SettleAsync();

        foreach (var id in new[] { theirs, own, about })
        {
            Assert.Equal(["Again | variant of"], await RelatedAsync(id));
            var root = (await gateway.ValuesAsync($"CharacteristicTree(id={id})?$top=1")).Single();
            Assert.Equal([Title, "1979", "Video art", "Lia Verdi"], root.At("Values").EnumerateArray().Lines("Text"));
        }

        Assert.Equal([$"{theirs} | {Title}"], (await gateway.ValuesAsync($"RelatedWorks(id={remake})?$top=1")).Lines("WorkId", "Title"));
        Assert.Equal(["Once more"], (await gateway.ValuesAsync($"RelatedWorks(id={remake})?$skip=1")).Lines("Title"));
        Assert.Equal([$"{about}"], (await gateway.ValuesAsync($"OriginalVersions(title='{Title}')")).Lines("Id"));
        Assert.Empty(await gateway.ValuesAsync("OriginalVersions(title='Again')"));
        Assert.Equal([Title], (await gateway.ValuesAsync("AuthorsAsSubjects()?$filter=Name eq 'Lia Verdi'")).Lines("WorkTitle"));

        var links = Pages.Links(await gateway.PageAsync($"/works/{third}"));
        string[] pages = [$"/originals?of={third}", $"/works/{third}/related", $"/works/{third}/tree", "/authors-as-subjects"];
        Assert.Empty(pages.Except(links));
        foreach (var page in new[] { pages[0], pages[3], $"/originals?title={Title}", $"/works/{remake}/related", $"/works/{own}/tree" })
        {
            Assert.Matches($"(?s)<ol class=\"works answers\">.*href=\"/works/{theirs}\"[^>]*>{Title}", await gateway.PageAsync(page));
        }
    }

    [Fact]
    public async Task A_relation_to_one_agent_of_a_person_counts_for_them_all()
    {
        const string Portrayed = """
            <credit type='contributor'><role>Director</role><agent key='rossi'><name>Rossi, Rita</name></agent></credit>
            <relation type='has subject' target='rossi'/>
            """;
        var own = await gateway.PutAsync("q1", Work("Study in a broken mirror", 1975, "Rita Rossi"));
        await gateway.PutAsync("q2", Work("Study in a broken mirror", 1975, more: Portrayed), "turin");
        await gateway.SettleAsync();

        var pair = Assert.Single(await gateway.ValuesAsync($"AuthorsAsSubjects()?$filter=WorkId eq {own}"));
        Assert.Equal("Rita Rossi", pair.At("Name").GetString());
        var tied = await gateway.ValuesAsync($"TiedTo(id={own})");
        Assert.Equal([$"{pair.At("AgentId")} | Rita Rossi"], tied.Lines("Entity/Id", "Entity/Title"));
        Assert.Matches("(?s)Subject of.*Study in a broken mirror", await gateway.PageAsync($"/agents/{pair.At("AgentId")}"));
        var theirs = $"{gateway.Url}/agents/{await gateway.IdOfKeyAsync("rossi")}";
        Assert.Contains(($"{gateway.Url}/agents/{pair.At("AgentId")}", theirs), (await GraphAsync(theirs)).Pairs("#sameAs"));
    }

    [Fact]
    public async Task One_performance_in_two_archives_is_one_until_staff_part_it()
    {
        static string Staging(string key, string title, string actor, string more) => Work("The Tempest at Sea", 1971, "Odd Berg", $"""
            <variant type='performance plan'><title>The plan</title>
              <event key='{key}' type='performance'><title>{title}</title><date code='1971-03-02'>2.3.1971</date><place>Bergen</place>
                {Credit(actor, "Actor", "contributor")}{more}</event>
            </variant>
            """);
        const string Private = "<paratext private='true'><title>Secret contract</title></paratext>";
        var work = await gateway.PutAsync("v1", Staging("v-night", "The Tempest", "Ada One", Private));
        await gateway.PutAsync("v2", Staging("v-kveld", "Stormen", "Bo Two", "<paratext><title>Poster</title></paratext>"), "theatre");
        await gateway.PutAsync("v3", Staging("v-draft", "Draft", "Secret Actor", ""), "drafts", published: false);
        await gateway.PutAsync("v4", Work("Tape", more: "<relation type='recording of' target='source:theatre:v-kveld'/>"), "radio");
        await gateway.SettleAsync();
        var first = await gateway.IdOfKeyAsync("v-night");
        var second = await gateway.IdOfKeyAsync("v-kveld");
        async Task<List<string>> TiedAsync(long id) => (await gateway.ValuesAsync($"TiedTo(id={id})")).Lines("Entity/Title");
        async Task<int> InUnionAsync() => (await gateway.OaiAsync(
            $"verb=GetRecord&metadataPrefix=filmgate&identifier={UnionIdentifier(work)}", "/oai/union")).Named("event").Count;

        var tied = await TiedAsync(first);
        Assert.Equal(tied, await TiedAsync(second));
        Assert.Equal(["Ada One", "Bo Two", "Poster", "Tape", "The plan"], tied.Where(IsOnlyOnce).Order(StringComparer.Ordinal));
        Assert.Equal(1, await InUnionAsync());
        var page = await gateway.PageAsync($"/events/{second}");
        Assert.All(["Ada One", "Bo Two", "Poster", "Recorded in", $"/events/{first}\""], text => Assert.Contains(text, page));
        Assert.DoesNotContain("Secret", page + string.Concat(tied));
        var graph = await GraphAsync($"/events/{second}");
        Assert.Equal([$"{gateway.Url}/events/{first}"], graph.InstancesOf("F31_Performance"));
        Assert.Contains(($"{gateway.Url}/events/{first}", $"{gateway.Url}/events/{second}"), graph.Pairs("#sameAs"));

        var takeOut = $"Take it out<span class=\"visually-hidden\"> (number {second})</span>";
        (await fixture.Console.SendAsync($"events/{first}", takeOut)).Says("No other record describes this event");
        await gateway.PutAsync("v2", Staging("v-kveld", "Stormen", "Bo Two", "<note>Again</note>"), "theatre");
        Assert.DoesNotContain("Bo Two", await TiedAsync(first));
        Assert.Equal(2, await InUnionAsync());

        (await fixture.Console.SendAsync($"events/{first}", "Undo")).Says("2 descriptions shown as one event");
        Assert.Equal(1, await InUnionAsync());

        static bool IsOnlyOnce(string title) => title is not ("Odd Berg" or "The Tempest at Sea");
    }

    [Fact]
    public async Task An_exhibition_is_one_across_works_and_staff_can_add_to_it()
    {
        static string Shown(string key, string title) =>
            $"<event key='{key}' type='exhibition'><title>{title}</title><date code='1980'>1980</date><place>Milan</place></event>";
        await gateway.PutAsync("w1", Work("Green bench", more: Shown("w-a", "Enchanted rooms")));
        await gateway.PutAsync("w2", Work("Four mirrors", more: Shown("w-b", "Enchanted Rooms")), "museum");
        await gateway.PutAsync("w3", Work("Slow water", more: Shown("w-c", "Camere incantate")), "museum");
        List<long> ids = [await gateway.IdOfKeyAsync("w-a"), await gateway.IdOfKeyAsync("w-b"), await gateway.IdOfKeyAsync("w-c")];
        var review = gateway.Get<EventReview>();
        Assert.Equal(ids[..2], (await review.FindAsync(ids[1], default)).Members.Select(member => member.Id));

        (await fixture.Console.SendAsync($"events/{ids[1]}", "Show them as one", ("Other", "soon"))).Says("Give the address", 422);
        await fixture.Console.SendAsync($"events/{ids[1]}", "Show them as one", ("Other", $"{gateway.Url}/events/{ids[2]}"));
        Assert.Matches("(?s)Green bench.*Four mirrors.*Slow water", await gateway.PageAsync($"/events/{ids[2]}"));

        await review.DecideAsync(ids[0], ids[1], isSame: true, "ann", default);
        Assert.Contains("both the same and different", (await gateway.RunAsync("events", "different", $"{ids[0]}", $"{ids[2]}")).Error);

        await gateway.DeleteAsync("w1");
        await gateway.PageAsync($"/events/{ids[0]}", HttpStatusCode.NotFound);
        Assert.DoesNotMatch("Green bench|Enchanted rooms", await gateway.PageAsync($"/events/{ids[2]}"));
    }

    [Fact]
    public async Task A_disc_that_carries_two_works_is_held_for_both_while_it_says_so()
    {
        static string Disc(string relation) => Work("Main feature", 1950, more: $"""
            <variant><manifestation><title>Box set</title><date code='2004'>2004</date><carrier>Laserdisc</carrier>{Minutes(300)}{relation}
              <item><identifier>LD-1</identifier><holder>Disc library</holder><storage>Drawer 9</storage></item>
              <item private='true'><identifier>LD-secret</identifier></item>
            </manifestation></variant>
            """);
        async Task<string[]> OnDiscAsync()
        {
            await gateway.SettleAsync();
            return [.. (await gateway.TitlesAsync("", "&carrier=Laserdisc")).Order(StringComparer.Ordinal)];
        }

        var extra = await gateway.PutAsync("x2", "<work key='x2'><title>Bonus short</title></work>");
        await gateway.SettleAsync();
        await gateway.PutAsync("x1", Disc("<relation type='embodies' target='source:local:x2'/>"), "discs");

        Assert.Equal(["Bonus short", "Main feature"], await OnDiscAsync());
        var page = await gateway.PageAsync($"/works/{extra}");
        Assert.Matches("(?s)Held by.*Disc library.*LD-1", page);
        Assert.DoesNotMatch("LD-secret|Drawer|300 min|Bonus short \\(2004", page);
        var holding = (await fixture.Staff.GetAsync("HoldingsAt(place='Drawer 9')")).Json.At("value/0");
        Assert.Equal(["Main feature | Bonus short"], new[] { holding }.Lines("Title", "OtherWorks/0/Title"));

        await gateway.PutAsync("x1", Disc("<relation type='embodies' target='source:local:x2' private='true'/>"), "discs");
        Assert.Equal(["Main feature"], await OnDiscAsync());
        Assert.DoesNotContain("Disc library", await AllThatIsShownAsync(extra));
    }

    [Fact]
    public async Task Staff_choose_the_title_and_year_of_a_merged_work_and_take_that_back()
    {
        static string Theirs(string title) => Work("Quayside Lights", 1953, "Mary Keane", Title(title, "preferred"));
        var theirs = await gateway.PutAsync("y1", Theirs("Lumières du quai"), "paris");
        var own = await gateway.PutAsync("y2", Work("Quayside Lights", 1952, "Mary Keane"));
        async Task<string> ListedAsync()
        {
            await gateway.SettleAsync();
            var hits = (await gateway.GetJsonAsync("/api/search?q=quayside")).At("hits").EnumerateArray();
            return hits.Lines("title", "year").Single();
        }

        Assert.Equal("Quayside Lights | 1952", await ListedAsync());

        var form = $"matches/linked/{own}/leading";
        (await fixture.Console.SendAsync(form, "Save", ("title", "Lumières du quai"), ("year", "1953"))).Says("chosen by bea");
        Assert.Equal("Lumières du quai | 1953", await ListedAsync());
        Assert.Contains(">Lumières du quai</h1>", await gateway.PageAsync($"/works/{own}"));
        Assert.Contains("No record of this work gives", (await gateway.RunAsync("matches", "lead", $"{own}", "--year", "1960")).Error);

        await gateway.PutAsync("y1", Theirs("Feux du port"), "paris");
        Assert.Equal("Quayside Lights | 1953", await ListedAsync());
        Assert.DoesNotContain("Lumières", await AllThatIsShownAsync(theirs));

        await gateway.JsonAsync("matches", "lead", $"{theirs}", "--reset");
        Assert.Equal("Quayside Lights | 1952", await ListedAsync());
    }

    [Fact]
    public async Task An_agents_address_answers_in_RDF_with_its_public_works()
    {
        var work = await gateway.PutAsync("z1", Work("Salt roads", 1960, "Zita Zorn"));
        await gateway.PutAsync("z2", Work("Unfinished", 1961, "Zita Zorn"), published: false);
        var agent = (await gateway.ValuesAsync("Agents?$filter=Name eq 'Zita Zorn'")).Single().At("Id");

        var graph = await GraphAsync($"/agents/{agent}");

        Assert.Equal([$"{gateway.Url}/works/{work}"], graph.InstancesOf("F1_Work"));
        Assert.All(graph.Pairs("P14_carried_out_by"), pair => Assert.Equal($"{gateway.Url}/agents/{agent}", pair.Object));
        Assert.Contains(graph.Pairs("#label"), pair => pair.Object.StartsWith("Zita Zorn", StringComparison.Ordinal));
    }

    private async Task<long> WorkAsync(string title) =>
        (await gateway.ValuesAsync($"Works?$filter=Title eq '{title}'"))[0].At("Id").GetInt64();

    private async Task<List<string>> RelatedAsync(long id) =>
        (await gateway.ValuesAsync($"RelatedWorks(id={id})")).Lines("Title", "Relation");

    private string UnionIdentifier(long id) => gateway.OaiIdentifier(id)[..^$"{id}".Length] + $"union/{id}";

    private async Task<string> AllThatIsShownAsync(long id) => string.Concat(
        await gateway.PageAsync($"/works/{id}"),
        await gateway.PageAsync($"/works/{id}/related"),
        await gateway.PageAsync($"/works/{id}/download/turtle"),
        await gateway.OaiAsync($"verb=GetRecord&metadataPrefix=filmgate&identifier={gateway.OaiIdentifier(id)}"),
        string.Concat(await gateway.ValuesAsync($"Works({id})/Relations?$expand=Target")),
        string.Concat(await gateway.ValuesAsync($"CharacteristicTree(id={id})")),
        string.Concat(await gateway.ValuesAsync($"TiedTo(id={id})")));

    private async Task<Graph> GraphAsync(string path)
    {
        using var response = await gateway.AskAsync(path, "text/turtle");
        Assert.Equal("text/turtle", response.Content.Headers.ContentType?.MediaType);
        var graph = new Graph();
        graph.LoadFromString(await response.Content.ReadAsStringAsync(), new TurtleParser());
        return graph;
    }
}
