using System.Diagnostics;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

public sealed class OutsideClientTests(EditingFixture fixture) : IClassFixture<EditingFixture>
{
    [FactNeeding(Need.ODataClient)]
    public async Task The_npm_client_creates_reads_updates_and_deletes()
    {
        var script = Path.Combine(Surroundings.Checkout, "tests", "Filmgate.Tests", "ODataWrites", "client.cjs");
        string[] arguments = [script, $"{fixture.Gateway.Url}/odata/", fixture.Keys[StaffRole.Editor]];
        using var node = Process.Start(new ProcessStartInfo("node", arguments)
        {
            Environment = { ["NODE_PATH"] = Surroundings.ODataClient },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var printed = await Task.WhenAll(node.StandardOutput.ReadToEndAsync(), node.StandardError.ReadToEndAsync());
        await node.WaitForExitAsync();
        Assert.True(node.ExitCode == 0, printed[1]);

        var seen = new ODataAnswer(200, printed[0], []);
        Assert.Equal(("1988", "Short cut", "Director"), (seen["found/Year"], seen["found/Variants/0/Title"], seen["found/Credits/0/Role"]));
        Assert.Equal(("1", "0"), (seen["count"], seen["left"]));
        Assert.Contains("needs a key", seen["refused"]);
        Assert.Contains("Year must be a whole number", seen["invalid"]);
    }
}
