using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public class StoredRightsTests
{
    private const string Code = "http://rightsstatements.org/vocab/InC/1.0/";

    [Fact]
    public async Task Rights_that_were_stored_without_a_code_get_it_and_nothing_else_moves()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var coded = await gateway.PutAsync("coded", "<work><rights>In Copyright</rights><storage>Vault 1</storage></work>");
        var other = await gateway.PutAsync("other", "<work><rights>Ask the donor</rights></work>");
        var hidden = await gateway.PutAsync("hidden", "<work><rights>In Copyright</rights></work>", published: false);
        var before = await RecordsAsync(gateway);
        var derivation = gateway.Get<IEnumerable<IDerivation>>().Single(one => one.Name == "codes of rights");

        await gateway.Get<Ledger>().WriteAsync(turn => derivation.RemakeAsync(turn, [coded, other, hidden], default), default);
        var after = await RecordsAsync(gateway);
        await gateway.Get<Ledger>().WriteAsync(turn => derivation.RemakeAsync(turn, [coded, other, hidden], default), default);

        var shown = Assert.Single(CatalogueXml.ReadStored(after[coded].Content.PublicDocument).Root.Statements);
        Assert.Equal(("In Copyright", Code), (shown.Text, shown.Code));
        Assert.True(after[coded].Stamp > before[coded].Stamp);
        Assert.False(after[coded].IsCorrected);
        Assert.Equal(before[other].Version, after[other].Version);
        Assert.False(after[hidden].IsPublic);
        Assert.Equal(after[coded].Version, (await RecordsAsync(gateway))[coded].Version);
        await using var db = gateway.Get<CatalogueStore>().Staff();
        Assert.Equal(2, await db.Set<RightsRow>().CountAsync(row => row.Code == Code));
    }

    private static async Task<Dictionary<long, RecordRow>> RecordsAsync(TestGateway gateway)
    {
        await using var db = gateway.Get<CatalogueStore>().Staff();
        return await db.Set<RecordRow>().Include(row => row.Content).ToDictionaryAsync(row => row.Id);
    }
}
