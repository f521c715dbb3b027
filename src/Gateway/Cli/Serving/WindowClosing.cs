using System.Runtime.InteropServices;

namespace Filmgate.Gateway;

/// <summary>Makes the closing of the terminal's window stop a command as cleanly as Ctrl+C does.</summary>
internal sealed class WindowClosing : IDisposable
{
    // Windows ends the process as soon as the handler returns, and after five seconds in any case.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource closed;
    private readonly TaskCompletionSource ended = new();
    private readonly PosixSignalRegistration registration;

    public WindowClosing(CancellationToken cancellation)
    {
        closed = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        registration = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
    }

    public CancellationToken Token => closed.Token;

    public void Dispose()
    {
        registration.Dispose();
        ended.TrySetResult();
        closed.Dispose();
    }

    /// <summary>The signal is not cancelled, so the process ends afterwards even if the command has not.</summary>
    private void Stop(PosixSignalContext signal)
    {
        if (!ended.Task.IsCompleted)
        {
            _ = closed.CancelAsync();
            ended.Task.Wait(Grace);
        }
    }
}
