using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Tests.Layers;
using static Filmgate.Tests.Files.MadeFiles;

namespace Filmgate.Tests.Files;

/// <summary>What a record's own source can do to an upload by naming it, or by leaving it out.</summary>
public sealed class NamedFileTests : LayersRig
{
    private const string Names = "<identifier>room</identifier><title>A Room</title>";

    private long id;
    private string address;
    private int versions;

    private FileEditor Files => Gateway.Get<FileEditor>();

    [Fact]
    public async Task A_source_does_not_publish_a_file_that_staff_have_removed()
    {
        await UploadAsync(new() { IsPrivate = true });
        await Files.RemoveAsync(id, FileLinks.NameIn(address), "ann", default);
        await Gateway.Get<Corrections>().DropAllAsync(id, null, "ann", default);

        await SourceSaysAsync($"<link type='still'>{address}</link>");

        Assert.Equal(404, await StatusAsync());
    }

    [Fact]
    public async Task A_source_does_not_publish_a_private_file_that_came_back_with_an_export()
    {
        await UploadAsync(new() { IsPrivate = true });
        await ReplaceAsync($"<link type='still' private='true'>{address}</link>");

        await SourceSaysAsync($"<link type='still'>https://films.example{address}</link>");

        Assert.Equal(404, await StatusAsync());
    }

    [Fact]
    public async Task A_file_that_came_back_with_an_export_outlasts_the_next_import_which_can_only_hide_it()
    {
        await UploadAsync(new());
        await ReplaceAsync($"<link type='still'>{address}</link>");

        await SourceSaysAsync("");
        Assert.Equal(200, await StatusAsync());

        await SourceSaysAsync($"<link type='still' private='true'>{address}</link>");
        Assert.Equal(404, await StatusAsync());
    }

    [Fact]
    public async Task Taking_back_corrections_does_not_put_a_removed_file_back()
    {
        await UploadAsync(new());
        await ReplaceAsync($"<link type='still'>{address}</link>");
        await Files.RemoveAsync(id, FileLinks.NameIn(address), "ann", default);

        await Gateway.Get<Corrections>().DropAllAsync(id, null, "ann", default);
        Assert.Equal(404, await StatusAsync());

        await SourceSaysAsync($"<link type='still'>{address}</link>");
        Assert.Equal(404, await StatusAsync());
    }

    private async Task UploadAsync(FileDescription description)
    {
        await ServeAsync();
        await SourceSaysAsync("");
        id = (await RecordAsync("room")).Id;
        await Files.AddAsync(id, await PrepareAsync(Picture()), description, "ann", default);
        address = (await RecordAsync("room")).Document.Root.First(Field.Link).Text;
    }

    private Task ReplaceAsync(string links) => SourceSaysAsync(links, "--replace");

    private async Task SourceSaysAsync(string links, params string[] options)
    {
        var description = $"Version {++versions}";
        var work = $"<work key='room'>{Names}<description>{description}</description>{links}</work>";
        var file = Gateway.Folder.Write("films.xml", System.Text.Encoding.UTF8.GetString(Documents.Xml(work)));
        await Gateway.JsonAsync(["import", file, .. options]);
        Assert.Equal(description, (await RecordAsync("room")).Document.Root.First(Field.Description).Text);
    }

    private async Task<int> StatusAsync() => (await new Caller().GetAsync(Gateway, address)).Status;
}
