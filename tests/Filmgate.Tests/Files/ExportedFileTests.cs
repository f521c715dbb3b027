using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Tests.Layers;
using static Filmgate.Tests.Files.MadeFiles;

namespace Filmgate.Tests.Files;

public sealed class ExportedFileTests : LayersRig
{
    [Fact]
    public async Task An_export_has_whole_addresses_and_comes_back_as_it_was_after_the_site_has_moved()
    {
        await ServeAsync();
        await ImportAsync("<work key='room'><identifier>room</identifier><title>Room 0</title></work>");
        var id = (await RecordAsync("room")).Id;
        var files = Gateway.Get<FileEditor>();
        await files.AddAsync(id, await PrepareAsync(Picture()), new() { Caption = "The bench", Kind = "photograph" }, "ann", default);
        await files.AddAsync(id, await PrepareAsync(Picture(80)), new() { IsPrivate = true }, "ann", default);
        await files.AddAsync(id, await PrepareAsync(Pdf()), new() { Credit = "Ann" }, "ann", default);
        var links = await LinksAsync();
        var round = 0;

        await RoundTripAsync("csv");
        await RoundTripAsync("filmgate");
        await RoundTripAsync("oai_dc");
        await RoundTripAsync("pbcore");
        await RoundTripAsync("filmgate", dropsMark: true);
        await RoundTripAsync("oai_dc", dropsMark: true);
        await RoundTripAsync("filmgate", dropsMark: false, "--replace");

        async Task RoundTripAsync(string format, bool dropsMark = false, params string[] options)
        {
            Gateway.Environment["FILMGATE_BASE_URL"] = "https://old.example/films&more";
            var exported = (await Gateway.RunAsync("export", "--to", format)).Output;
            Gateway.Environment["FILMGATE_BASE_URL"] = "https://new.example";
            Assert.Matches("https://old.example/films&(amp;)?more/files/[0-9a-f]{32}.jpg", exported);
            Assert.DoesNotMatch("[>,\" ]/files/", exported);
            var edited = exported.Replace($"Room {round}", $"Room {++round}", StringComparison.Ordinal);
            var name = $"export-{round}.{(format is "csv" ? "csv" : "xml")}";
            var file = Gateway.Folder.Write(name, dropsMark ? Regex.Replace(edited, "<!--.*?-->", "") : edited);

            await ExpectAsync("complete updated=1", ["import", file, .. options]);

            Assert.Equal($"Room {round}", (await RecordAsync("room")).Document.Root.DisplayTitle());
            Assert.Equal(links, await LinksAsync());
        }
    }

    [Fact]
    public async Task An_erased_file_leaves_no_trace_in_SQLites_files()
    {
        await ServeAsync();
        var id = await Gateway.PutAsync("room", "<work><title>A Room</title></work>");
        var files = Gateway.Get<FileEditor>();
        await files.AddAsync(id, await PrepareAsync(Pdf([.. new byte[99_000], .. "Passport"u8]), "Passport.pdf"), new(), "ann", default);
        var log = Path.Combine(Gateway.Data, "catalogue.db-wal");
        Assert.True(Holds(log));

        await files.EraseAsync(id, FileLinks.NameIn((await RecordAsync("room")).Document.Root.First(Field.Link).Text), "ann", default);

        Assert.False(Holds(log));
        await Gateway.StopAsync();
        Assert.False(Holds(Path.Combine(Gateway.Data, "catalogue.db")));

        static bool Holds(string path) => SharedFile.ReadAllBytes(path).AsSpan().IndexOf("Passport"u8) >= 0;
    }

    private async Task<List<string>> LinksAsync() =>
    [
        .. (await RecordAsync("room")).Document.Root.AndDescendants().SelectMany(entity => entity.All(Field.Link))
            .Select(link => $"{link.Text} {link.Type} {link.IsPrivate} {string.Join(' ', link.Qualifiers)}"),
    ];
}
