using System.ComponentModel;
using System.Diagnostics;

namespace Filmgate.Gateway;

/// <summary>The user's web browser: the program that the variable BROWSER names, else the system's choice.</summary>
internal static class DefaultBrowser
{
    /// <returns>False if there is none to start.</returns>
    public static bool Open(string link)
    {
        var start = Environment.GetEnvironmentVariable("BROWSER") is { Length: > 0 } program
            ? new ProcessStartInfo(program, [link])
            : new ProcessStartInfo(link) { UseShellExecute = true };
        try
        {
            Process.Start(start)?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
