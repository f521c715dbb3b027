using System.CommandLine;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The name and the role, as the <c>user</c> and <c>key</c> commands take them.</summary>
internal sealed class AccountOptions
{
    public Argument<string> Name { get; } = new("NAME");

    public Option<string> Role { get; } = new Option<string>("--role")
    {
        Description =
            "A reader sees private fields; an editor also catalogues, imports and reviews; an admin also manages sources, users and keys.",
        Required = true,
    }.AcceptOnlyFromAmong(Roles.Names);

    /// <summary>Gives a command an action that needs one service of the open catalogue, and that fails only by throwing.</summary>
    public static Command Does<T>(Cli cli, Command command, Func<Invocation, T, CancellationToken, Task> action)
        where T : notnull => cli.Does(command, async (run, cancellation) =>
    {
        await action(run, await run.ServiceAsync<T>(cancellation), cancellation);
        return Exit.Done;
    });

    public string NameIn(Invocation run) => run.Arguments.GetRequiredValue(Name).Trim();

    public StaffRole RoleIn(Invocation run) => Roles.Parse(run.Arguments.GetValue(Role));
}
