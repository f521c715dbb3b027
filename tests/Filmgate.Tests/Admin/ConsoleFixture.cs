using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;

namespace Filmgate.Tests.Admin;

/// <summary>One gateway for the console's journeys. It stands under a path prefix, so every journey shows that links keep it.</summary>
public sealed class ConsoleFixture : IAsyncLifetime
{
    public const string Prefix = "/archive";
    public const string Password = "correct horse battery";

    internal TestGateway Gateway { get; } = new() { Environment = { ["FILMGATE_BASE_URL"] = "http://127.0.0.1" + Prefix } };

    public async Task InitializeAsync()
    {
        await Gateway.ServeAsync();
        foreach (var role in Enum.GetValues<StaffRole>())
        {
            await Gateway.Get<Users>().AddAsync(role.Name(), role, Password, default);
        }
    }

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    /// <summary>A browser in which the user of that role's name is signed in, at a path under /admin.</summary>
    internal async Task<ConsoleTab> OpenAsync(string role, string path = "", bool scripts = true, bool phone = false)
    {
        var tab = new ConsoleTab(await Browser.OpenAsync(Gateway.Url + Prefix, phone, scripts: scripts));
        await tab.GoAsync(path);
        await tab.SignInAsync(role, Password);
        return tab;
    }

    /// <summary>The same without a browser.</summary>
    internal async Task<ConsoleClient> SignInAsync(string name, string password = Password)
    {
        var client = new ConsoleClient(Gateway.Url + Prefix);
        await client.SendAsync("sign-in", "Sign in", ("Name", name), ("Password", password));
        return client;
    }

    internal async Task<RecordDocument> DocumentAsync(long id) => (await Gateway.Get<RecordEditor>().LoadAsync(id, default)).Document;
}

[CollectionDefinition(nameof(ConsoleFixture))]
public sealed class ConsoleJourneys : ICollectionFixture<ConsoleFixture>;
