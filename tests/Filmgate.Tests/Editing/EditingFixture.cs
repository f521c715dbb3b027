using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests;

/// <summary>A server with a key of each role and one harvested record. Tests share it, and each makes its own records.</summary>
public sealed class EditingFixture : IAsyncLifetime
{
    internal TestGateway Gateway { get; } = new();

    internal Dictionary<StaffRole, string> Keys { get; } = [];

    internal long Harvested { get; private set; }

    public async Task InitializeAsync()
    {
        await Gateway.ServeAsync();
        foreach (var role in Enum.GetValues<StaffRole>())
        {
            Keys[role] = await Gateway.Get<ApiKeys>().AddAsync(role.Name(), role, default);
        }

        Harvested = await Gateway.PutAsync(
            "h", "<work><title>Theirs</title><credit><agent><name>Their Agent</name></agent></credit><variant/></work>", "partner");
        var source = await Gateway.Get<CatalogueWriter>().EnsureSourceAsync("partner", default);
        await using var db = Gateway.Get<CatalogueStore>().Staff();
        db.Add(new PartnerRow { SourceId = source.Id, Url = $"{Gateway.Url}/oai", Prefix = "oai_dc" });
        await db.SaveChangesAsync();
    }

    public async Task DisposeAsync() => await Gateway.DisposeAsync();
}
