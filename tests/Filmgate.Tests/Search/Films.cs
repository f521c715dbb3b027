using System.Security;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>Short ways to write a work, and to ask a gateway for it.</summary>
internal static class Films
{
    public static string Work(string title, int? year = null, string director = null, string more = "") =>
        $"<work>{Title(title)}{(year is null ? "" : $"<date code='{year}'>{year}</date>")}{more}"
        + $"{(director is null ? "" : Credit(director, "Director"))}</work>";

    public static string Title(string text, string type = null) =>
        $"<title{(type is null ? "" : $" typeCode='{type}'")}>{SecurityElement.Escape(text)}</title>";

    public static string Credit(string name, string role = null, string type = "creator") =>
        $"<credit type='{type}'>{(role is null ? "" : $"<role>{role}</role>")}"
        + $"<agent><name>{SecurityElement.Escape(name)}</name></agent></credit>";

    public static string Minutes(int minutes) => $"<duration code='{minutes * 60}'>{minutes} min</duration>";

    public static Task SettleAsync(this TestGateway gateway) => gateway.Get<IndexFollower>().CatchUpAsync(default);

    /// <summary>The titles that /api/search gives for a query, in order.</summary>
    public static async Task<string[]> TitlesAsync(this TestGateway gateway, string query, string more = "") =>
        [.. (await gateway.GetJsonAsync($"/api/search?q={Uri.EscapeDataString(query)}{more}")).GetProperty("hits").EnumerateArray()
            .Select(hit => hit.GetProperty("title").GetString())];

    /// <summary>Each likely pair by the records' own identifiers, with its score and state.</summary>
    public static async Task<List<string>> PairsAsync(this TestGateway gateway)
    {
        await using var db = (await gateway.OpenStoreAsync()).Staff();
        var names = await db.Set<RecordRow>().ToDictionaryAsync(row => row.Id, row => row.Identifier);
        var pairs = await db.Set<MatchPair>().ToListAsync();
        return [.. pairs.Select(pair => $"{Both(pair)} {pair.Score} {pair.State}").Order(StringComparer.Ordinal)];

        string Both(MatchPair pair) => string.Join('+', new[] { names[pair.FirstId], names[pair.SecondId] }.Order(StringComparer.Ordinal));
    }

    /// <summary>The linked groups by the records' own identifiers, such as "a1+b1 a2+b2".</summary>
    public static async Task<string> GroupsAsync(this TestGateway gateway)
    {
        await gateway.Get<Matcher>().CatchUpAsync(default);
        var groups = await gateway.Get<MatchReview>().GroupsAsync(0, 10_000, default);
        return string.Join(
            ' ', groups.Select(group => string.Join('+', group.Select(record => record.Identifier).Order(StringComparer.Ordinal)))
            .Order(StringComparer.Ordinal));
    }
}
