using Filmgate.Gateway;

namespace Filmgate.Tests;

public sealed class CommandLineTests : IAsyncLifetime
{
    private readonly TestGateway gateway = new() { StartsFromNothing = true };

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Theory]
    [InlineData("", "Required command")]
    [InlineData("frobnicate", "frobnicate")]
    [InlineData("harvest", "harvest")]
    [InlineData("source", "Required command")]
    [InlineData("import films.xml --dryrun", "--dryrun")]
    [InlineData("serve --port 80", "--port")]
    public async Task Wrong_usage_exits_with_2_and_touches_nothing(string line, string mention)
    {
        var result = await gateway.RunAsync(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((Exit.WrongUsage, ""), (result.Code, result.Output));
        Assert.Contains(mention, result.Error);
        Assert.False(Directory.Exists(gateway.Data));
    }

    [Fact]
    public async Task Help_goes_to_standard_output()
    {
        var result = await gateway.RunAsync("import", "--help");

        Assert.Equal((Exit.Done, ""), (result.Code, result.Error));
        Assert.Contains("--dry-run", result.Output);
    }

    [Fact]
    public async Task The_data_option_wins_over_the_variable()
    {
        await gateway.JsonAsync("search", "anything", "--data", gateway.Folder["else where"]);

        Assert.Equal((true, false), (File.Exists(gateway.Folder["else where/catalogue.db"]), Directory.Exists(gateway.Data)));
    }

    [Theory]
    [InlineData("FILMGATE_DATABASE", "oracle")]
    [InlineData("FILMGATE_ADMIN_EMAIL", "root")]
    [InlineData("FILMGATE_BASE_URL", "archive.example.org")]
    [InlineData("FILMGATE_REPOSITORY_IDENTIFIER", "archive")]
    [InlineData("FILMGATE_OAI__PAGE_SIZE", "0")]
    public async Task A_bad_setting_is_named_in_one_message(string variable, string value)
    {
        gateway.Environment[variable] = value;

        var result = await gateway.RunAsync("serve", "--urls", "http://127.0.0.1:0", "--json");

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains(variable, Assert.Single(result.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Contains($"\"{value}\"", result.Json.GetProperty("error").GetString());
    }

    [Theory]
    [InlineData("data/filmgate.json", "{ \"Name\": ", "filmgate.json")]
    [InlineData(
        "data/catalogue.db",
        "Not a database, but long enough for SQLite to try to read a header from it, and to give up on it.",
        "not a database")]
    [InlineData("data", "A file where the folder should be.", "data folder")]
    public async Task A_damaged_data_folder_gives_a_message_and_is_left_alone(string file, string content, string mention)
    {
        var path = gateway.Folder.Write(file, content);

        var result = await gateway.RunAsync("search", "anything");

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains(mention, result.Error);

        // On Windows, a reader has to allow for the pooled connection that still has the file open.
        using var left = new StreamReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        Assert.Equal(content, await left.ReadToEndAsync());
    }

    [Fact]
    public async Task An_address_that_is_taken_or_malformed_is_named()
    {
        await using var other = await TestGateway.ServingAsync();
        foreach (var url in new[] { other.Url, "5080", "ftp://127.0.0.1:0" })
        {
            var result = await gateway.RunAsync("serve", "--urls", url);

            Assert.Equal(Exit.Failed, result.Code);
            Assert.Contains($"Cannot listen at {url}", result.Error);
        }
    }
}
