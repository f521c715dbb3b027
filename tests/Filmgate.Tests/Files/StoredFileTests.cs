using System.Net;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;
using Filmgate.Tests.Harvesting;
using Filmgate.Tests.Layers;
using Microsoft.EntityFrameworkCore;
using static Filmgate.Tests.Files.MadeFiles;

namespace Filmgate.Tests.Files;

public class StoredFileTests : LayersRig
{
    private const string Work = "<work key='room'><identifier>room</identifier><title>A Room</title></work>";

    private FileEditor Files => Gateway.Get<FileEditor>();

    [Fact]
    public async Task The_public_gets_a_file_only_while_its_own_record_shows_it()
    {
        await ServeAsync();
        var reader = Caller.WithKey(await Gateway.Get<ApiKeys>().AddAsync("reader", StaffRole.Reader, default));
        var editor = Gateway.Get<RecordEditor>();
        var id = await Gateway.PutAsync("room", Work);
        var address = await UploadAsync(id, Picture(700, 40), new() { Caption = "The bench" });
        var name = FileLinks.NameIn(address);
        await Gateway.PutAsync("other", $"<work><title>Other</title><link type='still'>{address}</link></work>", source: "partner");
        var shown = await new Caller().GetAsync(Gateway, address);
        var unchanged = new Caller($"If-None-Match: {shown.Headers.Split("ETag: ")[1].Split('\n')[0].Trim()}");
        string[] headers = ["Content-Type: image/jpeg", "nosniff", "sandbox", "Cache-Control: private, no-cache"];
        Assert.All(headers, header => Assert.Contains(header, shown.Headers));
        Assert.Equal(304, (await unchanged.GetAsync(Gateway, address)).Status);
        Assert.NotEqual(shown.Body, (await new Caller().GetAsync(Gateway, address + "?size=small")).Body);
        Assert.Equal(shown.Body, (await new Caller().GetAsync(Gateway, address + "?size=medium")).Body);

        await HiddenByAsync(() => Files.DescribeAsync(id, null, name, new() { IsPrivate = true }, "ann", default));
        await HiddenByAsync(() => Files.RemoveAsync(id, name, "ann", default));
        await HiddenByAsync(() => editor.SetPublishedAsync(id, null, false, "ann", default));
        await HiddenByAsync(() => editor.ChangeAsync(id, null, document => document.Root.IsPrivate = true, "ann", default));
        await HiddenByAsync(() => editor.DeleteAsync(id, null, "ann", default));

        async Task HiddenByAsync(Func<Task> change)
        {
            var before = (await RecordAsync("room")).Version;
            await change();
            foreach (var path in new[] { address, address + "?size=small", address.ToUpperInvariant() })
            {
                Assert.Equal(404, (await unchanged.GetAsync(Gateway, path)).Status);
                Assert.Equal(404, (await new Caller("Range: bytes=0-9").SendAsync(Gateway, "HEAD", path)).Status);
            }

            var forStaff = await reader.GetAsync(Gateway, address);
            Assert.Equal(shown.Body, forStaff.Body);
            Assert.Contains("no-store", forStaff.Headers);
            await Gateway.Get<RecordHistory>().RestoreAsync(id, before, null, "ann", default);
            await editor.SetPublishedAsync(id, null, true, "ann", default);
            Assert.Equal(200, (await new Caller().GetAsync(Gateway, address)).Status);
        }
    }

    [Fact]
    public async Task A_document_is_served_in_ranges_restored_checked_mended_and_erased()
    {
        await ServeAsync();
        var id = await Gateway.PutAsync("room", Work);
        var noise = new byte[600_000];
        new Random(1).NextBytes(noise);
        var pdf = Pdf([.. "A donor's letter"u8, .. noise]);
        var address = await UploadAsync(id, pdf, new() { Caption = "План \"зала\"; x=1" });
        var withFile = (await RecordAsync("room")).Version;

        using var request = new HttpRequestMessage(HttpMethod.Get, address) { Headers = { Range = new(262_000, 530_000) } };
        using var part = await Gateway.Http.SendAsync(request);
        Assert.Equal(HttpStatusCode.PartialContent, part.StatusCode);
        Assert.Equal(pdf[262_000..530_001], await part.Content.ReadAsByteArrayAsync());
        Assert.Equal("план-зала-x-1.pdf", part.Content.Headers.ContentDisposition.FileNameStar);

        await Gateway.JsonAsync("backup", Gateway.Folder["backup.zip"]);
        Assert.Equal(FileLines(await Gateway.DumpAsync()), FileLines(await TableDump.OfBackupAsync(Gateway.Folder["backup.zip"])));

        await using var db = Gateway.Get<CatalogueStore>().Staff();
        var second = db.Set<FilePieceRow>().Where(piece => piece.Number == 1);
        var zeros = new byte[FilePieceRow.FullLength];
        await second.ExecuteUpdateAsync(set => set.SetProperty(piece => piece.Content, zeros));
        await AssertDamagedAsync("is no longer what was uploaded");
        await second.ExecuteDeleteAsync();
        await AssertDamagedAsync("A part of the file");
        await db.Set<FilePieceRow>().ExecuteDeleteAsync();
        await db.Set<FileRow>().ExecuteDeleteAsync();
        await AssertDamagedAsync("of the record room is missing");
        Assert.False(await Files.AddAsync(id, await PrepareAsync(pdf), new(), "ann", default));
        Assert.Equal(pdf, await Gateway.Http.GetByteArrayAsync(address));

        await Files.EraseAsync(id, FileLinks.NameIn(address), "ann", default);
        await Gateway.Get<RecordHistory>().RestoreAsync(id, withFile, null, "ann", default);
        Assert.Empty((await RecordAsync("room")).Document.Root.All(Field.Link));
        Assert.Null(await Gateway.Get<StoredFiles>().FindAsync(FileLinks.NameIn(address), default));
        Assert.Equal(0, await db.Set<FilePieceRow>().CountAsync());
        await Gateway.JsonAsync("check");

        static List<string> FileLines(List<string> dump) => dump.FindAll(line => line.StartsWith("File", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_harvested_record_keeps_its_files_and_hands_out_their_whole_addresses()
    {
        await ServeAsync();
        await AddAsync();
        await HarvestAsync("complete added=10");
        var id = (await RecordAsync(TestPartner.Id(1))).Id;
        var open = await UploadAsync(id, Picture(), new());
        var hidden = await UploadAsync(id, Picture(80), new() { IsPrivate = true });

        await EditAsync(TestPartner.Id(1), document => document.Root.Statements.Add(new(Field.Link, "https://wrong.example/")));
        await Gateway.Get<Corrections>().TakeSourceValueAsync(id, null, new Slot(id, "link"), "ann", default);
        Assert.Empty(Divergences.Of((await RecordAsync(TestPartner.Id(1))).Layers));
        await Gateway.Get<Corrections>().DropAllAsync(id, null, "ann", default);
        Partner.Retitle(1, "Renamed");
        await HarvestAsync("complete updated=1 unchanged=9", "--full");

        foreach (var prefix in new[] { "oai_dc", "pbcore", "efg", "marc21", "filmgate" })
        {
            var published = await PublishedAsync(prefix);
            Assert.Contains("Renamed", published);
            Assert.Contains($">{Gateway.Url}{open}<", published);
            Assert.DoesNotContain(hidden, published);
        }

        Assert.Equal([Gateway.Url + open], await new ODataCalls(Gateway, null).ListAsync($"Works({id})/Links?$select=Text", "Text"));
        var removal = await Gateway.JsonAsync("source", "remove", "p");
        Assert.Equal(404, (await new Caller().GetAsync(Gateway, open)).Status);
        await UndoAsync(removal);
        Assert.Equal(200, (await new Caller().GetAsync(Gateway, open)).Status);
    }

    [Fact]
    public async Task Sending_a_colleagues_file_again_does_not_make_it_ones_own_to_erase()
    {
        await ServeAsync();
        var id = await Gateway.PutAsync("room", Work);
        var name = FileLinks.NameIn(await UploadAsync(id, Pdf(), new()));
        var stored = Gateway.Get<StoredFiles>();

        await Files.AddAsync(id, await PrepareAsync(Pdf()), new(), "ben", default);
        Assert.Equal("ann", (await stored.FindAsync(name, default)).SentBy);

        await Files.EraseAsync(id, name, "ann", default);
        await Files.AddAsync(id, await PrepareAsync(Pdf()), new(), "ben", default);
        Assert.Equal("ben", (await stored.FindAsync(name, default)).SentBy);
    }

    private async Task<string> UploadAsync(long id, byte[] bytes, FileDescription description)
    {
        Assert.True(await Files.AddAsync(id, await PrepareAsync(bytes), description, "ann", default));
        return (await Gateway.Get<RecordEditor>().LoadAsync(id, default)).Document.Root.Statements.Last(FileLinks.IsOne).Text;
    }

    private async Task AssertDamagedAsync(string message)
    {
        var check = await Gateway.RunAsync("check", "--json");
        var problem = Assert.Single(check.Json.GetProperty("problems").EnumerateArray());
        Assert.Equal((1, "files"), (check.Code, problem.GetProperty("part").GetString()));
        Assert.Contains(message, problem.GetProperty("message").GetString());
    }
}
