using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>The options by which a partner's settings are given.</summary>
internal sealed class SourceOptions
{
    private readonly Option<string> prefix =
        Text("--prefix", "P", "Take only this metadata prefix (default, or \"\": each item in the richest format that it has).");

    private readonly Option<string[]> sets =
        new("--set") { Description = "Harvest only this set; repeat it for more. \"\" takes all.", HelpName = "S" };

    private readonly Option<string> username =
        Text("--username", "USER", "The user for Basic authentication; \"\" forgets the credentials.");

    private readonly Option<string> password = Text("--password", "PASSWORD", "That user's password; - reads it from standard input.");
    private readonly Option<string> token = Text("--token", "TOKEN", "A bearer token; - reads it from standard input.");
    private readonly Option<string> schedule = Text("--schedule", "CRON", "hourly, daily, weekly, monthly, five cron fields, or none.");

    private readonly Option<string[]> headers = new("--header")
    {
        Description = "An HTTP header, such as a key; repeat it for more. The value - is read from standard input. \"\" forgets them.",
        HelpName = "'NAME: VALUE'",
    };

    private readonly Option<string> authority =
        Text("--ca-file", "FILE", "The certificate of a private authority, trusted for this source only; \"\" forgets it.");

    private readonly Option<string> proxy =
        Text("--proxy", "URL", "A proxy for this source, or none; - reads it from standard input (default, or \"\": the system's).");

    private readonly Option<string> timeZone =
        Text("--time-zone", "ZONE", "The schedule's time zone, such as Europe/Stockholm (default: UTC).");

    private readonly Option<bool?> rewrite =
        new("--rewrite") { Description = "Publish its records through our crosswalks, never as received." };

    private readonly Option<int?> sweepDays =
        new("--sweep-days") { Description = "Days between sweeps for late and vanished records; 0 for never (default: 7)." };

    private readonly Option<int?> sweepLimit =
        new("--sweep-limit") { Description = "The per cent of the source that a sweep may delete unasked (default: 20)." };

    private readonly Option<int?> fullDays =
        new("--full-days") { Description = "Days between full harvests; 0 for never (default: 30)." };

    /// <summary>Adds those that say what to ask the partner for.</summary>
    public Command ForAsking(Command command) => With(command, prefix, sets, username, password, token, headers, authority, proxy);

    public Command ForSaving(Command command) => With(ForAsking(command), schedule, timeZone, rewrite, sweepDays, sweepLimit, fullDays);

    public SourceChange Read(Invocation run, string? url)
    {
        var given = run.Arguments;
        var user = given.GetValue(username);
        var secret = given.GetValue(password);
        var bearer = given.GetValue(token);
        var hasBothKinds = bearer is not null && (user ?? secret) is not null;
        var lacksUser = secret is not null && string.IsNullOrEmpty(user);
        if (hasBothKinds || lacksUser)
        {
            throw new UsageException("Give either --username with --password, or --token.");
        }

        return new SourceChange
        {
            Url = url,
            Prefix = given.GetValue(prefix),
            Sets = given.GetResult(sets) is null ? null : given.GetValue(sets),
            Username = bearer is null ? user : "",
            Secret = Typed(run, secret ?? bearer, "password or token"),
            Headers = given.GetResult(headers) is null ? null : [.. given.GetValue(headers)!.Select(header => WithValue(run, header))],
            Authorities = CertificatesIn(given.GetValue(authority)),
            Proxy = Typed(run, given.GetValue(proxy), "proxy"),
            Schedule = given.GetValue(schedule),
            TimeZone = given.GetValue(timeZone),
            Rewrite = given.GetValue(rewrite),
            SweepDays = given.GetValue(sweepDays),
            SweepPercent = given.GetValue(sweepLimit),
            FullDays = given.GetValue(fullDays),
        };
    }

    /// <summary>A secret that comes on standard input stays out of the shell's history and the list of processes.</summary>
    private static string? Typed(Invocation run, string? value, string what)
    {
        if (value != "-")
        {
            return value;
        }

        return run.Terminal.Input.ReadLine() ?? throw new UsageException($"Standard input holds no {what}.");
    }

    private static string WithValue(Invocation run, string header)
    {
        if (header.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value])
        {
            return $"{name}: {Typed(run, value, "value for the header")}";
        }

        return Typed(run, header, "header")!;
    }

    private static string? CertificatesIn(string? path)
    {
        if (string.IsNullOrEmpty(path))
        {
            return path;
        }

        if (!File.Exists(path))
        {
            throw new FilmgateException($"There is no file {path}.");
        }

        // An empty text would forget the stored certificates.
        var text = PrivateAuthorities.TextOf(File.ReadAllBytes(path));
        return string.IsNullOrWhiteSpace(text) ? throw new FilmgateException($"The file {path} is empty.") : text;
    }

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    private static Command With(Command command, params Option[] options)
    {
        foreach (var option in options)
        {
            command.Add(option);
        }

        return command;
    }
}
