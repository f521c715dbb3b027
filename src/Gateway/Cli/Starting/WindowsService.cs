using System.Runtime.Versioning;
using System.ServiceProcess;
using Microsoft.Extensions.Logging.EventLog;

namespace Filmgate.Gateway;

/// <summary>
/// Answers the service manager around the whole command. The web host's own service lifetime would answer only after migrating the
/// database, which can take longer than the manager waits.
/// </summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsService : ServiceBase
{
    private const string Name = "Filmgate";

    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(35);

    private readonly CancellationTokenSource stop = new();
    private readonly ServiceRun command;
    private Task running = Task.CompletedTask;

    private WindowsService(ServiceRun command)
    {
        this.command = command;
        ServiceName = Name;
        CanShutdown = true;
        AutoLog = false;
    }

    public static int Run(string[] args, Terminal terminal)
    {
        // A service starts in System32, which is no place for a catalogue.
        var programData = Environment.GetFolderPath(Environment.SpecialFolder.CommonApplicationData);
        Environment.CurrentDirectory = programData;
        using var events = new EventLogLoggerProvider(new EventLogSettings { SourceName = Name });
        using var service = new WindowsService(new ServiceRun(args, terminal, Path.Combine(programData, Name), events.CreateLogger(Name)));
        Run(service);
        return Exit.Done;
    }

    protected override void OnStart(string[] args) => running = Task.Run(RunCommandAsync);

    protected override void OnStop()
    {
        RequestAdditionalTime(TimeToStop);
        StopCommand();
    }

    protected override void OnShutdown() => StopCommand();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            stop.Dispose();
        }

        base.Dispose(disposing);
    }

    private void StopCommand()
    {
        stop.Cancel();
        running.Wait(TimeToStop);
    }

    private async Task RunCommandAsync()
    {
        var code = await command.RunAsync(stop.Token);
        if (!stop.IsCancellationRequested)
        {
            // The manager restarts only a service that ends without saying that it has stopped.
            Environment.Exit(code);
        }
    }
}
