using System.Collections.Concurrent;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <param name="ChangedAt">When its writer last changed: the earliest datestamp of any record that it writes.</param>
internal sealed record OaiFormat(Crosswalk Crosswalk, DateTime ChangedAt)
{
    /// <summary>Null if it has no needs, and so takes every item.</summary>
    public OfferJudge? Judge { get; init; }

    public DateTime DatestampOf(OaiItem item)
    {
        var keepsOwnDate = (item.IsDeleted || item.IsOriginal) && !item.IsRedated;
        return keepsOwnDate || item.Datestamp > ChangedAt ? item.Datestamp : ChangedAt;
    }
}

/// <summary>
/// The formats on offer, and when each last changed. One date per format re-dates all its records at once, and leaves
/// their datestamps in the other formats alone.
/// </summary>
internal sealed class OaiFormats(CrosswalkSet crosswalks, CatalogueStore store, Ledger ledger, Identity identity) : IHostedService
{
    private readonly ConcurrentDictionary<string, FormatRow> known = [];
    private volatile ConsoleFiles? knownUnder;

    public IEnumerable<Crosswalk> All => crosswalks.All.Where(crosswalk => crosswalk.IsOverOai);

    public IEnumerable<Crosswalk> Of(OaiRepository repository) => All.Where(crosswalk => repository.Serves(crosswalk.Prefix));

    /// <summary>The format of this prefix; if there is none, the error is added.</summary>
    public async Task<OaiFormat?> FindAsync(string prefix, OaiExchange exchange, CancellationToken cancellation)
    {
        var repository = exchange.Repository;
        if (Of(repository).FirstOrDefault(crosswalk => crosswalk.Prefix == prefix) is not { } found)
        {
            var offered = string.Join(", ", Of(repository).Select(format => format.Prefix));
            exchange.Errors.Add(OaiError.CannotDisseminate($"There is no format {OaiError.Quote(prefix)}. The formats are {offered}."));
            return null;
        }

        // A change that was made and taken back on another node leaves the fingerprint as it was, but not the date.
        if (known.GetValueOrDefault(prefix)?.Fingerprint != found.WriterFingerprint || knownUnder != store.ConsoleFiles.Current)
        {
            await RegisterAsync(cancellation);
        }

        var changedAt = new[] { known[prefix].ChangedAt, repository.FormatChangedAt(prefix) }.Max();
        var writer = found.WithProvider(repository.Provider);
        if (writer.Needs.Count == 0)
        {
            return new OaiFormat(writer, changedAt);
        }

        var judge = new OfferJudge(store, writer, changedAt, known[prefix].AllOfferedUntil, identity.StandingSiteUrl);
        return new OaiFormat(writer, changedAt) { Judge = judge };
    }

    /// <param name="item">With its catalogue XML.</param>
    public bool Offers(Crosswalk format, OaiRepository repository, OaiItem item) =>
        format.Needs.Count == 0
        || (item is { IsDeleted: false, Xml: { } xml } && format.WithProvider(repository.Provider).Takes(xml, identity.StandingSiteUrl));

    public Task StartAsync(CancellationToken cancellationToken) => RegisterAsync(cancellationToken);

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task RegisterAsync(CancellationToken cancellation)
    {
        var console = store.ConsoleFiles.Current;
        await using var db = store.Public();
        var rows = await db.Set<FormatRow>().ToListAsync(cancellation);
        if (!All.All(format => rows.Exists(row => row.Prefix == format.Prefix && row.Fingerprint == format.WriterFingerprint)))
        {
            rows = await ledger.WriteAsync(turn => DateChangedAsync(turn, cancellation), cancellation);
        }

        rows.ForEach(row => known[row.Prefix] = row);
        knownUnder = console;
    }

    private async Task<List<FormatRow>> DateChangedAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        var rows = await turn.Db.Set<FormatRow>().AsTracking().ToDictionaryAsync(row => row.Prefix, cancellation);

        // Before the first server has run, nobody can have harvested anything.
        var now = rows.Count == 0 ? store.CreatedAt : turn.Now;
        foreach (var format in All.Where(format => rows.GetValueOrDefault(format.Prefix)?.Fingerprint != format.WriterFingerprint))
        {
            if (!rows.TryGetValue(format.Prefix, out var row))
            {
                row = new FormatRow { Prefix = format.Prefix };
                rows[format.Prefix] = row;
                turn.Db.Add(row);
            }
            else if (!row.HasNeeds && format.Needs.Count > 0)
            {
                row.AllOfferedUntil = now;
            }

            row.HasNeeds = format.Needs.Count > 0;
            row.Fingerprint = format.WriterFingerprint;
            row.ChangedAt = now;
        }

        return [.. rows.Values];
    }
}
