namespace Filmgate.Gateway;

/// <summary>A command run as a service, which has no terminal and no current folder worth the name.</summary>
/// <param name="defaultFolder">The data folder unless one is named.</param>
/// <param name="system">
/// The system's log. All users can read it, so it is told only where the log is and why a run failed, and never the set-up link.
/// </param>
internal sealed class ServiceRun(string[] args, Terminal terminal, string defaultFolder, ILogger system)
{
    public async Task<int> RunAsync(CancellationToken stop)
    {
        var folder = Path.GetFullPath(NamedFolder() ?? defaultFolder);
        await using var log = new DailyLog(Path.Combine(folder, "logs"), terminal.Clock);
        var unattended = new Terminal(Stream.Null, TextWriter.Synchronized(log), TextReader.Null, VariablesWith(folder))
        {
            Clock = terminal.Clock,
            OwnsProcess = terminal.OwnsProcess,
            Serving = terminal.Serving,
        };
        system.LogInformation("Filmgate is starting. Its log is in {Folder}.", log.Folder);
        var code = await Unattended.RunAsync(args is [] ? ["serve"] : args, unattended, stop);
        if (code != Exit.Done && !stop.IsCancellationRequested)
        {
            system.LogError("Filmgate has failed with code {Code}. {Error} Its log is in {Folder}.", code, log.LastError, log.Folder);
            return code;
        }

        await log.WriteLineAsync("Filmgate has stopped.");
        return Exit.Done;
    }

    private string? NamedFolder()
    {
        var cli = new Cli(terminal);
        var parsed = Commands.Root(cli).Parse(args);
        return DataFolders.NamedByUser(parsed.Errors.Count == 0 ? parsed.GetValue(cli.Data) : null, terminal.Environment);
    }

    private Dictionary<string, string> VariablesWith(string folder) => new(terminal.Environment) { [DataFolders.Variable] = folder };
}
