using System.CommandLine;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>The options by which a partner's settings are given.</summary>
internal sealed class SourceOptions
{
    private readonly Option<string> prefix =
        Text("--prefix", "P", "The partner's metadata prefix (default: the richest format that both know).");

    private readonly Option<string[]> sets =
        new("--set") { Description = "Harvest only this set; repeat it for more. \"\" takes all.", HelpName = "S" };

    private readonly Option<string> username =
        Text("--username", "USER", "The user for Basic authentication; \"\" forgets the credentials.");

    private readonly Option<string> password = Text("--password", "PASSWORD", "That user's password; - reads it from standard input.");
    private readonly Option<string> token = Text("--token", "TOKEN", "A bearer token; - reads it from standard input.");
    private readonly Option<string> schedule = Text("--schedule", "CRON", "hourly, daily, weekly, monthly, five cron fields, or none.");

    private readonly Option<string> timeZone =
        Text("--time-zone", "ZONE", "The schedule's time zone, such as Europe/Stockholm (default: UTC).");

    private readonly Option<bool?> rewrite =
        new("--rewrite") { Description = "Publish its records through our crosswalks, never as received." };

    private readonly Option<int?> sweepDays =
        new("--sweep-days") { Description = "Days between sweeps for vanished records; 0 for never (default: 7)." };

    private readonly Option<int?> sweepLimit =
        new("--sweep-limit") { Description = "The per cent of the source that a sweep may delete unasked (default: 20)." };

    /// <summary>Adds those that say what to ask the partner for.</summary>
    public Command ForAsking(Command command) => With(command, prefix, sets, username, password, token);

    public Command ForSaving(Command command) => With(ForAsking(command), schedule, timeZone, rewrite, sweepDays, sweepLimit);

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

        secret ??= bearer;
        if (secret == "-")
        {
            secret = run.Terminal.Input.ReadLine() ?? throw new UsageException("Standard input holds no password or token.");
        }

        return new SourceChange
        {
            Url = url,
            Prefix = given.GetValue(prefix),
            Sets = given.GetResult(sets) is null ? null : given.GetValue(sets),
            Username = bearer is null ? user : "",
            Secret = secret,
            Schedule = given.GetValue(schedule),
            TimeZone = given.GetValue(timeZone),
            Rewrite = given.GetValue(rewrite),
            SweepDays = given.GetValue(sweepDays),
            SweepPercent = given.GetValue(sweepLimit),
        };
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
