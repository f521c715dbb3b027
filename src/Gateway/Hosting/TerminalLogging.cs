using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Sends the log to standard error, as text or as JSON lines, which leaves standard output to a command's result.</summary>
internal static class TerminalLogging
{
    public static void AddTerminal(this ILoggingBuilder logging, Terminal terminal, Settings settings)
    {
        var level = settings["Log:Level"]?.ToLowerInvariant() switch
        {
            "debug" => LogLevel.Debug,
            null or "information" => LogLevel.Information,
            "warning" => LogLevel.Warning,
            "error" => LogLevel.Error,
            var text => throw Settings.Wrong("Log:Level", $"must be debug, information, warning or error, not \"{text}\""),
        };
        var asJson = settings["Log:Format"]?.ToLowerInvariant() switch
        {
            null or "text" => false,
            "json" => true,
            var text => throw Settings.Wrong("Log:Format", $"must be text or json, not \"{text}\""),
        };
        logging.ClearProviders().AddProvider(new Provider(terminal, asJson))
            .SetMinimumLevel(level > LogLevel.Warning ? level : LogLevel.Warning)
            .AddFilter("Filmgate", level)
            // A failure to start reaches the user as the command's error.
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
    }

    private sealed class Provider(Terminal terminal, bool asJson) : ILoggerProvider
    {
        public ILogger CreateLogger(string categoryName) => new Logger(terminal, asJson, categoryName);

        public void Dispose()
        {
        }
    }

    private sealed class Logger(Terminal terminal, bool asJson, string category) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            // Quartz reports each of its retries during an outage, with a stack trace. OutageLog says it once.
            if (category.StartsWith("Quartz", StringComparison.Ordinal) && StoreFault.Of(exception) is not null)
            {
                return;
            }

            var time = $"{terminal.Clock.UtcSecond():s}Z";
            var message = formatter(state, exception).TrimEnd();
            var fields = state as IEnumerable<KeyValuePair<string, object?>> ?? [];
            var entry = asJson ? Json(time, logLevel, message, fields, exception) : Text(time, logLevel, message, exception);
            try
            {
                terminal.Error.WriteLine(entry);
            }
            catch (IOException)
            {
                // The log's own disk is full. That must not fail the work that is being logged.
            }
        }

        /// <summary>Further lines are indented, so that a partner's text cannot pass for an entry of its own.</summary>
        private static string Text(string time, LogLevel level, string message, Exception? exception)
        {
            var details = exception is null ? "" : $"\n{exception}";
            return Terminal.Printable($"{time} {level}: {message}{details}".ReplaceLineEndings("\n  "));
        }

        private string Json(
            string time, LogLevel level, string message, IEnumerable<KeyValuePair<string, object?>> fields, Exception? exception)
        {
            var entry = new JsonObject
            {
                ["time"] = time,
                ["level"] = level.ToString().ToLowerInvariant(),
                ["category"] = category,
                ["message"] = message,
            };
            foreach (var (name, value) in fields.Where(field => field.Key is not "{OriginalFormat}"))
            {
                entry.TryAdd(JsonNamingPolicy.CamelCase.ConvertName(name), value switch
                {
                    null => null,
                    bool flag => flag,
                    int number => number,
                    long number => number,
                    double number when double.IsFinite(number) => number,
                    DateTime instant => instant,
                    _ => (JsonNode?)Convert.ToString(value, CultureInfo.InvariantCulture),
                });
            }

            if (exception is not null)
            {
                entry["exception"] = exception.ToString();
            }

            return entry.ToJsonString();
        }
    }
}
