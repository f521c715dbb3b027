using System.Formats.Tar;
using System.IO.Compression;
using System.Text.Json;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>What a build shortly before release 0.1.0 wrote must open whole. See also <see cref="ReleasedCatalogueTests"/>.</summary>
public class ReleaseTests
{
    private static readonly string Releases = Path.Combine(Surroundings.Checkout, "tests", "Filmgate.Tests", "Operations", "Releases");

    public static TheoryData<string> Versions => ["0.1.0"];

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Its_data_folder_and_its_backup_hold_the_same_and_serve_all_of_it(string version)
    {
        var release = Path.Combine(Releases, version);
        await using var upgraded = new TestGateway { Database = DatabaseKind.Sqlite };
        await using var restored = new TestGateway();
        await using (var archive = new GZipStream(File.OpenRead(Path.Combine(release, "data.tar.gz")), CompressionMode.Decompress))
        {
            await TarFile.ExtractToDirectoryAsync(archive, Directory.CreateDirectory(upgraded.Data).FullName, overwriteFiles: false);
        }

        var saved = (await restored.JsonAsync("restore", Path.Combine(release, "backup.zip"))).GetProperty("records").GetInt32();

        Assert.Equal(await upgraded.DumpAsync(), await TableDump.OfBackupAsync(Path.Combine(release, "backup.zip")));
        await AssertWholeAsync(upgraded, release, saved);
        await AssertWholeAsync(restored, release, saved);
    }

    private static async Task AssertWholeAsync(TestGateway gateway, string release, int saved)
    {
        await gateway.ServeAsync();
        await using var db = gateway.Get<CatalogueStore>().Staff();
        var records = await db.Set<RecordRow>().Include(row => row.Content).ToListAsync();
        Assert.Equal(saved, records.Count);
        foreach (var record in records)
        {
            var document = CatalogueXml.ReadStored(record.Content.Document);
            Assert.Equal(record.Content.Document, CatalogueXml.Write(document));
            Assert.Equal(record.IsWork, document.Root.Kind is EntityKind.Work);
        }

        var published = records.Where(record => record.Stamp is not null).Select(record => record.Id).Order();
        foreach (var prefix in new[] { "filmgate", "own" })
        {
            var pages = await gateway.OaiPagesAsync("ListRecords", $"metadataPrefix={prefix}");
            var headers = pages.SelectMany(page => page.Headers()).ToList();
            Assert.Equal(published, headers.Select(header => header.Id).Order());
            Assert.Equal("source:withdrawn", headers.Single(header => header.IsDeleted).Sets);
        }

        Assert.Contains("Made-up archive", (await gateway.OaiAsync("verb=Identify")).Value);
        var works = File.ReadAllText(Path.Combine(release, "works.txt")).Trim();
        Assert.Equal(works, $"{(await gateway.GetJsonAsync("/api/search")).GetProperty("total")}");
        Assert.Equal((2, 1), (await db.Set<PartnerRow>().CountAsync(), await db.Set<MatchDecision>().CountAsync()));
        Assert.Equal("archivist", (await db.Set<UserRow>().SingleAsync()).Name);

        var anonymous = await gateway.GetJsonAsync("/odata/Details/$count");
        var key = JsonElement.Parse(File.ReadAllBytes(Path.Combine(release, "key.json"))).GetProperty("key").GetString();
        gateway.Http.DefaultRequestHeaders.Authorization = new("Bearer", key);
        Assert.True((await gateway.GetJsonAsync("/odata/Details/$count")).GetInt32() > anonymous.GetInt32());
    }
}
