using Filmgate.Catalogue;
using Filmgate.Gateway.Admin;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Admin;

public sealed class UploadsTests
{
    [Fact]
    public async Task Files_stay_in_their_own_folder_and_go_after_a_day()
    {
        string[] sent = ["../../films.csv", @"C:\Users\me\Fjärilar 1.xlsx", "..", "a:b?.csv"];
        string[] stored = ["films.csv", "Fjärilar 1.xlsx", "upload", "a_b_.csv"];
        var clock = new SetClock("2024-05-01T12:00:00Z");
        await using var gateway = new TestGateway { Clock = clock };
        await gateway.ServeAsync();
        var uploads = gateway.Get<Uploads>();
        var files = Array.ConvertAll(sent, name => new FormFile(new MemoryStream([1]), 0, 1, "files", name));
        var upload = await uploads.SaveAsync(files, "editor", "local", null, default);
        var paths = Array.ConvertAll(stored, name => Path.Combine(gateway.Data, "uploads", $"{upload.Id:N}", "files", name));
        Assert.Equal(paths, uploads.PathsOf(upload));

        clock.Now = "2024-05-02T11:00:00Z";
        await uploads.SweepAsync(default);
        Assert.All(paths, path => Assert.True(File.Exists(path)));
        clock.Now = "2024-05-02T13:00:00Z";
        await uploads.SweepAsync(default);
        Assert.Empty(Directory.GetFileSystemEntries(Path.Combine(gateway.Data, "uploads")));
        await using var db = gateway.Get<CatalogueStore>().Staff();
        Assert.False(await db.Set<UploadRow>().AnyAsync());
    }
}
