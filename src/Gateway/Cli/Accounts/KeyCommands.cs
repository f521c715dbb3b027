using System.CommandLine;

namespace Filmgate.Gateway;

internal static class KeyCommands
{
    public static Command Command(Cli cli)
    {
        var options = new AccountOptions();
        return new Command("key", "Manage the keys with which programs call the gateway.")
        {
            Does(new("add", "Make a key and show it once.") { options.Name, options.Role }, async (run, keys, cancellation) =>
            {
                var key = await keys.AddAsync(options.NameIn(run), options.RoleIn(run), cancellation);
                run.Say("Keep this key now, for it is not shown again. Send it as \"Authorization: Bearer KEY\".");
                run.Report(new { Name = options.NameIn(run), Role = options.RoleIn(run), Key = key }, key);
            }),
            Does(new("list", "List the keys' names and roles."), async (run, keys, cancellation) =>
            {
                var all = await keys.ListAsync(cancellation);
                run.Report(
                    new { Keys = all.Select(key => new { key.Name, key.Role, key.Hint, key.CreatedAt }) },
                    all.Select(key => $"{key.Name}\t{key.Role.Name()}\t{key.Hint}…").DefaultIfEmpty("There are no keys."));
            }),
            Does(new("remove", "Revoke a key at once.") { options.Name }, async (run, keys, cancellation) =>
            {
                await keys.RemoveAsync(options.NameIn(run), cancellation);
                run.Report(new { Removed = options.NameIn(run) }, $"Removed the key {options.NameIn(run)}.");
            }),
        };

        Command Does(Command command, Func<Invocation, ApiKeys, CancellationToken, Task> action) =>
            AccountOptions.Does(cli, command, action);
    }
}
