using Microsoft.Extensions.Hosting.WindowsServices;

namespace Filmgate.Gateway;

/// <summary>Runs the program in the way that it was started: as a command, by a double click, or as a Windows service.</summary>
internal static class Launch
{
    public static async Task<int> RunAsync(string[] args)
    {
        var terminal = Terminal.OfProcess();
        if (!OperatingSystem.IsWindows())
        {
            return await Commands.RunAsync(args, terminal, CancellationToken.None);
        }

        if (WindowsServiceHelpers.IsWindowsService())
        {
            return WindowsService.Run(args, terminal);
        }

        terminal = WindowsConsole.InUnicode(terminal);
        if (args is [] && WindowsConsole.IsOwnWindow())
        {
            WindowsConsole.IgnoreClicks();
            return await DoubleClickAsync(terminal, CancellationToken.None);
        }

        return await Commands.RunAsync(args, terminal, CancellationToken.None);
    }

    /// <summary>The window closes when the program ends, so after a failure it waits until the message has been read.</summary>
    public static async Task<int> DoubleClickAsync(Terminal terminal, CancellationToken cancellation)
    {
        var code = await Unattended.RunAsync([OpenCommand.Name], terminal, cancellation);
        if (code != Exit.Done)
        {
            await terminal.Error.WriteLineAsync("Press Enter to close this window.");
            await terminal.Input.ReadLineAsync(cancellation);
        }

        return code;
    }
}
