using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Xml;
using Microsoft.OData.Edm;
using Microsoft.OData.Edm.Csdl;
using Microsoft.OData.Edm.Validation;

namespace Filmgate.Tests;

public class ODataReadTests(ODataFixture fixture) : IClassFixture<ODataFixture>
{
    private TestGateway Gateway => fixture.Gateway;

    [Fact]
    public async Task The_metadata_is_a_valid_model_of_the_sets_in_the_service_document()
    {
        var model = await ModelAsync();

        Assert.True(model.Validate(out var errors), string.Join('\n', errors));
        var listed = (await Gateway.GetJsonAsync("/odata")).GetProperty("value").EnumerateArray()
            .Where(entry => entry.GetProperty("kind").GetString() == "EntitySet")
            .Select(entry => entry.GetProperty("name").GetString()).ToHashSet();
        Assert.Equal(model.EntityContainer.EntitySets().Select(set => set.Name).Order(), listed.Order());
        string[] promised = ["Works", "Variants", "Manifestations", "Items", "Collections", "Agents", "Credits", "Events", "Relations"];
        Assert.Superset(promised.ToHashSet(), listed);
    }

    [Fact]
    public async Task Every_navigation_of_every_set_expands_whole_and_shows_nothing_private()
    {
        foreach (var set in (await ModelAsync()).EntityContainer.EntitySets())
        {
            var names = set.EntityType.NavigationProperties().Select(navigation => navigation.Name).ToList();
            var expand = names.Count > 0 ? $"&$expand={string.Join(',', names)}" : "";
            var page = await Gateway.GetJsonAsync($"/odata/{set.Name}?$top=3{expand}");

            Assert.All(names, name => Assert.True(page.GetProperty("value")[0].TryGetProperty(name, out _), $"{set.Name} lacks {name}"));
            Assert.DoesNotContain("SECRET", page.GetRawText());
        }
    }

    [Theory]
    [InlineData("Works?$filter=Year eq 1982&$select=Title", "value/0/Title", "Fanny och Alexander")]
    [InlineData("Works?$filter=Year eq 1982&$count=true", "@odata.count", "1")]
    [InlineData("Works?$filter=Year ge 1951 and Year le 1982&$count=true&$top=0", "@odata.count", "124")]
    [InlineData("Works?$filter=Year gt 1952&$expand=Credits($expand=Agent)", "value/0/Credits/0/Agent/Name", "Ingmar Bergman")]
    [InlineData("Works?$filter=Year ge 1950&$orderby=Year desc", "value/0/Year", "1982")]
    [InlineData("Works?$filter=Year ge 1950&$orderby=Title", "value/0/Title", "Fanny och Alexander")]
    [InlineData("Works?$count=true&$top=0", "@odata.count", "232")]
    [InlineData("Works?$filter=contains(tolower(Title),'örnen''s 100%25')&$count=true", "@odata.count", "1")]
    [InlineData("Works?$filter=Year in (1950,1982) and startswith(Title,'F')&$count=true", "@odata.count", "1")]
    [InlineData("Works?$filter=Credits/any(c:c/Agent/Name eq 'Ingmar Bergman')", "value/0/Year", "1982")]
    [InlineData(
        "Works?$filter=Year eq 1982 and Credits/any() and Credits/any(c:c/Id gt 0 and c/Agent/Name eq 'Ingmar Bergman')",
        "value/0/Year", "1982")]
    [InlineData("Works?$filter=Year eq 1982 and Credits/any(c:c/Agent/Name eq 'Nobody' or c/AgentId gt 0)", "value/0/Year", "1982")]
    [InlineData("Works?$filter=Year eq 1982 and not Credits/any(c:c/Agent/Name eq 'Nobody')", "value/0/Year", "1982")]
    [InlineData("Works?$filter=Source/Name eq 'partner'&$count=true", "@odata.count", "230")]
    [InlineData("Works?$filter=Items/$count gt 0", "value/0/Year", "1982")]
    [InlineData("Works?$orderby=Year desc&$filter=Year ne null&$top=1", "value/0/Year", "1982")]
    [InlineData("Works?$compute=Year add 1 as Next&$select=Next&$top=1", "value/0/Next", "1983")]
    [InlineData("Manifestations?$filter=DurationSeconds gt 3600.5&$expand=Work", "value/0/Work/Year", "1982")]
    [InlineData("Works({0})", "Title", "Fanny och Alexander")]
    [InlineData("Works/{0}", "Title", "Fanny och Alexander")]
    [InlineData("Works({0})/Title", "value", "Fanny och Alexander")]
    [InlineData("Works({0})/Source", "Name", "local")]
    [InlineData("Works({0})/Variants?$select=Title", "value/0/Title", "Television version")]
    [InlineData("Entities({0})", "@odata.type", "#Filmgate.Work")]
    [InlineData("Entities/Filmgate.Event", "value/0/Title", "Academy Awards")]
    [InlineData(
        "Works({0})?$expand=Variants($expand=Manifestations($expand=Items($expand=Identifiers)))",
        "Variants/0/Manifestations/0/Items/0/Identifiers/0/Text", "C-1")]
    [InlineData("Works?$top=1&$expand=Credits($expand=Agent($select=Name),Roles)", "value/0/Credits/0/Agent/Name", "Ingmar Bergman")]
    [InlineData("Works?$top=1&$expand=Credits($count=true)", "value/0/Credits@odata.count", "1")]
    [InlineData(
        "Works?$top=1&$expand=Relations($filter=Type eq 'related';$orderby=Id desc;$top=1;$expand=Target)",
        "value/0/Relations/0/Target/Title", "Örnen's 100% \"flight\"")]
    [InlineData(
        "Relations?$filter=Type eq 'related'&$expand=Entity($expand=Filmgate.Work/Variants)",
        "value/0/Entity/Variants/0/Title", "Television version")]
    [InlineData(
        "Agents?$filter=Name eq 'Newsreel Unit'&$expand=Contributions($skip=3;$top=1;$count=true;$expand=Entity)",
        "value/0/Contributions/0/Entity/Title", "Newsreel 3")]
    [InlineData(
        "Agents?$filter=Name eq 'Newsreel Unit'&$expand=Contributions($top=0;$count=true)",
        "value/0/Contributions@odata.count", "230")]
    [InlineData("Collections?$expand=Members($expand=Entity)", "value/0/Members/0/Entity/Identifier", "C-1")]
    [InlineData(
        "Agents?$filter=Name eq 'Ingmar Bergman'&$expand=Contributions($expand=Entity($expand=Titles))",
        "value/0/Contributions/0/Entity/Titles/0/Text", "Fanny och Alexander")]
    [InlineData("Works?$apply=aggregate(Year with max as Last,$count as N)", "value/0/N", "232")]
    [InlineData("Works?$apply=filter(Year ge 1950)/groupby((Year),aggregate($count as N))&$orderby=Year desc", "value/0/N", "1")]
    [InlineData("Works?$apply=groupby((Year))&$count=true", "@odata.count", "5")]
    [InlineData("Credits?$apply=groupby((Agent/Name),aggregate($count as N))&$orderby=N desc", "value/0/Agent/Name", "Newsreel Unit")]
    [InlineData("Works?$apply=aggregate(Year with countdistinct as N)&$filter=N gt 0&$count=true", "@odata.count", "1")]
    [InlineData("Manifestations?$apply=aggregate(DurationSeconds with sum as S)", "value/0/S", "18720")]
    [InlineData("Works?$apply=filter(Year eq 1951)/aggregate(Year mul 1000000 with sum as S)", "value/0/S", "120962000000")]
    [InlineData("Works?$apply=groupby((Year),aggregate(Year mul 1000000 with sum as S))&$filter=S gt 9&$count=true", "@odata.count", "4")]
    [InlineData("Manifestations?$filter=DurationSeconds mod 7 eq 2&$count=true", "@odata.count", "1")]
    [InlineData("Works?$filter=Key eq Title or contains(tolower(Title),Key)&$count=true", "@odata.count", "1")]
    [InlineData("Works?$filter=concat(Source/Name,Title) eq 'partnerNewsreel 7'&$count=true", "@odata.count", "1")]
    [InlineData("Works?$filter=Title eq 'ጤዛ' or Title eq ''&$count=true", "@odata.count", "0")]
    public async Task A_query_gives_its_answer(string query, string path, string expected)
    {
        var found = await Gateway.GetJsonAsync(Address(query, fixture.Fanny));

        var value = found.At(path);
        var isNumber = value.ValueKind is JsonValueKind.Number;
        Assert.Equal(expected, isNumber ? value.GetDouble().ToString(CultureInfo.InvariantCulture) : value.GetString());
    }

    [Theory]
    [InlineData("Works/$count", "232")]
    [InlineData("Works/$count?$filter=Year eq 1982", "1")]
    [InlineData("Works/$count?$filter=Year ge 1951", "124")]
    [InlineData("Works({0})/Credits/$count", "1")]
    [InlineData("Works({0})/Year/$value", "1982")]
    public async Task Counts_and_raw_values_are_plain_text(string query, string expected) =>
        Assert.Equal(expected, await Gateway.Http.GetStringAsync(Address(query, fixture.Fanny)));

    [Theory]
    [InlineData("Works", ODataFixture.Works)]
    [InlineData("Works?$select=Title", ODataFixture.Works)]
    [InlineData("Works?$skip=10&$top=205", 205)]
    [InlineData("Works?$orderby=Year desc&$expand=Credits($expand=Agent)", ODataFixture.Works)]
    [InlineData("Works?$orderby=Year&$skip=2", ODataFixture.Works - 2)]
    [InlineData("Works?$filter=Year ge 1950 and Year le 1985&$select=Title", 185)]
    [InlineData("Works?filter=Year lt 1982&skip=10&top=150", 150)]
    [InlineData("Works?$filter=Year ge @from&@from=1951", 124)]
    [InlineData("Works?$filter=Year ge 1951 or Year eq null", 171)]
    [InlineData("Works?$filter=not (Year gt 1952) and Year ne null", 184)]
    [InlineData("Works?$filter=Year ge 1950&$search=newsreel", 184)]
    [InlineData("Works?$filter=Year ge 1950&$compute=Year add 1 as Next&$select=Id,Next", 185)]
    [InlineData("Entities/Filmgate.Work?$filter=Year ge 1950", 185)]
    [InlineData("Variants?$orderby=Work/Year desc,Title", ODataFixture.Works - 1)]
    [InlineData("Titles?$filter=startswith(Text,'News')", ODataFixture.Works - 2)]
    [InlineData("Works?$apply=groupby((Title))", ODataFixture.Works)]
    public async Task Following_next_links_gives_each_entry_once(string query, int count)
    {
        var entries = await fixture.AllAsync(query);

        Assert.Equal(count, entries.Count);
        Assert.Equal(count, entries.Select(entry => entry.GetRawText()).Distinct().Count());
    }

    [Theory]
    [InlineData("Works?$search=bergman", 1)]
    [InlineData("Works?$search=ORNEN'S 100%25", 1)]
    [InlineData("Works?$search=\"fanny och\" AND 1982", 1)]
    [InlineData("Works?$search=\"och fanny\"", 0)]
    [InlineData("Works?$search=fanny OR flight", 2)]
    [InlineData("Works?$search=NOT (newsreel OR fanny)", 1)]
    [InlineData("Works?$search=newsreel", ODataFixture.Works - 2)]
    [InlineData("Works?$search=newsreel&$filter=Year eq null&$orderby=Title", 46)]
    [InlineData("Works?$search=SECRET", 0)]
    [InlineData("Items?$search=childhood", 1)]
    [InlineData("Memberships?$search=childhood", 1)]
    [InlineData("Titles?$search=childhood", 3)]
    [InlineData("Agents?$search=BERGMAN ingmar", 1)]
    [InlineData("Collections?$search=NOT prints", 0)]
    public async Task Search_goes_through_the_index(string query, int count) => Assert.Equal(count, (await fixture.AllAsync(query)).Count);

    [Theory]
    [InlineData("Relations?$apply=groupby((Target/Kind))", "Target")]
    [InlineData("Relations?$apply=groupby((Target/Id,Target/Source/Name),aggregate($count as N))", "Target")]
    [InlineData("Relations?$compute=Target/Id as T&$select=T", "T")]
    [InlineData("Relations?$compute=Target/IsPrivate as T&$select=*,T", "T")]
    [InlineData("Relations?$compute=Target/Id add 1 as T&$select=T&$orderby=T", "T")]
    public async Task What_lies_behind_a_link_that_leads_nowhere_is_null(string query, string property)
    {
        var values = (await fixture.AllAsync(query)).ConvertAll(entry => entry.GetProperty(property));

        Assert.Equal([false, true], values.Select(value => value.ValueKind is JsonValueKind.Null).Order());
    }

    [Fact]
    public async Task Every_advertised_reference_link_answers_with_addresses_that_work()
    {
        var credit = (await fixture.AllAsync("Credits?$top=1&$skip=1&$format=application/json;odata.metadata=full"))[0];
        var links = credit.EnumerateObject().Where(property => property.Name.EndsWith("@odata.associationLink", StringComparison.Ordinal));

        var answers = await Task.WhenAll(links.Select(link => fixture.Gateway.GetJsonAsync(link.Value.GetString())));
        var agent = await fixture.Gateway.GetJsonAsync(credit.GetProperty("Agent@odata.associationLink").GetString());
        var address = agent.GetProperty("@odata.id").GetString();
        var credits = await fixture.AllAsync($"{address.Split("/odata/")[1]}/Contributions/$ref");
        var title = Assert.Single(await fixture.AllAsync($"Works({fixture.Fanny})/Titles/$ref")).GetProperty("@odata.id").GetString();

        Assert.True(answers.Length > 10);
        Assert.Equal("Newsreel Unit", (await fixture.Gateway.GetJsonAsync(address)).GetProperty("Name").GetString());
        Assert.Equal(ODataFixture.Works - 2, credits.Select(entry => entry.GetProperty("@odata.id").GetString()).Distinct().Count());
        Assert.Equal("Fanny och Alexander", (await fixture.Gateway.GetJsonAsync(title)).GetProperty("Text").GetString());
    }

    [Theory]
    [InlineData("/odata")]
    [InlineData("/odata/$metadata")]
    [InlineData("/odata/Works?$top=1")]
    [InlineData("/odata/Works(999999)")]
    [InlineData("/api/search?q=fanny")]
    public async Task Head_answers_as_get_does_without_the_body(string path)
    {
        using var request = new HttpRequestMessage(HttpMethod.Head, path);
        using var head = await fixture.Gateway.Http.SendAsync(request);
        using var get = await fixture.Gateway.Http.GetAsync(path);

        Assert.Equal((get.StatusCode, get.Content.Headers.ContentType), (head.StatusCode, head.Content.Headers.ContentType));
        Assert.Empty(await head.Content.ReadAsByteArrayAsync());
    }

    /// <summary>SQLite gives null or a wider number where the servers refuse.</summary>
    [Theory]
    [InlineData("Works?$filter=Year div (Year sub Year) eq 1")]
    [InlineData("Works?$filter=Year mul 2000000000 gt 1")]
    [InlineData("Works?$compute=Year mul 2000000000 as N&$select=N")]
    [InlineData("Works?$filter=substring(Title,1,Year mul -1) eq 'x'")]
    public async Task Arithmetic_that_goes_wrong_is_answered_or_explained(string query)
    {
        using var response = await fixture.Gateway.Http.GetAsync($"/odata/{query}");
        var body = JsonElement.Parse(await response.Content.ReadAsStringAsync());

        var isExplained = response.StatusCode is HttpStatusCode.BadRequest && $"{body}".Contains("The query cannot be computed");
        Assert.True(response.IsSuccessStatusCode || isExplained, $"{body}");
    }

    [Fact]
    public async Task A_limit_is_named_without_advice_that_only_a_programmer_could_follow()
    {
        string[] queries =
        [
            $"Works?$filter={string.Join(" or ", Enumerable.Repeat("Year eq 1", 70))}",
            "Works?$filter=Titles/any(a:Titles/any(b:Titles/any(c:Titles/any(d:true))))",
            "Works?$orderby=Id,Title,Year,YearTo,Kind,Type",
            "Works?$expand=Variants($expand=Work($expand=Variants($expand=Work($expand=Variants($expand=Work)))))",
        ];
        foreach (var query in queries)
        {
            using var response = await fixture.Gateway.Http.GetAsync($"/odata/{query}");
            var message = JsonElement.Parse(await response.Content.ReadAsStringAsync()).At("error/message").GetString();

            Assert.Matches(@"\b(200|3|5)\b", message);
            Assert.DoesNotMatch("Max[A-Z]|Attribute|Settings", message);
        }
    }

    [Fact]
    public async Task A_long_expansion_has_a_next_link_of_its_own()
    {
        var agent = (await fixture.AllAsync("Agents?$filter=Name eq 'Newsreel Unit'&$expand=Contributions")).Single();

        var rest = await fixture.AllAsync(agent.GetProperty("Contributions@odata.nextLink").GetString()[$"{Gateway.Url}/odata/".Length..]);

        var ids = agent.GetProperty("Contributions").EnumerateArray().Concat(rest)
            .Select(credit => credit.GetProperty("Id").GetInt64()).ToList();
        Assert.Equal((ODataFixture.Works - 2, ODataFixture.Works - 2), (ids.Count, ids.Distinct().Count()));
    }

    [Theory]
    [InlineData("Works?$top=10001", 400, "10000")]
    [InlineData("Works?$top=-1", 400, "$top")]
    [InlineData("Works?$skip=x", 400, "$skip")]
    [InlineData("Works?$skiptoken=junk", 400, "skiptoken")]
    [InlineData("Works?$skiptoken=Id-1,Id-2", 400, "skiptoken")]
    [InlineData("Works?$filter=Year ge 1950&$skiptoken=Year:99999999999,Id:1", 400, "skiptoken")]
    [InlineData("Works?$count=maybe", 400, "maybe")]
    [InlineData("Works?$filter=Yaer eq 1", 400, "Yaer")]
    [InlineData("Works?$filter=Year eq 'x'", 400, "Edm.String")]
    [InlineData("Works?$filter=(((", 400, "(((")]
    [InlineData("Works?$select=Nope", 400, "Nope")]
    [InlineData("Works?$apply=nonsense", 400, "nonsense")]
    [InlineData("Works?$fliter=Year eq 1", 400, "$fliter")]
    [InlineData("Works?$top=1&$top=2", 400, "$top")]
    [InlineData("Works?$expand=Variants($expand=Work($expand=Variants($expand=Work($expand=Variants($expand=Work)))))", 400, "5")]
    [InlineData("Credits?$expand=Agent($expand=Contributions($expand=Agent($expand=Contributions)))", 400, "50000")]
    [InlineData("Works?$search=fanny OR", 400, "$search")]
    [InlineData("Works?$search=(fanny", 400, "bracket")]
    [InlineData("Works('x')", 400, "")]
    [InlineData("Films", 404, "Films")]
    [InlineData("Works(999999)", 404, "no such")]
    [InlineData("Works({0})", 404, "no such")]
    [InlineData("Works({0})/Title", 404, "no such")]
    [InlineData("Works({0})/Titles", 404, "no such")]
    public async Task A_request_that_cannot_be_answered_is_told_why(string query, int status, string mention)
    {
        using var response = await Gateway.Http.GetAsync(Address(query, fixture.Draft));

        Assert.True((HttpStatusCode)status == response.StatusCode, $"{response.StatusCode} {Gateway.LogText}");
        Assert.Contains(mention, JsonElement.Parse(await response.Content.ReadAsStringAsync()).At("error/message").GetString());
    }

    [Theory]
    [InlineData("Works?$filter=Details/any(d:d/Text eq 'SECRET')")]
    [InlineData("Works?$filter=Credits/any(c:c/IsPrivate)")]
    [InlineData("Works?$filter=Relations/any(r:r/Target/Titles/any(t:t/Text eq 'SECRET'))")]
    [InlineData("Relations?$filter=Type eq 'based on' and Target ne null")]
    [InlineData("Agents?$filter=Name eq 'SECRET'")]
    [InlineData("Details?$apply=groupby((Text))/filter(Text eq 'SECRET')")]
    public async Task No_filter_finds_a_private_row(string query) => Assert.Empty(await fixture.AllAsync(query));

    private static string Address(string query, long id) => $"/odata/{string.Format(CultureInfo.InvariantCulture, query, id)}";

    private async Task<IEdmModel> ModelAsync()
    {
        using var reader = XmlReader.Create(await Gateway.Http.GetStreamAsync("/odata/$metadata"));
        return CsdlReader.Parse(reader);
    }
}
