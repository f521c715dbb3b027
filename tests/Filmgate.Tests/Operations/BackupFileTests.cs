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

    public Task InitializeAsync() => Task.CompletedTask;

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
        await target.JsonAsync("restore", Backup, "--force");
        Assert.Equal("saved", File.ReadAllText(present));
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
