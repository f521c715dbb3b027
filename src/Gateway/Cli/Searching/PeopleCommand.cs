using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary><c>people</c> lists the groups of agents; its subcommands do what staff can do in the console.</summary>
internal static class PeopleCommand
{
    private const string DecidedBy = "command line";
    private const int PageSize = 1000;

    public static Command Create(Cli cli) => cli.Does(
        new Command("people", "Bring the grouping of people and organisations up to date, and list the groups of names that mean one.")
        {
            Doubtful(cli),
            Why(cli),
            OnPair(cli, "same", "Decide that two names mean one person or organisation.", (review, a, b, ct) =>
                review.DecideAsync(a, b, true, DecidedBy, ct)),
            OnPair(cli, "different", "Decide that two names mean different people or organisations.", (review, a, b, ct) =>
                review.DecideAsync(a, b, false, DecidedBy, ct)),
            OnPair(cli, "undo", "Withdraw the decision on two names.", (review, a, b, ct) => review.UndoAsync(a, b, ct)),
        },
        async (run, cancellation) =>
        {
            var lists = await AfterGroupingAsync<AgentLists>(run, cancellation);
            var groups = new List<List<ListedAgent>>();
            while (await lists.GroupsAsync(groups.LastOrDefault()?[0].AgentId ?? 0, PageSize, cancellation) is { Count: > 0 } page)
            {
                groups.AddRange(page);
            }

            var doubtful = await lists.CountDoubtfulAsync(cancellation);
            var hint = doubtful > 0 ? " (see: filmgate people doubtful)" : "";
            var lines = groups.Select(group => string.Join(" = ", group.Select(agent => $"{agent.AgentId} ({Describe(agent)})")));
            run.Report(
                new { Groups = groups, Doubtful = doubtful }, lines.Append($"Groups: {groups.Count}. Doubtful pairs: {doubtful}{hint}."));
            return Exit.Done;
        });

    private static string Describe(ListedAgent agent) => $"{agent.Source}: {agent.Name}";

    private static string Line(ExplainedPair pair) =>
        $"{pair.FirstId} {pair.SecondId}  {Describe(pair.First)} / {Describe(pair.Second)}. {string.Join(". ", pair.Reasons)}.";

    private static Command Doubtful(Cli cli) => cli.Does(
        new Command("doubtful", "List the pairs that wait for a decision, likeliest first."),
        async (run, cancellation) =>
        {
            var lists = await AfterGroupingAsync<AgentLists>(run, cancellation);
            var pairs = await lists.DoubtfulAsync(0, int.MaxValue, cancellation);
            run.Report(new { Pairs = pairs }, pairs.Select(Line).Append($"Doubtful pairs: {pairs.Count}."));
            return Exit.Done;
        });

    private static Command Why(Cli cli)
    {
        var id = new Argument<long>("ID") { Description = "An agent's id." };
        return cli.Does(new Command("why", "Say why a name is joined with others.") { id }, async (run, cancellation) =>
        {
            var agentId = run.Arguments.GetValue(id);
            var lists = await AfterGroupingAsync<AgentLists>(run, cancellation);
            var links = await lists.LinksAsync(agentId, cancellation)
                ?? throw new FilmgateException($"No published record names a person or organisation {agentId}.");
            run.Report(new { Links = links }, links.Select(Line).DefaultIfEmpty("It is joined with no other name."));
            return Exit.Done;
        });
    }

    private static Command OnPair(Cli cli, string name, string description, Func<AgentReview, long, long, CancellationToken, Task> change)
    {
        var first = new Argument<long>("ID") { Description = "An agent's id, as in /agents/ID." };
        var second = new Argument<long>("OTHER-ID") { Description = "The other's." };
        return cli.Does(new Command(name, description) { first, second }, async (run, cancellation) =>
        {
            var review = await AfterGroupingAsync<AgentReview>(run, cancellation);
            await change(review, run.Arguments.GetValue(first), run.Arguments.GetValue(second), cancellation);
            var index = await run.ServiceAsync<IndexFollower>(cancellation);
            await index.CatchUpAsync(cancellation);
            run.Report(new { Status = "complete" }, "Done.");
            return Exit.Done;
        });
    }

    private static async Task<T> AfterGroupingAsync<T>(Invocation run, CancellationToken cancellation)
        where T : notnull
    {
        var services = await run.OpenUpToDateAsync(cancellation);
        await services.GetRequiredService<AgentReview>().CatchUpAsync(cancellation);
        return services.GetRequiredService<T>();
    }
}
