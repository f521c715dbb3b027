using System.Text;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Harvester;

namespace Filmgate.Tests;

public sealed class WindowsHabitTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Only Windows enforces the way in which the sheet is held.</summary>
    [Fact]
    public async Task A_sheet_that_Excel_has_open_is_imported_by_wildcard_by_folder_and_beside_its_lock_file()
    {
        await using var gateway = new TestGateway();
        var sheet = folder.Write("in/films.csv", "Identifier,Title\n1,Harbour at Night\n");
        var lockFile = folder.Write("in/~$films.xlsx", new byte[165]);
        await using var excel = new FileStream(sheet, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        Assert.Equal(1, (await gateway.JsonAsync("import", Path.Combine(folder["in"], "*.*"))).GetProperty("added").GetInt32());
        Assert.Equal([sheet], ImportFiles.Find([folder["in"]]));
        Assert.Equal([sheet], ImportFiles.Find([sheet, lockFile]));
        Assert.Contains("Name the workbook itself", Assert.Throws<FilmgateException>(() => ImportFiles.Find([lockFile])).Message);
        var converted = await gateway.RunAsync("convert", Path.Combine(folder["in"], "*.csv"), "--to", "oai_dc");
        Assert.Contains("Harbour at Night", converted.Output);

        folder.Write("in/more.csv", "");
        var several = await gateway.RunAsync("convert", Path.Combine(folder["in"], "*.csv"), "--to", "oai_dc");
        Assert.Equal(Exit.WrongUsage, several.Code);
        Assert.Contains("matches 2 files", several.Error);
    }

    [Theory]
    [InlineData("*.xml", "a.xml b.XML")]
    [InlineData("?.xml*", "a.xml b.XML c.xmlx")]
    [InlineData("19*/*.xml", "1970/d.xml 1980/e.xml")]
    [InlineData("19?0/e.xml", "1980/e.xml")]
    [InlineData("197*/", "1970/d.xml")]
    public void Wildcards_are_expanded_as_a_shell_would(string pattern, string expected)
    {
        foreach (var name in new[] { "b.XML", "a.xml", "c.xmlx", ".hidden.xml", "~$a.xml", "1970/d.xml", "1980/e.xml" })
        {
            folder.Write(name, "<a/>");
        }

        Assert.Equal(expected.Split(' ').Select(name => folder[name]), ImportFiles.Find([Path.Combine(folder.Path, pattern)]));
    }

    [Fact]
    public void A_wildcard_that_matches_nothing_is_named()
    {
        var pattern = Path.Combine(folder["missing"], "*.xml");

        var error = Assert.Throws<FilmgateException>(() => ImportFiles.Find([pattern]));

        Assert.Equal($"There is no file or folder that matches {pattern}.", error.Message);
    }

    [Fact]
    public void Piped_text_is_read_as_UTF_8_or_else_in_the_code_page()
    {
        var codePage = CodePagesEncodingProvider.Instance.GetEncoding(850);
        using var text = new PipedText(new MemoryStream([.. "Łódź\r\n"u8, .. codePage.GetBytes("Åre café")]), codePage);

        Assert.Equal("Łódź", text.ReadLine());
        Assert.Equal("Åre café", text.ReadLine());
        Assert.Null(text.ReadLine());
    }

    [Theory]
    [InlineData("OneDrive - Harbour Archive/Documents/data", "OneDrive")]
    [InlineData("Moved/data", "OneDrive")]
    [InlineData("Library/CloudStorage/GoogleDrive-ann/data", "Google Drive")]
    [InlineData("Library/Mobile Documents/data", "iCloud Drive")]
    [InlineData("Moved on/data", null)]
    [InlineData("Dropbox exports/data", null)]
    public void A_synchronised_data_folder_gets_a_warning(string path, string? service)
    {
        var warning = WarningFor(folder[path], new() { ["OneDrive"] = folder["Moved"] });

        Assert.Equal(service, warning?.Split("is synchronised by ")[1].Split(',')[0]);
    }

    [FactNeeding(Need.Unix)]
    public void So_does_one_behind_a_link_and_a_database_that_is_kept_apart()
    {
        Directory.CreateSymbolicLink(folder["link"], Directory.CreateDirectory(folder["Dropbox"]).FullName);

        Assert.StartsWith("The data folder", WarningFor(folder["link/data"], []));
        Assert.StartsWith("The database", WarningFor(folder["data"], new() { ["FILMGATE_CONNECTION"] = folder["Dropbox/films.db"] }));
    }

    [FactNeeding(Need.Unix)]
    public void A_share_is_known_by_the_file_system_of_the_nearest_mount()
    {
        string[] mounts = ["/", "/mnt/films", "/mnt"];

        Assert.Equal("/mnt/films", RiskyFolder.MountOf("/mnt/films/data", mounts));
        Assert.Equal("/mnt", RiskyFolder.MountOf("/mnt/films2", mounts));
        Assert.All(["nfs4", "cifs", "smbfs", "fuse.sshfs"], name => Assert.True(RiskyFolder.IsNetworkFileSystem(name)));
        Assert.All(["ext4", "overlay", "apfs", "fuseblk"], name => Assert.False(RiskyFolder.IsNetworkFileSystem(name)));
    }

    private static string WarningFor(string dataFolder, Dictionary<string, string> variables) =>
        RiskyFolder.Warning(Settings.Load(dataFolder, variables), variables);
}
