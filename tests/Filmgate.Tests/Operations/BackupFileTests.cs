using System.IO.Compression;
using System.Text;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>The file itself, and the data folder's files in it.</summary>
public sealed class BackupFileTests : IAsyncLifetime
{
    private const string Manifest = "filmgate-backup.json";

    private readonly TestGateway archive = new();
    private readonly TestGateway target = new();

    private string Backup => archive.Folder["archive.zip"];

    public Task InitializeAsync() => archive.OpenStoreAsync();

    public async Task DisposeAsync()
    {
        await archive.DisposeAsync();
        await target.DisposeAsync();
    }

    [Fact]
    public void Every_table_is_of_a_shape_that_can_be_restored()
    {
        using var db = new SqliteEngine("Data Source=unused").NewContext();

        // Rows go in table by table, in no order within a table.
        var keys = db.Model.GetRelationalModel().Tables.SelectMany(table => table.ForeignKeyConstraints);
        Assert.DoesNotContain(keys, key => key.PrincipalTable == key.Table);
        var columns = BulkTable.AllAsArrays(db.Model).SelectMany(table => table.Columns);
        Assert.All(columns, column => Assert.Contains(column.Type, RowJson.Codecs.Keys));
    }

    [Fact]
    public async Task Own_files_and_settings_come_along_but_not_the_database_address()
    {
        archive.Folder.Write("data/crosswalks/notes/läs mig.txt", "ours");
        archive.Folder.Write("data/art/logo.svg", "<svg/>");
        archive.Folder.Write("data/filmgate.json", "\uFEFF" + $$"""
            { // with a comment
              "Name": "Filmarkivet", "AdminEmail": "old@example.org", "Site": { "Logo": "art/logo.svg" },
              "connection": "Data Source={{archive.Folder["old.db"].Replace('\\', '/')}}", }
            """);
        target.Folder.Write("data/filmgate.json", """{ "adminEmail": "new@example.org" }""");
        await archive.OpenStoreAsync();
        await archive.JsonAsync("backup", Backup);

        var result = await target.RunAsync("restore", Backup);

        var settings = Settings.Load(target.Data, target.Environment);
        Assert.Equal(("Filmarkivet", "new@example.org", null), (settings["Name"], settings["AdminEmail"], settings["Connection"]));
        Assert.Contains("AdminEmail", result.Error);
        Assert.Equal("ours", File.ReadAllText(target.Folder["data/crosswalks/notes/läs mig.txt"]));
        Assert.Equal("<svg/>", File.ReadAllText(target.Folder["data/art/logo.svg"]));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(Backup) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Fact]
    public async Task A_crosswalk_that_differs_is_replaced_only_when_asked()
    {
        archive.Folder.Write("data/crosswalks/note.txt", "saved");
        var present = target.Folder.Write("data/crosswalks/note.txt", "present");
        await archive.JsonAsync("backup", Backup);

        Assert.Contains("note.txt differs", (await target.RunAsync("restore", Backup)).Error);
        Assert.Equal("present", File.ReadAllText(present));
        var setAside = (await target.JsonAsync("restore", Backup, "--force")).GetProperty("setAside").GetString();
        Assert.Equal("saved", File.ReadAllText(present));
        Assert.Equal("present", File.ReadAllText(Path.Combine(setAside, "crosswalks", "note.txt")));
    }

    [Theory]
    [InlineData("tables/Ledger.jsonl", "[1,", "[2,", "checksum")]
    [InlineData(Manifest, "\"format\": 1", "\"format\": 2", "newer version")]
    [InlineData(Manifest, "\"Initial\"", "\"Initial\", \"Future\"", "newer version")]
    [InlineData(Manifest, "\"CatalogueId\"", "\"Future\"", "newer version")]
    [InlineData(Manifest, "\"Initial\"", "\"Initial\", \"Initial\"", "No release")]
    [InlineData(Manifest, "\"CatalogueId\",", "", "Ledger.CatalogueId is missing")]
    [InlineData(Manifest, "\"Ledger\"", "\"Lost\"", "missing")]
    [InlineData(Manifest, "\"tables\"", "\"chairs\"", "not a Filmgate backup")]
    public async Task An_altered_backup_is_refused_and_changes_nothing(string entry, string from, string to, string mention)
    {
        await archive.JsonAsync("backup", Backup);
        Rewrite(entry, entry, text => text.Replace(from, to));
        var before = await target.DumpAsync();

        var result = await target.RunAsync("restore", Backup, "--force");

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains(mention, result.Error);
        Assert.Equal(before, await target.DumpAsync());
    }

    [Fact]
    public async Task A_path_that_leaves_the_data_folder_is_refused()
    {
        archive.Folder.Write("data/crosswalks/note.txt", "saved");
        await archive.JsonAsync("backup", Backup);
        Rewrite("files/crosswalks/note.txt", "files/../note.txt", text => text);
        Rewrite(Manifest, Manifest, text => text.Replace("crosswalks/note.txt", "../note.txt"));

        Assert.Contains("leads out of the data folder", (await target.RunAsync("restore", Backup)).Error);
        Assert.False(File.Exists(target.Folder["note.txt"]));
    }

    [Fact]
    public async Task What_is_not_a_whole_backup_is_neither_restored_nor_overwritten()
    {
        await archive.JsonAsync("backup", Backup);
        await target.JsonAsync("restore", Backup, "--check");
        var cut = archive.Folder.Write("cut.zip", File.ReadAllBytes(Backup)[..^100]);
        var letter = archive.Folder.Write("letter.txt", "Dear colleague");

        foreach (var path in new[] { cut, letter, archive.Folder.Path })
        {
            CommandResult[] results = [await target.RunAsync("restore", path), await archive.RunAsync("backup", path)];
            Assert.All(results, result => Assert.True(result.Code == Exit.Failed && result.Error.Contains(path)));
        }

        Assert.Equal("Dear colleague", File.ReadAllText(letter));
        Assert.False(Directory.Exists(target.Data));
    }

    [Fact]
    public async Task From_the_wrong_folder_no_catalogue_is_made_and_no_backup_is_lost()
    {
        await archive.JsonAsync("backup", Backup);
        var lastNight = File.ReadAllBytes(Backup);

        CommandResult[] withNone = [await target.RunAsync("backup", Backup), await target.RunAsync("check")];
        Assert.False(Directory.Exists(target.Data));
        await target.JsonAsync("source", "list");
        var withAnother = await target.RunAsync("backup", Backup);

        Assert.All([.. withNone, withAnother], result => Assert.Equal(Exit.Failed, result.Code));
        Assert.All(withNone, result => Assert.Contains($"There is no catalogue at {target.Data}", result.Error));
        Assert.Contains("a backup of another catalogue", withAnother.Error);
        Assert.Equal(lastNight, File.ReadAllBytes(Backup));
    }

    [Fact]
    public async Task A_catalogue_of_an_earlier_release_is_saved_as_it_is_and_not_upgraded()
    {
        var released = new ReleasedCatalogue("0.1.0-b943621/sqlite");
        await using var old = await released.OpenDataFolderAsync();
        File.Copy(released.Backup, Backup);

        await old.JsonAsync("backup", Backup);

        await using var afterwards = await CatalogueSnapshot.OpenAsync(Settings.Load(old.Data, old.Environment).Database, default);
        using var theirs = BackupFile.Open(released.Backup);
        using var ours = BackupFile.Open(Backup);
        Assert.Equal(theirs.Manifest.Migrations, BackupManifest.NamesOf(afterwards.Migrations));
        Assert.Equal(theirs.Manifest.Migrations, ours.Manifest.Migrations);
        Assert.Equal(theirs.Manifest.CountRecords(), (await target.JsonAsync("restore", Backup)).GetProperty("records").GetInt64());
    }

    /// <summary>The limit on the size of files is too low for the one that SQLite shares, and high enough for the backup.</summary>
    [FactNeeding(Need.Linux)]
    public async Task A_backup_needs_no_room_in_the_data_folder()
    {
        await using var full = new TestGateway { Launcher = ["env", "--ignore-signal=XFSZ", "prlimit", "--fsize=28000"] };
        full.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        SqliteEngine.ClosePools((await full.OpenStoreAsync()).Settings.Connection);
        Assert.False(File.Exists(Path.Combine(full.Data, "catalogue.db-shm")));

        var backup = full.Start("backup", Backup);
        var said = await backup.StandardError.ReadToEndAsync();
        await backup.WaitForExitAsync();

        Assert.True(backup.ExitCode == Exit.Done, said);
        await target.JsonAsync("restore", Backup, "--check");
    }

    private void Rewrite(string name, string newName, Func<string, string> change)
    {
        using var zip = ZipFile.Open(Backup, ZipArchiveMode.Update);
        string text;
        using (var reader = new StreamReader(zip.GetEntry(name).Open()))
        {
            text = reader.ReadToEnd();
        }

        zip.GetEntry(name).Delete();
        using var entry = zip.CreateEntry(newName).Open();
        entry.Write(Encoding.UTF8.GetBytes(change(text)));
    }
}
