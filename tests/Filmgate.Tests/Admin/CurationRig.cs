using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Admin;

/// <summary>A gateway of the test's own, with a partner, worked through the console.</summary>
public abstract class CurationRig : LayersRig
{
    private protected async Task<ConsoleClient> SignInAsync(StaffRole role = StaffRole.Editor)
    {
        if (Staff is null)
        {
            await ServeAsync();
        }

        await Gateway.Get<Users>().AddAsync(role.Name(), role, ConsoleFixture.Password, default);
        var client = new ConsoleClient(Gateway.Url);
        await client.SendAsync("sign-in", "Sign in", ("Name", role.Name()), ("Password", ConsoleFixture.Password));
        return client;
    }

    private protected static async Task<ConsoleReply> PreviewAsync(ConsoleClient client, string query, params (string, string)[] typed) =>
        await client.AwaitAsync(await client.SendAsync($"records/bulk?{query}", "Preview the change", typed));

    private protected static async Task<ConsoleReply> PressAsync(ConsoleClient client, ConsoleReply page, string button) =>
        await client.AwaitAsync(await client.SendAsync(page, button));

    private protected static async Task<ConsoleReply> AskToUndoAsync(ConsoleClient client, string runPath) =>
        await client.AwaitAsync(await client.GetAsync($"{runPath}/undo"));
}
