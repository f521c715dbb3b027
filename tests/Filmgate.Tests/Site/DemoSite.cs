namespace Filmgate.Tests;

/// <summary>The demo, served once for all tests that only read it.</summary>
public sealed class DemoSite : IAsyncLifetime
{
    internal TestGateway Gateway { get; } = new();

    public Task InitializeAsync() => Gateway.ServeAsync("demo");

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    /// <summary>The address, without its first slash, of the best hit.</summary>
    internal async Task<string> WorkAsync(string query) =>
        $"works/{(await Gateway.GetJsonAsync($"/api/search?q={Uri.EscapeDataString(query)}")).GetProperty("hits")[0].GetProperty("id")}";

    /// <summary>Opens the page of the best hit, without scripts.</summary>
    internal async Task<BrowserTab> VisitAsync(string query)
    {
        var tab = await Browser.OpenAsync(Gateway.Url, scripts: false);
        await tab.Page.GotoAsync(await WorkAsync(query));
        return tab;
    }
}

[CollectionDefinition(nameof(DemoSite))]
public sealed class DemoSiteUsers : ICollectionFixture<DemoSite>;
