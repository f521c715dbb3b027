using System.Collections;

namespace Filmgate.Gateway;

/// <summary>What a run of the program has around it. Tests supply their own, and so run commands in their process.</summary>
/// <param name="Output">Standard output. It is a stream because exports are bytes.</param>
/// <param name="Error">Progress and messages.</param>
internal sealed record Terminal(Stream Output, TextWriter Error, TextReader Input, IReadOnlyDictionary<string, string> Environment)
{
    /// <summary>Whether a person is watching standard error, so that a progress bar makes sense.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether the run has the process to itself, and so may tune its runtime.</summary>
    public bool OwnsProcess { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Called when a server is ready for requests.</summary>
    public Action<WebApplication>? Serving { get; init; }

    /// <summary>Shows an address in the user's browser; false if none can be started.</summary>
    public Func<string, bool> Browse { get; init; } = DefaultBrowser.Open;

    public static Terminal OfProcess()
    {
        var variables = System.Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            .ToDictionary(variable => (string)variable.Key, variable => (string?)variable.Value ?? "");
        return new(Console.OpenStandardOutput(), Console.Error, Console.In, variables)
        {
            IsInteractive = !Console.IsErrorRedirected,
            OwnsProcess = true,
        };
    }

    /// <summary>Partners' text must not be able to send escape sequences to a terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? ' ' : letter));
}
