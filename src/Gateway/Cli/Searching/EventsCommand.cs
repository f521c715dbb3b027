using System.CommandLine;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary><c>events</c> shows which descriptions are taken for one event, and lets staff decide otherwise.</summary>
internal static class EventsCommand
{
    private const string DecidedBy = "command line";

    public static Command Create(Cli cli) => new("events", "See and decide which records describe one event.")
    {
        Show(cli),
        OnPair(cli, "same", "Decide that two descriptions are of one event.", (review, a, b, ct) =>
            review.DecideAsync(a, b, isSame: true, DecidedBy, ct)),
        OnPair(cli, "different", "Decide that two descriptions are of different events.", (review, a, b, ct) =>
            review.DecideAsync(a, b, isSame: false, DecidedBy, ct)),
        OnPair(cli, "undo", "Withdraw the decision on two events.", (review, a, b, ct) => review.UndoAsync(a, b, ct)),
    };

    private static Command Show(Cli cli)
    {
        var id = new Argument<long>("ID") { Description = "The number in the address of the event's page." };
        var command = new Command("show", "List the descriptions of an event, and the decisions on them.") { id };
        return cli.Does(command, async (run, cancellation) =>
        {
            var review = await ReviewAsync(run, cancellation);
            var standing = await review.RequireAsync(run.Arguments.GetValue(id), cancellation);
            var members = standing.Members.Select(
                one => $"{one.Id}\t{one.Title}\t{one.Date}\t{one.Place}\t{one.Source}: {one.RecordTitle}");
            var decisions = standing.Decisions.Select(
                one => $"{one.FirstId} and {one.SecondId} are {(one.IsSame ? "the same" : "different")}, as decided by {one.DecidedBy}.");
            run.Report(standing, members.Concat(decisions));
            return Exit.Done;
        });
    }

    private static Command OnPair(Cli cli, string name, string description, Func<EventReview, long, long, CancellationToken, Task> change)
    {
        var first = new Argument<long>("ID") { Description = "An event's id." };
        var second = new Argument<long>("OTHER-ID") { Description = "The other's." };
        return cli.Does(new Command(name, description) { first, second }, async (run, cancellation) =>
        {
            await change(await ReviewAsync(run, cancellation), run.Arguments.GetValue(first), run.Arguments.GetValue(second), cancellation);
            run.Report(new { Status = "complete" }, "Done.");
            return Exit.Done;
        });
    }

    private static async Task<EventReview> ReviewAsync(Invocation run, CancellationToken cancellation)
    {
        var services = await run.OpenUpToDateAsync(cancellation);
        await services.GetRequiredService<Matcher>().CatchUpAsync(cancellation);
        return services.GetRequiredService<EventReview>();
    }
}
