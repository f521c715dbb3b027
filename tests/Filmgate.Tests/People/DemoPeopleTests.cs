namespace Filmgate.Tests;

[Collection(nameof(DemoSite))]
public sealed class DemoPeopleTests(DemoSite site)
{
    [Fact]
    public async Task The_four_Ingmar_Bergmans_are_one()
    {
        var group = Assert.Single(await site.Gateway.PeopleAsync(), names => names.Contains("Bergman", StringComparison.Ordinal));

        Assert.Equal(4, group.Split(" + ").Length);
    }
}
