using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Harvester;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>What spares pages the reading of a whole catalogue: tallies, kept answers and small indexes.</summary>
public sealed class LargeCatalogueTests
{
    [Fact]
    public async Task Tallies_and_kept_answers_follow_additions_withdrawals_deletions_and_returns()
    {
        await using var gateway = await TestGateway.ServingAsync();
        const string AboutHerself = "<subject>Ada Berg</subject>";
        var portrait = await gateway.PutAsync("1", Work("Portrait", 1970, "Ada Berg", AboutHerself));
        await gateway.PutAsync("2", Work("Harbour", 1960, "Ada Berg"));
        await gateway.PutAsync("3", Work("Other", 1961, "Ole Brandt", AboutHerself), "other");
        await gateway.SettleAsync();
        var agent = (await gateway.GetJsonAsync("/odata/Agents?$filter=Name eq 'Ada Berg'")).At("value/0/Id").GetInt64();
        await ExpectAsync(records: 2, showsPortrait: true);

        await gateway.PutAsync("1", Work("Portrait", 1970, "Ada Berg", AboutHerself), published: false);
        await ExpectAsync(records: 2, showsPortrait: false);
        await gateway.DeleteAsync("1");
        await gateway.DeleteAsync("1");
        await ExpectAsync(records: 1, showsPortrait: false);
        await gateway.PutAsync("1", Work("Portrait", 1970, "Ada Berg", AboutHerself));
        await ExpectAsync(records: 2, showsPortrait: true);

        async Task ExpectAsync(int records, bool showsPortrait)
        {
            var page = await gateway.PageAsync($"/agents/{agent}");
            var pairs = (await gateway.GetJsonAsync("/odata/AuthorsAsSubjects()")).At("value").EnumerateArray();
            Assert.Equal(records, (await gateway.Get<SourceList>().GetAsync(SourceRow.Local, default)).Records);
            Assert.Equal(showsPortrait, page.Contains("Ada Berg: 2 works", StringComparison.Ordinal));
            Assert.Equal(!showsPortrait, page.Contains("Ada Berg: 1 work ", StringComparison.Ordinal));
            Assert.Equal(showsPortrait ? [portrait] : [], pairs.Select(pair => pair.At("WorkId").GetInt64()));
        }
    }

    [Fact]
    public async Task A_released_catalogue_gets_tallies_and_its_short_lists_are_read_from_small_indexes()
    {
        await using var gateway = await new ReleasedCatalogue("0.1.0-b943621/sqlite").OpenDataFolderAsync();
        await using var db = (await gateway.OpenStoreAsync()).Staff();
        var counts = await db.Set<RecordRow>().Where(row => !row.IsDeleted).GroupBy(row => row.SourceId)
            .Select(source => new { source.Key, Count = source.Count() }).ToListAsync();

        Assert.NotEmpty(counts);
        foreach (var source in counts)
        {
            Assert.Equal(source.Count, await db.RecordCountAsync(source.Key, default));
        }

        Assert.Contains("IX_Records_Deleted", await PlanAsync(db, Page(new() { Standing = RecordStanding.Deleted })));
        Assert.Contains("IX_Records_Unpublished", await PlanAsync(db, Page(new() { Standing = RecordStanding.Unpublished, SourceId = 1 })));
        Assert.Contains("IX_Records_Corrected", await PlanAsync(db, Page(new() { Mark = StaffMark.Corrected })));
        Assert.Contains("IX_Details_Storage", await PlanAsync(db, StorageSites.Storage(db)));
        Assert.Contains("IX_Entities_Agents", await PlanAsync(db, db.AgentsOf([1]).OrderBy(row => row.Name)));
        Assert.Contains("IX_Entities_Agents", await PlanAsync(db, db.AgentsOf([1]).OrderByDescending(row => row.Id).Take(9)));
        Assert.DoesNotContain("SCAN e", await PlanAsync(db, db.ListedCollections().OrderByDescending(row => row.Id).Take(9)));
        Assert.DoesNotContain("TEMP B-TREE", await PlanAsync(db, Page(new() { SourceId = 1, HasLargeSource = true })));
        Assert.Contains("IX_Changes_RecordId", await PlanAsync(db, Page(new() { RunId = 1, HasLargeRun = true })));

        var quick = new RecordSelection { Search = new ValueSearch("wedding", null, ValueMatch.Contains) { IsQuick = true } };
        Assert.DoesNotMatch(@"(?m)SCAN [rt]\d*$", await PlanAsync(db, Page(quick)));
        Assert.False(Assert.Single(await Page(quick).ToListAsync()).IsPublic);

        IQueryable<RecordRow> Page(RecordSelection selection) =>
            selection.In(db).Where(row => row.Id < long.MaxValue).OrderByDescending(row => row.Id).Take(51);
    }

    private static async Task<string> PlanAsync(CatalogueContext db, IQueryable query)
    {
        await db.Database.OpenConnectionAsync();
        await using var command = (SqliteCommand)query.CreateDbCommand();
        command.CommandText = $"EXPLAIN QUERY PLAN {command.CommandText}";
        await using var steps = await command.ExecuteReaderAsync();
        var plan = new List<string>();
        while (await steps.ReadAsync())
        {
            plan.Add(steps.GetString(3));
        }

        return string.Join('\n', plan);
    }
}
