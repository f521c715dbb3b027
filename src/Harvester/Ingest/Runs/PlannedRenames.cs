using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The arrivals of a batch that are stored records under new identifiers.</summary>
internal sealed class PlannedRenames(Intake intake, RunJournal run)
{
    private Dictionary<string, string> formerNames = [];
    private StoredParts formerParts = new();

    /// <param name="converted">For each arrival what was read from it, if anything was.</param>
    public async Task FindAsync(
        IReadOnlyList<Arrival> arrivals, IEnumerable<ConvertedArrival?> converted, RecordStates states, CancellationToken cancellation)
    {
        if (run.Renames is not { } finder)
        {
            return;
        }

        var newcomers = arrivals.Zip(converted, (arrival, read) => (Arrival: arrival, Upserts: read?.Upserts ?? []))
            .Where(pair => pair.Upserts.Length > 0 && !states.Current.ContainsKey(pair.Arrival.Identifier))
            .Select(pair => new Newcomer(pair.Arrival, [.. pair.Upserts.Select(upsert => upsert.Document)]));
        formerNames = await finder.FindAsync(newcomers, arrivals, cancellation);
        if (run.Source.HasParts)
        {
            formerParts = await StoredParts.FindAsync(intake.Store, run.Source.Id, formerNames.Values, cancellation);
        }

        // A tombstone for a former name then has nothing left to delete.
        foreach (var former in formerNames.Values)
        {
            states.Current[former] = new RecordState(Id: 0, ContentHash: 0, IsDeleted: true, run.Id);
        }
    }

    /// <param name="parts">The record's parts, in their order.</param>
    public IEnumerable<RecordUpsert> Naming(Arrival arrival, RecordUpsert[] parts)
    {
        if (!formerNames.TryGetValue(arrival.Identifier, out var former))
        {
            return parts;
        }

        var laterNames = Enumerable.Range(2, parts.Length - 1).Select(number => formerParts.NameOf(RecordParts.Identifier(former, number)));
        return parts.Zip(laterNames.Prepend(former), (part, name) => part with { FormerIdentifier = name });
    }
}
