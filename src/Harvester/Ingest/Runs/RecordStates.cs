using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>How the records of a batch will stand once the batches before it are stored.</summary>
internal sealed class RecordStates(Intake intake, RunJournal run)
{
    // Planning runs ahead of storing, so the store does not know of the last few batches yet.
    private const int BatchesInFlight = 4;

    private readonly Queue<Dictionary<string, RecordState>> inFlight = [];
    private readonly Dictionary<string, int> plannedParts = [];
    private StoredParts storedParts = new();

    /// <summary>By identifier. Whoever plans a change notes its outcome here.</summary>
    public Dictionary<string, RecordState> Current { get; private set; } = [];

    public async Task MoveToAsync(IEnumerable<Arrival> arrivals, CancellationToken cancellation)
    {
        RememberCurrent();
        var identifiers = arrivals.Where(arrival => arrival.HasUsableIdentifier).Select(arrival => arrival.Identifier).ToList();
        Current = await intake.Writer.StatesAsync(run.Source.Id, identifiers, cancellation);
        foreach (var earlier in inFlight)
        {
            foreach (var identifier in identifiers.Where(earlier.ContainsKey))
            {
                Current[identifier] = earlier[identifier];
            }
        }

        if (run.Source.HasParts)
        {
            storedParts = await StoredParts.FindAsync(intake.Store, run.Source.Id, Current.Keys, cancellation);
        }
    }

    public bool IsLive(string identifier, out RecordState state) => Current.TryGetValue(identifier, out state) && !state.IsDeleted;

    /// <summary>The identifiers of the record's parts, the first included.</summary>
    public IEnumerable<string> PartsOf(string identifier)
    {
        var count = Math.Max(storedParts.CountOf(identifier), plannedParts.GetValueOrDefault(identifier));
        return Enumerable.Range(2, count - 1).Select(number => NameOfPart(identifier, number)).Prepend(identifier);
    }

    private string NameOfPart(string whole, int number) => storedParts.NameOf(RecordParts.Identifier(whole, number));

    public RecordUpsert UnderStoredName(RecordUpsert part) => part with { Identifier = storedParts.NameOf(part.Identifier) };

    public void NoteParts(string identifier, int count) => plannedParts[identifier] = count;

    private void RememberCurrent()
    {
        // A dry run stores nothing, so it must remember everything.
        if (run.IsDry && inFlight.TryPeek(out var all))
        {
            foreach (var (identifier, state) in Current)
            {
                all[identifier] = state;
            }

            return;
        }

        inFlight.Enqueue(Current);
        if (inFlight.Count > BatchesInFlight)
        {
            inFlight.Dequeue();
        }
    }
}
