using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.Playwright;
using static Filmgate.Tests.Files.MadeFiles;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class FileJourneyTests(ConsoleFixture console)
{
    private const string Partners = "https://partner.example/still.jpg";

    [FactNeeding(Need.Chromium)]
    public async Task An_editor_uploads_describes_chooses_removes_and_erases()
    {
        const string Work = $"<work><title>A Room</title><link type='still' typeCode='thumbnail'>{Partners}</link></work>";
        var id = await console.Gateway.PutAsync("room", Work);
        await using var tab = await console.OpenAsync("editor", $"records/{id}");
        await tab.ClickAsync("Pictures and documents");
        await tab.FillAsync(("Credit", "Ann <b>Lee</b>"));
        await UploadAsync(tab, ("bench.jpg", Photograph(6)), ("<i>master.jpg", "II*\0"u8.ToArray()), ("plan.pdf", Pdf()));
        await tab.SeeAsync("<i>master.jpg was not added. It is a TIFF");
        await tab.SeeAsync("Added 2 files.");
        await UploadAsync(tab, ("again.jpg", Photograph(6)), ("door.jpg", Picture()));
        await tab.SeeAsync("Added 1 file. The record already had 1 other.");
        await tab.SeeAsync("32 × 64 pixels");
        Assert.Equal(Partners, await LeadAsync());

        await tab.ClickAsync("Describe door.jpg");
        await tab.FillAsync(("Caption", "The door"));
        await tab.Field("Kind").SelectOptionAsync("photograph");
        await tab.Field("Rights").SelectOptionAsync(new SelectOptionValue { Label = "In Copyright" });
        await tab.ClickAsync("Save");
        await tab.ClickAsync("Make lead: The door");
        var door = (await console.DocumentAsync(id)).Root.First(Field.Link);
        var described = new FileDescription { Kind = "photograph", Caption = "The door", Credit = "Ann <b>Lee</b>" };
        Assert.Equal(described with { Rights = "http://rightsstatements.org/vocab/InC/1.0/" }, FileDescription.Of(door));
        Assert.Equal(door.Text, await LeadAsync());
        await tab.ClickAsync("Stop leading: The door");
        Assert.Equal(Partners, await LeadAsync());

        await tab.ClickAsync("Remove The door");
        await tab.ClickAsync("Put back door.jpg");
        await tab.ClickAsync("Describe The door");
        await tab.ClickAsync("Erase it for good");
        await tab.ClickAsync("Erase the file");
        await tab.ClickAsync("Record");
        await tab.SeeAsync("2 uploaded files");

        async Task<string> LeadAsync() => WorkStills.Of((await console.DocumentAsync(id)).Root)[0].Address;
    }

    [Fact]
    public async Task An_editor_cannot_erase_a_colleagues_file_or_publish_it_with_a_stale_form()
    {
        var id = await console.Gateway.PutAsync("hall", "<work><title>A Hall</title></work>");
        var files = console.Gateway.Get<FileEditor>();
        await files.AddAsync(id, await PrepareAsync(Pdf()), new(), "admin", default);
        var name = FileLinks.NameIn((await console.DocumentAsync(id)).Root.First(Field.Link).Text);
        using var editor = await console.SignInAsync("editor");
        var form = await editor.GetAsync($"records/{id}/files/{name}");
        await files.DescribeAsync(id, null, name, new() { IsPrivate = true }, "admin", default);

        Assert.Equal(422, (await editor.SendAsync(form, "Save")).Status);
        (await editor.GetAsync($"records/{id}/files/{name}/erase")).Says("Only an admin, or the editor who uploaded");
        await editor.SendAsync($"records/{id}/edit/{id}", "Save");

        Assert.True((await console.DocumentAsync(id)).Root.First(Field.Link).IsPrivate);
    }

    private static async Task UploadAsync(ConsoleTab tab, params (string Name, byte[] Bytes)[] files)
    {
        var chosen = files.Select(file => new FilePayload { Name = file.Name, MimeType = "image/jpeg", Buffer = file.Bytes });
        await tab.Field("Files").SetInputFilesAsync(chosen);
        await tab.ClickAsync("Upload");
    }
}
