using System.CommandLine;

namespace Filmgate.Gateway;

internal static class UserCommands
{
    public static Command Command(Cli cli)
    {
        var options = new AccountOptions();
        var stdin = PasswordInput.Option();
        var setPassword = new Command("password", $"Set a new password and lift any lock-out. {PasswordInput.Help}")
        {
            options.Name,
            stdin,
        };
        return new Command("user", "Manage the people who can sign in at /admin.")
        {
            Does(new("add", $"Add a user. {PasswordInput.Help}") { options.Name, options.Role, stdin }, async (run, users, cancellation) =>
            {
                var password = await PasswordInput.ReadAsync(run, stdin, cancellation);
                var user = await users.AddAsync(options.NameIn(run), options.RoleIn(run), password.Text, cancellation);
                run.Report(
                    new { user.Name, user.Role, Password = password.ToShow },
                    [$"Added {user.Name} as {user.Role.Name()}.", .. password.Lines]);
            }),
            Does(new("list", "List the users and their roles."), async (run, users, cancellation) =>
            {
                var all = await users.ListAsync(cancellation);
                var now = run.Terminal.Clock.GetUtcNow().UtcDateTime;
                var listed = all.ConvertAll(user =>
                    new { user.Name, user.Role, user.CreatedAt, user.LastSignInAt, IsLocked = user.LockedUntil > now });
                var lines = listed.Select(user => $"{user.Name}\t{user.Role.Name()}{(user.IsLocked ? "\tlocked" : "")}");
                run.Report(new { Users = listed }, lines.DefaultIfEmpty("There are no users."));
            }),
            Does(new("edit", "Change a user's role.") { options.Name, options.Role }, async (run, users, cancellation) =>
            {
                var name = options.NameIn(run);
                var role = options.RoleIn(run);
                await users.SetRoleAsync(name, role, cancellation);
                run.Report(new { Name = name, Role = role }, $"{name} now has the role {role.Name()}.");
            }),
            Does(setPassword, async (run, users, cancellation) =>
            {
                var name = options.NameIn(run);
                var password = await PasswordInput.ReadAsync(run, stdin, cancellation);
                await users.SetPasswordAsync(name, password.Text, cancellation);
                run.Report(new { Name = name, Password = password.ToShow }, [$"Changed the password of {name}.", .. password.Lines]);
            }),
            Does(new("remove", "Remove a user, who is signed out at once.") { options.Name }, async (run, users, cancellation) =>
            {
                await users.RemoveAsync(options.NameIn(run), cancellation, evenLastAdmin: true);
                run.Report(new { Removed = options.NameIn(run) }, $"Removed the user {options.NameIn(run)}.");
            }),
        };

        Command Does(Command command, Func<Invocation, Users, CancellationToken, Task> action) => AccountOptions.Does(cli, command, action);
    }
}
