using System.CommandLine;
using Filmgate.Curation;
using Spectre.Console;

namespace Filmgate.Gateway;

/// <summary>A password for a command. It is never an argument, which other users of the machine could see.</summary>
/// <param name="IsMadeUp">Nobody gave one, so it is random and must be shown.</param>
internal sealed record PasswordInput(string Text, bool IsMadeUp = false)
{
    public const string Help =
        "The password comes from --password-stdin, FILMGATE_PASSWORD or a prompt; failing those, a random one is shown once.";

    public string? ToShow => IsMadeUp ? Text : null;

    public IEnumerable<string> Lines => IsMadeUp ? [$"The password, which is not shown again: {Text}"] : [];

    public static Option<bool> Option() =>
        new("--password-stdin") { Description = "Read the password from the first line of standard input." };

    public static async Task<PasswordInput> ReadAsync(Invocation run, Option<bool> stdin, CancellationToken cancellation)
    {
        if (run.Arguments.GetValue(stdin))
        {
            var line = await run.Terminal.Input.ReadLineAsync(cancellation) ?? "";
            return new(line.TrimStart('\uFEFF'));
        }

        if (run.Terminal.Environment.GetValueOrDefault("FILMGATE_PASSWORD") is { Length: > 0 } given)
        {
            return new(given);
        }

        if (!run.Terminal.IsInteractive || Console.IsInputRedirected)
        {
            return new(Tokens.New(20), IsMadeUp: true);
        }

        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(run.Terminal.Error), Interactive = InteractionSupport.Yes });
        var typed = await AskAsync($"Password ({Passwords.MinLength} characters or more):");
        var again = await AskAsync("The same again:");
        return typed == again ? new(typed) : throw new FieldException("Password", Passwords.Differ);

        Task<string> AskAsync(string question) => new TextPrompt<string>(question).Secret(null).ShowAsync(console, cancellation);
    }
}
