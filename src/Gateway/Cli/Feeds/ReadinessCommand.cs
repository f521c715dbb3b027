using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary><c>feed readiness</c>: how many of a feed's records each aggregator would accept, and what the others lack.</summary>
internal sealed class ReadinessCommand
{
    private const int PageSize = 500;

    private readonly Argument<string> name = new("NAME") { Description = "The feed's name." };

    private readonly Option<string> gap =
        new("--gap") { Description = "List the records that have this gap, such as europeana.rights.", HelpName = "GAP" };

    public Command Create(Cli cli) =>
        cli.Does(new Command("readiness", "Count the records that each aggregator would accept.") { name, gap }, RunAsync);

    private static object Json(AggregatorTally tally, Feed feed) => new
    {
        tally.Aggregator.Name,
        tally.Aggregator.Title,
        tally.Aggregator.Format,
        FeedHasFormat = feed.Definition.HasFormat(tally.Format.Prefix),
        tally.Accepted,
        Gaps = tally.GapsOn(scale: null).Select(Json),
        Scales = tally.Aggregator.Scales.Select(scale => new
        {
            scale.Name,
            scale.Title,
            Tiers = scale.Tiers.Select(tier => new { Tier = tier, Records = tally.InTier(scale, tier) }),
            Ungraded = tally.InTier(scale, tier: null),
            Gaps = tally.GapsOn(scale).Select(Json),
        }),
    };

    private static object Json((Gap Gap, long Records) count) => new
    {
        Gap = count.Gap.Key,
        count.Gap.Need.Words,
        count.Gap.Need.Field,
        count.Gap.Need.Setting,
        count.Gap.Need.Tier,
        Required = count.Gap.Refuses,
        count.Records,
    };

    private static IEnumerable<string> Lines(AggregatorTally tally, long records)
    {
        yield return $"{tally.Aggregator.Title} would accept {Phrases.Number(tally.Accepted)} of {Phrases.Count(records, "record")}.";
        foreach (var count in tally.GapsOn(scale: null))
        {
            yield return Line(count, count.Gap.Refuses ? "required" : "advised");
        }

        foreach (var scale in tally.Accepted > 0 ? tally.Aggregator.Scales : [])
        {
            var tiers = scale.Tiers.Select(tier => $"{Phrases.Number(tally.InTier(scale, tier))} in tier {tier}");
            yield return $"  {scale.Title}: {string.Join(", ", tiers)}.";
            foreach (var count in tally.GapsOn(scale))
            {
                yield return Line(count, $"for tier {count.Gap.Need.Tier}");
            }
        }
    }

    private static string Line((Gap Gap, long Records) count, string weight) =>
        $"{Phrases.Number(count.Records),9} without {Need.InWords([count.Gap.Need])} [{weight}: {count.Gap.Key}]";

    private static IEnumerable<ListedRecord> Records(CatalogueStore store, RecordSelection selection)
    {
        for (long? after = 0; after is not null;)
        {
            using var db = store.Staff();
            var page = selection.In(db).Where(row => row.Id > after).OrderBy(row => row.Id).Take(PageSize)
                .Select(row => new { row.Id, Source = row.Source.Name, row.Identifier, row.Content.Document }).ToList();
            foreach (var row in page)
            {
                var title = CatalogueXml.ReadStored(row.Document).Root.DisplayTitle();
                yield return new ListedRecord(row.Id, row.Source, row.Identifier, title);
            }

            after = page.LastOrDefault()?.Id;
        }
    }

    private async Task<int> RunAsync(Invocation run, CancellationToken cancellation)
    {
        var services = await run.OpenUpToDateAsync(cancellation);
        await services.GetRequiredService<FeedFollower>().CatchUpAsync(cancellation);
        var feed = await services.GetRequiredService<FeedList>().GetAsync(run.Arguments.GetRequiredValue(name).Trim(), cancellation);
        var store = services.GetRequiredService<CatalogueStore>();
        var repository = new FeedRepository(store, feed, run.Crosswalks());
        var readiness = services.GetRequiredService<FeedReadiness>();
        if (run.Arguments.GetValue(gap) is { } key)
        {
            var lacking = await readiness.SelectAsync(repository, key, Timeout.InfiniteTimeSpan, cancellation);
            var records = Records(store, new RecordSelection { Gap = lacking });
            var lines = records.Select(record => $"{record.Id}\t{record.Source}\t{record.Identifier}\t{record.Title}");
            run.Report(new { feed.Name, Gap = key, Records = records }, lines.DefaultIfEmpty("No record has this gap."));
            return Exit.Done;
        }

        var report = (await readiness.MeasureAsync(repository, Timeout.InfiniteTimeSpan, cancellation))!;
        report.Problems.ForEach(problem => run.Say($"Warning: {problem}"));
        run.Report(
            new { feed.Name, report.Records, Aggregators = report.Aggregators.Select(tally => Json(tally, feed)), report.Problems },
            report.Aggregators.SelectMany(tally => Lines(tally, report.Records)));
        return Exit.Done;
    }

    private sealed record ListedRecord(long Id, string Source, string Identifier, string Title);
}
