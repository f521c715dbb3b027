using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Tests.Admin;

namespace Filmgate.Tests;

/// <summary>One serving gateway with an editor, for tests that each keep to titles and keys of their own.</summary>
public sealed class FederationFixture : IAsyncLifetime
{
    internal TestGateway Gateway { get; } = new();

    internal ODataCalls Staff { get; private set; }

    internal ConsoleClient Console { get; private set; }

    public async Task InitializeAsync()
    {
        await Gateway.ServeAsync();
        Staff = new ODataCalls(Gateway, await Gateway.Get<ApiKeys>().AddAsync("ann", StaffRole.Editor, default));
        await Gateway.Get<Users>().AddAsync("bea", StaffRole.Editor, ConsoleFixture.Password, default);
        Console = new ConsoleClient(Gateway.Url);
        await Console.SendAsync("sign-in", "Sign in", ("Name", "bea"), ("Password", ConsoleFixture.Password));
    }

    public async Task DisposeAsync()
    {
        Console.Dispose();
        await Gateway.DisposeAsync();
    }
}
