using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public sealed class MatchUpgradeTests
{
    [Fact]
    public async Task A_released_catalogue_is_matched_again_and_keeps_its_decisions()
    {
        await using var gateway = await new ReleasedCatalogue("0.1.0-b943621/sqlite").OpenDataFolderAsync();
        var pairs = await gateway.PairsAsync();
        var decisions = await DecisionsAsync(gateway);

        var groups = (await gateway.RunAsync("matches")).Output;

        Assert.Equal(2, decisions.Count);
        Assert.Equal(decisions, await DecisionsAsync(gateway));
        Assert.Matches("own-goat.* = .*other-goat", groups);
        Assert.Contains("other-fanny", groups);
        Assert.DoesNotContain("other-tower", groups);
        Assert.NotEmpty(pairs);
        Assert.Empty(pairs.Intersect(await gateway.PairsAsync()));

        // The titles that the release filed are counted too, so that a newcomer is known for a namesake.
        const string Title = "The Lighthouse Keeper's Goat";
        await gateway.JsonAsync("import", gateway.Folder.Write("later.csv", $"Identifier,Title,Date\nlater,{Title},1990\n"));
        var why = await gateway.RunAsync("matches", "why", $"{decisions.Single(decision => decision.IsSame).First}");
        Assert.Contains("Other works in the catalogue have this title too", why.Output);
    }

    private static async Task<List<Decision>> DecisionsAsync(TestGateway gateway)
    {
        await using var db = (await gateway.OpenStoreAsync()).Staff();
        return await db.Set<MatchDecision>().OrderBy(row => row.FirstId)
            .Select(row => new Decision(row.FirstId, row.SecondId, row.IsSame, row.DecidedBy, row.DecidedAt)).ToListAsync();
    }

    private sealed record Decision(long First, long Second, bool IsSame, string By, DateTime At);
}
