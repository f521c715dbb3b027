using System.Net;
using System.Net.Sockets;
using Filmgate.Gateway;
using Filmgate.Tests.Admin;

namespace Filmgate.Tests;

public sealed class DoubleClickTests : IDisposable
{
    private readonly TempFolder home = new();
    private readonly Dictionary<string, string> variables = new() { ["FILMGATE_URLS"] = "http://127.0.0.1:0" };

    public DoubleClickTests()
    {
        variables["HOME"] = home["Dropbox"];
        variables["LOCALAPPDATA"] = home["Dropbox"];
    }

    private string Personal => DataFolders.Personal(variables);

    public void Dispose() => home.Dispose();

    [Fact]
    public async Task It_opens_set_up_then_the_console_of_the_one_server_and_commands_find_its_data()
    {
        await SqliteTemplate.PutInAsync(Personal);
        await using var one = Click();
        await using var other = Click();
        var second = await Task.WhenAny(one.Ended, other.Ended) == one.Ended ? one : other;
        var first = second == one ? other : one;
        var url = await first.UrlAsync();

        Assert.Equal(Exit.Done, await second.Ended);
        Assert.DoesNotContain("Press Enter", second.Said);
        using var browser = new ConsoleClient(url);
        foreach (var link in new[] { Assert.Single(first.Opened), Assert.Single(second.Opened) })
        {
            Assert.StartsWith($"{url}/admin/setup?token=", link);
            Assert.Contains("type=\"password\"", (await browser.GetAsync(new Uri(link))).Html);
        }

        variables["FILMGATE_PASSWORD"] = "a made-up password";
        await using var command = Run("user", "add", "ann", "--role", "admin");
        Assert.Equal(Exit.Done, await command.Ended);
        Assert.Contains($"Using the data folder {Personal}.", command.Said);

        await using var third = Click();
        Assert.Equal(Exit.Done, await third.Ended);
        Assert.Equal([$"{url}/admin"], third.Opened);

        // This home is in a synchronised folder.
        Assert.Contains("is synchronised by Dropbox", command.Said);
        var dashboard = await browser.SendAsync("sign-in", "Sign in", ("Name", "ann"), ("Password", "a made-up password"));
        dashboard.Says("is synchronised by Dropbox");
    }

    [Fact]
    public async Task A_taken_port_is_explained_and_the_window_waits_though_a_killed_server_left_its_address()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        variables["FILMGATE_URLS"] = $"http://{taken.LocalEndpoint}";
        await SqliteTemplate.PutInAsync(Personal);
        await File.WriteAllTextAsync(Path.Combine(Personal, "serving.txt"), $"http://{taken.LocalEndpoint}\n{ServingNote.OwnVersion}\n");

        await using var click = Click();

        Assert.Equal(Exit.Failed, await click.Ended);
        Assert.Contains($"Error: Cannot listen at http://{taken.LocalEndpoint}", click.Said);
        Assert.Contains(Path.Combine(Personal, "filmgate.json"), click.Said);
        Assert.EndsWith("Press Enter to close this window.", click.Said.TrimEnd());
        Assert.DoesNotContain("Exception", click.Said);
        Assert.Equal(-1, click.Typed.Peek());
        Assert.Empty(click.Opened);
    }

    [Fact]
    public async Task The_catalogue_is_not_opened_under_a_server_of_another_version()
    {
        Directory.CreateDirectory(Personal);
        using var note = ServingNote.Claim(Settings.Load(Personal, variables));
        await File.WriteAllTextAsync(Path.Combine(Personal, "serving.txt"), "http://127.0.0.1:1\n0.0.1\n");

        await using var click = Click();

        Assert.Equal(Exit.Failed, await click.Ended);
        Assert.Contains("Another version of Filmgate is serving", click.Said);
        Assert.False(File.Exists(Path.Combine(Personal, "catalogue.db")));
    }

    [Fact]
    public async Task Commands_take_the_personal_folder_only_once_it_exists_and_no_other_is_named()
    {
        Assert.Null(DataFolders.PersonalInUse(variables));

        Directory.CreateDirectory(Personal);
        await using var named = Run("backup", home["copy.zip"], "--data", home["named"]);

        Assert.Equal(Exit.Failed, await named.Ended);
        Assert.Contains($"There is no catalogue at {home["named"]}", named.Said);
    }

    private StartedProgram Click() => new(new(variables), Launch.DoubleClickAsync);

    private StartedProgram Run(params string[] args) => new(new(variables), (terminal, stop) => Commands.RunAsync(args, terminal, stop));
}
