using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace Filmgate.Gateway;

/// <summary>The console window of Windows, whose code page knows few of the world's letters.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    private const int StandardInput = -10;
    private const uint QuickEdit = 0x40;
    private const uint ExtendedFlags = 0x80;

    /// <summary>
    /// Speaks UTF-16 to the window, and UTF-8 to files and pipes. Changing the code page instead would outlast a killed program, and
    /// disturb the others in the window.
    /// </summary>
    public static Terminal InUnicode(Terminal terminal)
    {
        var codePage = Console.InputEncoding;
        Console.OutputEncoding = Encoding.Unicode;
        Console.InputEncoding = Encoding.Unicode;
        return terminal with { Output = Output(), Error = Error(), Input = Input(codePage) };
    }

    /// <summary>Whether Windows made the window for this program, as it does for a double click. A shell would be attached too.</summary>
    public static bool IsOwnWindow()
    {
        if (Console.IsInputRedirected || Console.IsOutputRedirected || Console.IsErrorRedirected)
        {
            return false;
        }

        var processes = new uint[2];
        return GetConsoleProcessList(processes, processes.Length) == 1;
    }

    /// <summary>A click in the window would begin a selection, and hold up the server at its next line of log.</summary>
    public static void IgnoreClicks()
    {
        var input = GetStdHandle(StandardInput);
        if (GetConsoleMode(input, out var mode))
        {
            _ = SetConsoleMode(input, (mode & ~QuickEdit) | ExtendedFlags);
        }
    }

    private static Stream Output()
    {
        if (Console.IsOutputRedirected)
        {
            return Console.OpenStandardOutput();
        }

        return Encoding.CreateTranscodingStream(Console.OpenStandardOutput(), Encoding.Unicode, Encoding.UTF8);
    }

    private static TextWriter Error()
    {
        if (Console.IsErrorRedirected)
        {
            return TextWriter.Synchronized(new StreamWriter(Console.OpenStandardError()) { AutoFlush = true });
        }

        return Console.Error;
    }

    private static TextReader Input(Encoding codePage) =>
        Console.IsInputRedirected ? new PipedText(Console.OpenStandardInput(), codePage) : Console.In;

    [DllImport("kernel32.dll")]
    private static extern int GetConsoleProcessList([Out] uint[] processes, int count);

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
