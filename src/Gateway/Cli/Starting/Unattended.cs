namespace Filmgate.Gateway;

/// <summary>Runs a command where no shell would show the runtime's own report of a crash.</summary>
internal static class Unattended
{
    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            return await Commands.RunAsync(args, terminal, cancellation);
        }
        catch (Exception fault)
        {
            await terminal.Error.WriteLineAsync($"Error: Filmgate has stopped because of a fault of its own. {fault}");
            return Exit.Failed;
        }
    }
}
