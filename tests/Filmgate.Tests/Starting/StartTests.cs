using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public sealed class StartTests
{
    [Fact]
    public async Task A_copy_of_the_SQLite_file_that_has_lost_its_journal_mode_gets_it_back()
    {
        await using var gateway = new TestGateway();
        var store = await gateway.OpenStoreAsync();
        await using var db = store.Staff();
        await db.Database.OpenConnectionAsync();

        // Not through EF, whose statements are all checked against SQL Server.
        using var vacuum = new SqliteCommand("VACUUM INTO @path", (SqliteConnection)db.Database.GetDbConnection());
        vacuum.Parameters.AddWithValue("@path", Path.Combine(gateway.Data, "copy.db"));
        await vacuum.ExecuteNonQueryAsync();
        gateway.Environment["FILMGATE_CONNECTION"] = "copy.db";

        await using var copy = (await gateway.OpenStoreAsync()).Staff();

        var mode = copy.Database.SqlQuery<string>($"SELECT journal_mode AS Value FROM pragma_journal_mode");
        Assert.Equal("wal", await mode.SingleAsync());
    }

    [Fact]
    public async Task A_spoilt_start_profile_does_no_harm_and_no_file_is_left_beside_it()
    {
        await using var gateway = new TestGateway();
        await gateway.JsonAsync("source", "list");
        var folder = Directory.CreateDirectory(Path.Combine(gateway.Data, "start-profiles"));
        await File.WriteAllTextAsync(Path.Combine(folder.FullName, "source-list"), new string('x', 500));

        var process = gateway.Start("source", "list");
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.Equal(0, process.ExitCode);
        Assert.StartsWith("There are no sources.", output);
        var profile = Assert.Single(folder.GetFiles());

        // With one core, the runtime makes none.
        Assert.Equal(Environment.ProcessorCount > 1, profile.Length > 500);
    }
}
