using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal static class SearchCommands
{
    public static Command Search(Cli cli)
    {
        var words = new Argument<string[]>("QUERY")
        {
            Description = "Words, \"a phrase\", a | b, -word, wor*, title:, person:, subject:, year:1970..1979. None lists everything.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var page = new Option<int>("--page") { Description = "Which page of hits.", DefaultValueFactory = _ => 1 };
        var size = new Option<int>("--size") { Description = "Hits on a page.", DefaultValueFactory = _ => 20 };
        var sort = new Option<string>("--sort") { Description = "relevance (default), title, -title, year, -year or added." };
        var facets = new FacetOptions();
        var command = new Command("search", "Search the published works.") { words, page, size, sort };
        facets.AddTo(command);
        return cli.Does(command, async (run, cancellation) =>
        {
            var given = run.Arguments;
            var request = AsUsage(() => new SearchRequest(string.Join(' ', given.GetValue(words) ?? []))
            {
                Page = given.GetValue(page),
                Size = given.GetValue(size),
                Order = SearchRequest.ParseOrder(given.GetValue(sort)),
                Filters = facets.In(given),
            }.Checked());
            var services = await run.OpenUpToDateAsync(cancellation);
            var results = await SearchAsync(services, request, cancellation);
            var media = new MediaAddresses(services.GetRequiredService<Settings>());
            var siteUrl = services.GetRequiredService<Identity>().StandingSiteUrl;
            run.Report(SearchAnswer.Of(request, results, media, siteUrl), Lines(results));
            return Exit.Done;
        });
    }

    public static Command Reindex(Cli cli) => cli.Does(
        new Command("reindex", "Build the search index again from the catalogue. A running server goes on answering."),
        async (run, cancellation) =>
        {
            var services = await run.OpenUpToDateAsync(cancellation);
            await services.GetRequiredService<IndexFollower>().RebuildAsync(cancellation);
            var works = (await SearchAsync(services, new SearchRequest { Size = 0 }, cancellation)).Total;
            run.Report(new { Status = "complete", Works = works }, $"The index holds {Count(works)}.");
            return Exit.Done;
        });

    private static async Task<SearchResults> SearchAsync(IServiceProvider services, SearchRequest request, CancellationToken cancellation)
    {
        await services.GetRequiredService<IndexFollower>().CatchUpAsync(cancellation);
        return await services.GetRequiredService<WorkSearch>().SearchAsync(request, cancellation);
    }

    private static SearchRequest AsUsage(Func<SearchRequest> read)
    {
        try
        {
            return read();
        }
        catch (FilmgateException e)
        {
            throw new UsageException(e.Message);
        }
    }

    private static string Count(int works) => works == 1 ? "1 work" : $"{works} works";

    private static string Tally(SearchResults results)
    {
        if (results.ReadAs is { } reading)
        {
            return $"{Count(results.Total)}. The query was read as: {reading}";
        }

        var hint = results.DidYouMean is { } meant ? $" Did you mean: {meant}" : "";
        var spelling = results.IsCorrected ? " with a near spelling" : "";
        return $"{Count(results.Total)}{spelling}.{hint}";
    }

    private static IEnumerable<string> Lines(SearchResults results)
    {
        yield return Tally(results);
        foreach (var hit in results.Hits)
        {
            var years = hit.Years is null ? "" : $" ({hit.Years})";
            yield return $"{hit.Id,8}  {hit.Title}{years}  [{string.Join(", ", hit.Sources)}]";
            if (hit.Snippet.Runs.Count > 0)
            {
                yield return $"{"",8}  {hit.Snippet}";
            }
        }
    }
}
