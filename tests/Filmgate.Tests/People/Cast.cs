using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>Short ways to credit agents, and to ask a gateway how it has grouped them.</summary>
internal static class Cast
{
    /// <summary>A work that every source's record of the same number is linked to, by its identifier.</summary>
    public static string Film(int number, params string[] credits) =>
        $"<work><title>Film {number}</title><date code='{1900 + (number % 100)}'>{1900 + (number % 100)}</date>"
        + $"<identifier scheme='wikidata'>Q{number}</identifier>{string.Concat(credits)}</work>";

    public static string Credit(string name, string more = "", string role = null, string key = null, string type = null) =>
        $"<credit type='creator'>{(role is null ? "" : $"<role>{role}</role>")}{Agent(name, more, key, type)}</credit>";

    public static string Agent(string name, string more = "", string key = null, string type = null) =>
        $"<agent{Attribute("key", key)}{Attribute("type", type)}><name>{name}</name>{more}</agent>";

    public static string Viaf(int number) => $"<identifier scheme='VIAF'>{number}</identifier>";

    /// <summary>Each as "source:name + source:name".</summary>
    public static async Task<List<string>> PeopleAsync(this TestGateway gateway)
    {
        await gateway.Get<AgentReview>().CatchUpAsync(default);
        var groups = await gateway.Get<AgentLists>().GroupsAsync(0, 10_000, default);
        return [.. groups.Select(Describe).Order(StringComparer.Ordinal)];
    }

    /// <summary>Likeliest first.</summary>
    public static async Task<List<string>> DoubtfulPeopleAsync(this TestGateway gateway)
    {
        await gateway.Get<AgentReview>().CatchUpAsync(default);
        var pairs = await gateway.Get<AgentLists>().DoubtfulAsync(0, 10_000, default);
        return pairs.ConvertAll(pair => Describe([pair.First, pair.Second]));
    }

    public static async Task<long> AgentAsync(this TestGateway gateway, string source, string name)
    {
        await using var db = gateway.Get<CatalogueStore>().Staff();
        return await db.Set<AgentRow>().Where(row => row.Name == name && row.Source.Name == source).Select(row => row.Id).SingleAsync();
    }

    /// <summary>Each value of the facet, as "name 3".</summary>
    public static async Task<List<string>> CreatorsAsync(this TestGateway gateway, string query = "")
    {
        var found = await gateway.GetJsonAsync($"/api/search?q={Uri.EscapeDataString(query)}");
        return [.. found.At("facets/creator").EnumerateArray().Select(value => $"{value.At("value")} {value.At("count")}")];
    }

    private static string Attribute(string name, string value) => value is null ? "" : $" {name}='{value}'";

    private static string Describe(List<ListedAgent> agents) =>
        string.Join(" + ", agents.Select(agent => $"{agent.Source}:{agent.Name}").Order(StringComparer.Ordinal));
}
