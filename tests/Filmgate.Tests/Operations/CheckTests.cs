using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public class CheckTests : IAsyncLifetime
{
    private readonly TestGateway archive = new();

    public async Task InitializeAsync()
    {
        var sheet = archive.Folder.Write(
            "films.csv", "Identifier,Title,Year,Director,Duration,Storage\n1,Alpha,1957,Ann Ek,91 min,Vault 3\n2,Beta,1958,Ann Ek,,\n");
        await archive.JsonAsync("import", sheet);
    }

    public async Task DisposeAsync() => await archive.DisposeAsync();

    [Fact]
    public async Task Wrong_rows_and_a_spoilt_index_are_found_and_made_again()
    {
        Assert.Equal(2, (await archive.JsonAsync("check")).GetProperty("records").GetInt32());
        await RunSqlAsync("UPDATE \"Works\" SET \"Year\" = 1900 WHERE \"Year\" = 1957");
        await RunSqlAsync("DELETE FROM \"Titles\" WHERE \"Text\" = 'Beta'");
        var largest = new DirectoryInfo(Path.Combine(archive.Data, "index")).GetFiles().MaxBy(file => file.Length);
        File.WriteAllBytes(largest.FullName, new byte[largest.Length]);

        var found = await archive.RunAsync("check", "--json");
        var repaired = await archive.JsonAsync("check", "--repair");

        Assert.Equal((Exit.Failed, "rows rows index"), (found.Code, PartsIn(found.Json)));
        Assert.Equal("sound", repaired.GetProperty("status").GetString());
        Assert.Equal(1, (await archive.JsonAsync("search", "beta")).GetProperty("total").GetInt32());
    }

    [Fact]
    public async Task A_record_with_a_private_part_is_sound_and_keeps_its_other_rows_public()
    {
        await archive.ServeAsync();
        var id = await archive.PutAsync("3", """
            <work>
              <title note="spine">Gamma</title><identifier note="label">G-1</identifier><link note="cover">https://example.org/g</link>
              <storage>Vault 4</storage>
            </work>
            """);

        Assert.Equal("sound", (await archive.JsonAsync("check")).GetProperty("status").GetString());
        await using var db = archive.Get<CatalogueStore>().Public();
        Assert.Single(await db.Set<TitleRow>().Where(row => row.EntityId == id).ToListAsync());
        Assert.Single(await db.Set<IdentifierRow>().Where(row => row.EntityId == id).ToListAsync());
        Assert.Single(await db.Set<LinkRow>().Where(row => row.EntityId == id).ToListAsync());
    }

    [Fact]
    public async Task Altered_and_unreadable_documents_are_named_and_not_repaired()
    {
        await using var db = (await archive.OpenStoreAsync()).Staff();
        var contents = await db.Set<RecordContentRow>().AsTracking().OrderBy(row => row.RecordId).ToListAsync();
        contents[0].Document = contents[0].Document[..20];
        contents[1].Document[contents[1].Document.AsSpan().IndexOf("Beta"u8)] = (byte)'Z';
        db.Update(contents[1]);
        await db.SaveChangesAsync();

        var result = await archive.RunAsync("check", "--repair", "--json");

        Assert.Equal((Exit.Failed, "documents documents"), (result.Code, PartsIn(result.Json)));
        var problems = result.Json.GetProperty("problems").EnumerateArray();
        Assert.Equal(contents.Select(content => content.RecordId), problems.Select(problem => problem.GetProperty("record").GetInt64()));
    }

    [Theory]
    [InlineData("DROP TABLE \"MatchDecisions\"", "MatchDecisions cannot be read")]
    [InlineData("UPDATE \"Ledger\" SET \"LastSequence\" = 1", "ledger is behind")]
    [InlineData(
        "INSERT INTO \"Subjects\" (\"EntityId\", \"RecordId\", \"Position\", \"Field\", \"Text\", \"IsPrivate\") "
        + "SELECT \"EntityId\", \"RecordId\", 99, 'subject', 'Stray', \"IsPrivate\" FROM \"Titles\"",
        "Subjects has rows that belong to no record")]
    public async Task What_was_done_to_the_tables_from_outside_is_found(string statement, string mention)
    {
        await RunSqlAsync(statement);

        var result = await archive.RunAsync("check");

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains(mention, result.Output);
    }

    private static string PartsIn(JsonElement report) =>
        string.Join(' ', report.GetProperty("problems").EnumerateArray().Select(problem => problem.GetProperty("part").GetString()));

    private async Task RunSqlAsync(string statement)
    {
        await using var db = (await archive.OpenStoreAsync()).Staff();
        await db.Database.ExecuteSqlRawAsync(statement);
    }
}
