using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary><c>matches</c> lists the groups; its subcommands do what staff can do in the console.</summary>
internal static class MatchesCommand
{
    private const string DecidedBy = "command line";

    public static Command Create(Cli cli) => cli.Does(
        new Command("matches", "Bring matching up to date and list the groups of records that describe one work.")
        {
            Doubtful(cli),
            Why(cli),
            LeadCommand.Create(cli),
            OnPair(cli, "same", "Decide that two records describe one work.", (review, a, b, ct) =>
                review.DecideAsync(a, b, true, DecidedBy, ct)),
            OnPair(cli, "different", "Decide that two records describe different works.", (review, a, b, ct) =>
                review.DecideAsync(a, b, false, DecidedBy, ct)),
            OnPair(cli, "undo", "Withdraw the decision on two records.", (review, a, b, ct) => review.UndoAsync(a, b, ct)),
        },
        async (run, cancellation) =>
        {
            var review = await AfterMatchingAsync<MatchReview>(run, cancellation);
            var groups = new List<List<MatchedRecord>>();
            var after = 0L;
            while (await review.GroupsAsync(after, 1000, cancellation) is { Count: > 0 } page)
            {
                groups.AddRange(page);
                after = page[^1][0].WorkId;
            }

            var (_, doubtful) = await review.DoubtfulAsync(0, 0, cancellation);
            var hint = doubtful > 0 ? " (see: filmgate matches doubtful)" : "";
            run.Report(
                new { Groups = groups, Doubtful = doubtful },
                groups.Select(Line).Append($"Groups: {groups.Count}. Doubtful pairs: {doubtful}{hint}."));
            return Exit.Done;
        });

    private static string Line(List<MatchedRecord> group) =>
        string.Join(" = ", group.Select(record => $"{record.WorkId} ({record.Source}: {record.Identifier})"));

    private static Command Doubtful(Cli cli) => cli.Does(
        new Command("doubtful", "List the pairs that wait for a decision, likeliest first."),
        async (run, cancellation) =>
        {
            var review = await AfterMatchingAsync<MatchReview>(run, cancellation);
            var (pairs, total) = await review.DoubtfulAsync(0, int.MaxValue, cancellation);
            run.Report(
                new { Pairs = pairs },
                pairs.Select(pair => $"{pair.FirstId} {pair.SecondId}  {string.Join(". ", pair.Reasons)}. {pair.Why}")
                    .Append($"Doubtful pairs: {total}."));
            return Exit.Done;
        });

    private static Command Why(Cli cli)
    {
        var id = new Argument<long>("ID") { Description = "The work id of any record in the group." };
        return cli.Does(new Command("why", "Say why the records of a work are linked.") { id }, async (run, cancellation) =>
        {
            var workId = run.Arguments.GetValue(id);
            var works = await AfterMatchingAsync<MergedWorks>(run, cancellation);
            var work = await works.FindAsync(workId, cancellation) ?? throw new FilmgateException($"There is no published work {workId}.");
            run.Report(
                new { Links = work.Links.Select(link => new { FirstId = link.First.WorkId, SecondId = link.Second.WorkId, link.Reasons }) },
                work.Links.Select(link => $"{link.First.WorkId} {link.Second.WorkId}  {string.Join(". ", link.Reasons)}.")
                    .DefaultIfEmpty("It is linked to no other record."));
            return Exit.Done;
        });
    }

    private static Command OnPair(Cli cli, string name, string description, Func<MatchReview, long, long, CancellationToken, Task> change)
    {
        var first = new Argument<long>("ID") { Description = "A record's work id." };
        var second = new Argument<long>("OTHER-ID") { Description = "The other's." };
        return cli.Does(new Command(name, description) { first, second }, async (run, cancellation) =>
        {
            var review = await AfterMatchingAsync<MatchReview>(run, cancellation);
            await change(review, run.Arguments.GetValue(first), run.Arguments.GetValue(second), cancellation);
            run.Report(new { Status = "complete" }, "Done.");
            return Exit.Done;
        });
    }

    private static async Task<T> AfterMatchingAsync<T>(Invocation run, CancellationToken cancellation)
        where T : notnull
    {
        var services = await run.OpenUpToDateAsync(cancellation);
        await services.GetRequiredService<Matcher>().CatchUpAsync(cancellation);
        return services.GetRequiredService<T>();
    }
}
