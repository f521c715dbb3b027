using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class UserFormTests(ConsoleFixture console)
{
    private Users Users => console.Gateway.Get<Users>();

    [Fact]
    public async Task A_removed_user_is_signed_out_at_once_and_the_only_admin_cannot_be_removed()
    {
        var user = await Users.AddAsync("leaver", StaffRole.Editor, ConsoleFixture.Password, default);
        using var leaver = await console.SignInAsync("leaver");
        Assert.True(await IsInAsync(leaver));

        using var admin = await console.SignInAsync("admin");
        (await admin.SendAsync($"users/{user.Id}", "Remove leaver")).Says("leaver was removed.");
        Assert.False(await IsInAsync(leaver));
        Assert.Equal(404, (await admin.GetAsync($"users/{user.Id}")).Status);

        var own = (await Users.ListAsync(default)).Single(other => other.Name == "admin");
        (await admin.SendAsync($"users/{own.Id}", "Remove admin")).Says("admin is the only admin.", 422);
        Assert.True(await IsInAsync(admin));
    }

    [Fact]
    public async Task An_admin_lifts_a_lock_out_and_sets_a_password_that_signs_the_user_out()
    {
        const string Fresh = "another long phrase";
        var home = $"users/{(await Users.AddAsync("forgetful", StaffRole.Reader, ConsoleFixture.Password, default)).Id}";
        for (var attempt = 0; attempt < SignIns.MaxAttempts; attempt++)
        {
            using var guesser = await console.SignInAsync("forgetful", "wrong");
        }

        using var admin = await console.SignInAsync("admin");
        await admin.SendAsync(home, "Unlock now");
        using var before = await console.SignInAsync("forgetful");
        (await admin.SendAsync(home, "Set the password", ("Password", Fresh), ("Again", "a slip"))).Says("The two passwords differ.", 422);
        Assert.True(await IsInAsync(before));

        await admin.SendAsync(home, "Set the password", ("Password", Fresh), ("Again", Fresh));
        using var after = await console.SignInAsync("forgetful", Fresh);
        Assert.Equal((false, true), (await IsInAsync(before), await IsInAsync(after)));
    }

    private static async Task<bool> IsInAsync(ConsoleClient client) => (await client.GetAsync("records")).Path == "records";
}
