using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>What all the steps of one harvest work with.</summary>
internal sealed record PartnerVisit(Intake Intake, RunJournal Run, SourceLease Lease, OaiRepository Repository)
{
    private readonly string[] ownPrefixes = [.. Intake.Settings.OwnIdentifiers.Select(identifier => $"oai:{identifier}:")];

    public PartnerRow Row => Lease.Partner;

    public CancellationToken Cancellation => Lease.Cancellation;

    /// <summary>The source's sets, or null alone for the whole repository.</summary>
    public IEnumerable<string?> Sets => Row.SetSpecs().DefaultIfEmpty();

    /// <summary>Returns when they are stored. If fetching fails, those before the failure are stored first.</summary>
    public Task StoreAsync(IAsyncEnumerable<ArrivalBatch> batches) =>
        IngestLoop.RunAsync(Intake, Run, new OaiProvider(batches), Cancellation);

    public ArrivalBatch BatchOf(List<Arrival> arrivals, ListingChanges changes) =>
        new(arrivals) { SaveAsync = turn => changes.SaveAsync(turn, Cancellation) };

    public ResponseOrigin OriginOf(OaiResponse response, string prefix) => ResponseOrigin.Of(response, Row.Url, prefix, Intake.Now);

    /// <summary>A record of this gateway's, which the partner has harvested and now hands back.</summary>
    public bool IsOwn(OaiRecord record)
    {
        foreach (var prefix in ownPrefixes)
        {
            if (record.Identifier.StartsWith(prefix, StringComparison.Ordinal)
                || (record.Provenance is { } chain && chain.AsSpan().IndexOf(Encoding.UTF8.GetBytes(prefix)) >= 0))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Says why the run is not complete.</summary>
    public void FallShort(string why)
    {
        Run.Notes.Warn(why);
        Run.HasLeftWorkUndone = true;
    }
}
