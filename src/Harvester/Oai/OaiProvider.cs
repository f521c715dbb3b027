using System.Runtime.CompilerServices;
using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>One pass over a partner's lists. Each page is a batch, fetched while the one before it is crosswalked.</summary>
internal sealed class OaiProvider(Intake intake, OaiRepository repository, PartnerRow partner, ListCheckpoint start) : IArrivalProvider
{
    private readonly string ownPrefix = $"oai:{intake.Settings.RepositoryIdentifier}:";

    /// <summary>Where the pass stands after the last batch that was given.</summary>
    public ListCheckpoint Reached { get; private set; } = start;

    public async IAsyncEnumerable<ArrivalBatch> BatchesAsync(RunJournal run, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var walker = new ListWalker(repository, partner.Prefix, partner.SetSpecs(), run.Notes, intake.Settings, intake.Clock);
        await foreach (var page in walker.PagesAsync(Reached, cancellation).Prefetch(cancellation))
        {
            run.Notes.Count(page.Response.Repairs);
            Reached = page.After;
            yield return BatchOf(page);
        }
    }

    private ArrivalBatch BatchOf(ListPage page)
    {
        var origin = ResponseOrigin.Of(page.Response, partner.Url, partner.Prefix, intake.Now);
        var isOnlyListed = page.After.Kind == PassKind.Sweep;
        var arrivals = page.Response.Records.Where(record => !IsOwn(record))
            .Select(record => origin.ArrivalOf(record) with { IsOnlyListed = isOnlyListed })
            .ToList();
        return new ArrivalBatch(arrivals)
        {
            Checkpoint = page.After.ToJson(),
            Progress = new BatchProgress(page.After.InEarlierLists + page.After.InList, page.Expected),
            Skipped = isOnlyListed ? 0 : page.Response.Records.Count - arrivals.Count,
        };
    }

    /// <summary>A record of this gateway's, which the partner has harvested and now hands back.</summary>
    private bool IsOwn(OaiRecord record) =>
        record.Identifier.StartsWith(ownPrefix, StringComparison.Ordinal)
        || (record.Provenance is { } chain && chain.AsSpan().IndexOf(Encoding.UTF8.GetBytes(ownPrefix)) >= 0);
}
