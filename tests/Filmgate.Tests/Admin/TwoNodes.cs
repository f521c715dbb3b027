using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests.Admin;

/// <summary>Two servers on one database, each with a data folder of its own, and an admin whose browser may reach either.</summary>
public sealed class TwoNodes : IAsyncLifetime
{
    private readonly SetClock clock = new(DateTime.UtcNow.ToString("O", CultureInfo.InvariantCulture));

    public TwoNodes()
    {
        One = new TestGateway { Clock = clock };
        Other = new TestGateway { Clock = clock };
    }

    internal TestGateway One { get; }

    internal TestGateway Other { get; }

    /// <summary>Its paths lead to <see cref="One"/>.</summary>
    internal ConsoleClient Admin { get; private set; }

    /// <summary>The id of a published work.</summary>
    internal long Work { get; private set; }

    public async Task InitializeAsync()
    {
        await One.ServeAsync();
        Other.Environment["FILMGATE_CONNECTION"] = One.Get<CatalogueStore>().Settings.Connection;
        Other.Environment["FILMGATE_DATABASE"] = One.Database.ToString();
        await One.Get<Users>().AddAsync("admin", StaffRole.Admin, ConsoleFixture.Password, default);
        Admin = new ConsoleClient(One.Url);
        await Admin.SendAsync("sign-in", "Sign in", ("Name", "admin"), ("Password", ConsoleFixture.Password));
        await Other.ServeAsync();
        Work = await One.PutAsync("tide", "<work><title>Tide</title></work>");
    }

    public async Task DisposeAsync()
    {
        Admin?.Dispose();
        await Other.DisposeAsync();
        await One.DisposeAsync();
    }

    internal void Advance(TimeSpan time) => clock.Now = (clock.GetUtcNow() + time).ToString("O", CultureInfo.InvariantCulture);

    /// <summary>A path under /admin, asked of <see cref="Other"/>.</summary>
    internal Task<ConsoleReply> AtOtherAsync(string path) => Admin.GetAsync(new Uri($"{Other.Url}/admin/{path}"));

    internal Task<ConsoleReply> SaveSettingsAsync(params (string, string)[] typed) =>
        Admin.SendAsync("settings", "Save the settings", typed);
}
