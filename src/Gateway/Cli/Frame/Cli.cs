using System.CommandLine;
using System.Data.Common;
using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Parses the command line, runs the command, and turns whatever goes wrong into one message and an exit code.</summary>
internal sealed class Cli(Terminal terminal)
{
    public Option<string> Data { get; } = new("--data")
    {
        Description = "The data folder (default: FILMGATE_DATA, else ./filmgate-data or, failing that, the one that `open` has made).",
        HelpName = "DIR",
        Recursive = true,
    };

    public Option<bool> Json { get; } = new("--json") { Description = "Print one JSON object on standard output.", Recursive = true };

    public async Task<int> RunAsync(RootCommand root, string[] args, CancellationToken cancellation)
    {
        // Without this, an argument that starts with @ would name a file of further arguments.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        await using var output = new StreamWriter(terminal.Output, new UTF8Encoding(false), leaveOpen: true);
        var configuration = new InvocationConfiguration
        {
            Output = parsed.Errors.Count > 0 ? terminal.Error : output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(30),
        };
        var code = await parsed.InvokeAsync(configuration, cancellation);
        return parsed.Errors.Count > 0 && code != Exit.Done ? Exit.WrongUsage : code;
    }

    /// <summary>Gives a command its action, which returns an <see cref="Exit"/> code.</summary>
    public Command Does(Command command, Func<Invocation, CancellationToken, Task<int>> action)
    {
        // The parser takes an unknown option for a positional argument, which would hide a misspelt --dry-run among the paths.
        command.Validators.Add(result =>
        {
            var tokens = result.Children.OfType<System.CommandLine.Parsing.ArgumentResult>().SelectMany(argument => argument.Tokens);
            static bool LooksLikeOption(string text) => text is ['-', '-', >= 'a' and <= 'z', ..] && !text.Contains(' ');
            if (tokens.FirstOrDefault(token => LooksLikeOption(token.Value)) is { } unknown)
            {
                result.AddError($"Unknown option {unknown.Value}.");
            }
        });
        command.SetAction(async (parsed, cancellation) =>
        {
            await using var invocation = new Invocation(parsed, terminal, parsed.GetValue(Data), parsed.GetValue(Json));
            try
            {
                var code = await action(invocation, cancellation);
                await invocation.UpdateFeedsAsync(cancellation);
                return code;
            }
            catch (Exception e) when (Explain(e, cancellation) is { } message)
            {
                invocation.Fail(message);
                return e is UsageException ? Exit.WrongUsage : Exit.Failed;
            }
        });
        return command;
    }

    /// <summary>
    /// The message for a fault of input or surroundings; null for a fault of the program, whose stack trace is worth having.
    /// </summary>
    private static string? Explain(Exception e, CancellationToken cancellation) => e switch
    {
        OperationCanceledException when cancellation.IsCancellationRequested => "Stopped on request. What was stored so far is kept.",
        FilmgateException => e.Message,
        _ when StoreFault.Of(e) is { } fault => fault.Message,
        IOException or UnauthorizedAccessException => e.Message,
        DbException => $"The database failed: {e.Message}",
        { InnerException: { } inner } => Explain(inner, cancellation),
        _ => null,
    };
}
