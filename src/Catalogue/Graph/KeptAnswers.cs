using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Keeps answers that must be worked out whole before a page of them can be shown, such as an order or a count. Any write to the
/// catalogue, by whichever process, ends them all. So none is ever out of date, and only the first view after a change pays for it.
/// </summary>
internal sealed class KeptAnswers(CatalogueStore store)
{
    private const int MostEntries = 1_000_000;

    /// <summary>What a question counts for by itself, in entries.</summary>
    private const int OfEachQuestion = 200;

    private readonly Lock gate = new();
    private readonly Dictionary<string, object> answers = [];
    private State? state;
    private int entries;

    /// <param name="question">All that the answer depends on, beside the catalogue. That includes who may see it.</param>
    public async Task<IReadOnlyList<T>> ListAsync<T>(string question, Func<Task<List<T>>> answer, CancellationToken cancellation)
    {
        var now = await ReadStateAsync(cancellation);
        if (Find(now, question) is List<T> kept)
        {
            return kept;
        }

        var list = await answer();
        Keep(now, question, list);
        return list;
    }

    /// <inheritdoc cref="ListAsync"/>
    public async Task<long> NumberAsync(string question, Func<Task<long>> answer, CancellationToken cancellation) =>
        (await ListAsync<long>(question, async () => [await answer()], cancellation))[0];

    private async Task<State> ReadStateAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        var states = db.Set<LedgerRow>().Where(ledger => ledger.Id == 1).Select(ledger => new State(
            ledger.LastSequence,
            ledger.LastWrittenAt,
            db.Set<MatchProgress>().Max(progress => (long?)progress.Version),
            db.Set<AgentProgress>().Max(progress => (long?)progress.Version)));
        return await states.SingleAsync(cancellation);
    }

    private object? Find(State now, string question)
    {
        lock (gate)
        {
            if (state != now)
            {
                state = now;
                Forget();
            }

            return answers.GetValueOrDefault(question);
        }
    }

    private void Keep<T>(State askedIn, string question, List<T> list)
    {
        var size = OfEachQuestion + question.Length + list.Count;
        lock (gate)
        {
            if (state != askedIn || size > MostEntries)
            {
                return;
            }

            if (entries + size > MostEntries)
            {
                Forget();
            }

            answers[question] = list;
            entries += size;
        }
    }

    private void Forget()
    {
        answers.Clear();
        entries = 0;
    }

    private sealed record State(long Sequence, DateTime WrittenAt, long? Matching, long? People);
}
