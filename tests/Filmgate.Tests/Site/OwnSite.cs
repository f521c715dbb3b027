using Filmgate.Search;

namespace Filmgate.Tests;

/// <summary>One site for tests that each put in a few records of their own, under names that no other uses.</summary>
public sealed class OwnSite : IAsyncLifetime
{
    internal TestGateway Gateway { get; } = new()
    {
        Environment =
        {
            ["FILMGATE_NAME"] = "Harbour Films",
            ["FILMGATE_SITE__SOURCES__PIER"] = "Pier Museum",
            ["FILMGATE_SITE__ARCHIVES__PIER__EMAIL"] = "desk@pier.example.org",
            ["FILMGATE_SITE__ARCHIVES__DONOR__DESCRIPTION"] = "A deal that is not done",
        },
    };

    public Task InitializeAsync() => Gateway.ServeAsync();

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    /// <summary>Reads the work as an import does, so that its values get their codes.</summary>
    internal async Task<long> ImportAsync(string source, string work)
    {
        var path = Gateway.Folder[$"{Guid.NewGuid():N}.xml"];
        await File.WriteAllBytesAsync(path, Documents.Xml(work));
        await Gateway.JsonAsync("import", path, "--source", source);
        await Gateway.Get<IndexFollower>().CatchUpAsync(default);
        return (await Gateway.GetJsonAsync($"/api/search?source={source}&sort=added")).GetProperty("hits")[0].GetProperty("id").GetInt64();
    }
}

[CollectionDefinition(nameof(OwnSite))]
public sealed class OwnSiteUsers : ICollectionFixture<OwnSite>;
