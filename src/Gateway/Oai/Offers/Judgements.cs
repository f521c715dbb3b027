using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>
/// Takes a judge through the items of a repository that have changed since it last saw them, or through all if its rules have changed.
/// That is done when the verdicts are wanted, so ingest pays nothing. Each batch commits with its place, and processes share the work.
/// </summary>
internal sealed class Judgements(CatalogueStore store, Ledger ledger) : IAsyncDisposable
{
    private const int BatchItems = 1000;
    private const int BatchBytes = 16 << 20;

    private readonly Func<CatalogueContext, string, string, CancellationToken, Task<JudgementRow?>> rowOf = EF.CompileAsyncQuery(
        (CatalogueContext db, string repository, string subject, CancellationToken _) =>
            db.Set<JudgementRow>().SingleOrDefault(row => row.Repository == repository && row.Subject == subject));

    private readonly CancellationTokenSource closing = new();
    private readonly Dictionary<(string Repository, string Subject), Task> running = [];
    private readonly Lock gate = new();

    /// <summary>Waits until the items up to a sequence are judged. The work goes on if the caller does not wait so long.</summary>
    /// <param name="patience">In real time, since it is spent on work and not on waiting for the clock.</param>
    /// <returns>Null if the patience ran out.</returns>
    public async Task<JudgementRow?> ReachAsync(
        OaiRepository repository, IItemJudge judge, long upTo, TimeSpan patience, CancellationToken cancellation)
    {
        var row = await FindAsync(repository, judge, cancellation);
        if (row?.Position >= upTo)
        {
            return row;
        }

        // A token can name any sequence, and one that has not been given yet must not count as judged.
        upTo = Math.Min(upTo, await repository.LastSequenceBeforeAsync(time: null, cancellation));
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        waiting.CancelAfter(patience);
        try
        {
            // The run that is joined may be another caller's, which wanted less.
            while (row is null || row.Position < upTo)
            {
                await JoinRunAsync(repository, judge, upTo).WaitAsync(waiting.Token);
                row = await FindAsync(repository, judge, cancellation);
            }

            return row;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>How far the judge has come; null if it has yet to begin by its rules.</summary>
    public async Task<JudgementRow?> FindAsync(OaiRepository repository, IItemJudge judge, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var row = await rowOf(db, repository.Path, judge.Subject, cancellation);
        return row is not null && IsInForce(row, judge) ? row : null;
    }

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await Task.WhenAll(running.Values).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        closing.Dispose();
    }

    // Two nodes with different crosswalks would else send each other back to the start for ever.
    private static bool IsInForce(JudgementRow row, IItemJudge judge) => row.Rules == judge.Rules || row.RulesAt > judge.RulesAt;

    private static async Task<List<OaiItem>> BatchAsync(OaiRepository repository, long after, long upTo, CancellationToken cancellation)
    {
        // In no format is an original served, so all come as catalogue XML.
        var rest = new ListToken(Prefix: "", Set: null, after, upTo);
        var items = new List<OaiItem>();
        var bytes = 0L;
        await foreach (var item in repository.ListAsync(rest, BatchItems, withMetadata: true, cancellation))
        {
            items.Add(item);
            bytes += item.Xml?.Length ?? 0;
            if (bytes >= BatchBytes)
            {
                break;
            }
        }

        return items;
    }

    private Task JoinRunAsync(OaiRepository repository, IItemJudge judge, long upTo)
    {
        lock (gate)
        {
            var key = (repository.Path, judge.Subject);
            if (running.GetValueOrDefault(key) is not { IsCompleted: false })
            {
                running[key] = Task.Run(() => RunAsync(repository, judge, upTo, closing.Token));
            }

            return running[key];
        }
    }

    private async Task RunAsync(OaiRepository repository, IItemJudge judge, long upTo, CancellationToken cancellation)
    {
        if (await FindAsync(repository, judge, cancellation) is null)
        {
            var roundEnd = await repository.LastSequenceBeforeAsync(time: null, cancellation);
            await ledger.WriteAsync(turn => BeginAsync(turn.Db, repository.Path, judge, roundEnd, cancellation), cancellation);
        }

        while (await FindAsync(repository, judge, cancellation) is { } row && row.Position < upTo)
        {
            await StepAsync(repository, judge, row, upTo, cancellation);
        }
    }

    private static async Task BeginAsync(CatalogueContext db, string path, IItemJudge judge, long roundEnd, CancellationToken cancellation)
    {
        var rows = db.Set<JudgementRow>();
        var subject = judge.Subject;
        var row = await rows.AsTracking().SingleOrDefaultAsync(known => known.Repository == path && known.Subject == subject, cancellation);
        if (row is not null && IsInForce(row, judge))
        {
            return;
        }

        if (row is null)
        {
            var lastId = await rows.MaxAsync(known => (int?)known.Id, cancellation) ?? 0;
            row = db.Add(new JudgementRow { Id = lastId + 1, Repository = path, Subject = subject }).Entity;
        }

        row.Rules = judge.Rules;
        row.RulesAt = judge.RulesAt;
        row.Position = 0;
        row.RoundEnd = roundEnd;
        row.Revision++;
    }

    private async Task StepAsync(OaiRepository repository, IItemJudge judge, JudgementRow row, long upTo, CancellationToken cancellation)
    {
        var items = await BatchAsync(repository, row.Position, upTo, cancellation);
        var save = await judge.JudgeAsync(row.Id, items, cancellation);
        var position = items.Count > 0 ? items[^1].Sequence : upTo;
        await ledger.WriteAsync(
            async turn =>
            {
                var moved = await turn.Db.Set<JudgementRow>().Where(known => known.Id == row.Id && known.Revision == row.Revision)
                    .ExecuteUpdateAsync(
                        set => set.SetProperty(known => known.Position, position).SetProperty(known => known.Revision, row.Revision + 1),
                        cancellation);
                if (moved == 1)
                {
                    await save(turn);
                }
            },
            cancellation);
    }
}
