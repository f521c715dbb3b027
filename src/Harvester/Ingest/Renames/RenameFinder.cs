using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>An arrival whose identifier the source has no record of.</summary>
internal sealed record Newcomer(Arrival Arrival, IReadOnlyList<RecordDocument> Documents)
{
    public long TitleHash { get; } = Catalogue.TitleHash.Of(Documents[0]);

    public RecordTraits Traits => field ??= new RecordTraits(Arrival.Identifier, Documents);
}

/// <summary>
/// Recognises stored records that a partner sends under new identifiers. It takes two things: one stored record is more like the new
/// one than any other is, and the partner no longer has that record's identifier.
/// </summary>
internal sealed class RenameFinder(StoredCandidates stored, long runId)
{
    private const int MostNamesakes = 200;

    // Batches are planned ahead of storing, so the store may not show yet that a record has been renamed.
    private readonly HashSet<long> claimed = [];

    /// <summary>For each new stem, the one that it has replaced in this run. It finds a record whose title has changed too.</summary>
    private readonly Dictionary<string, string> formerStems = [];

    /// <summary>Asks the partner about the former identifier of a newcomer. Null means that it does not say.</summary>
    public required Func<string, Arrival, CancellationToken, Task<bool?>> IsGoneAsync { get; init; }

    public required Action<string> Warn { get; init; }

    /// <param name="batch">All arrivals of the batch, which may tell of former identifiers.</param>
    /// <returns>The former identifier for each new one.</returns>
    public async Task<Dictionary<string, string>> FindAsync(
        IEnumerable<Newcomer> unknown, IReadOnlyList<Arrival> batch, CancellationToken cancellation)
    {
        Dictionary<string, string> renames = [];
        if (!await stored.AnyAsync(cancellation))
        {
            return renames;
        }

        var newcomers = unknown.DistinctBy(newcomer => newcomer.Arrival.Identifier).ToList();
        var isTombstone = batch.Reverse().DistinctBy(arrival => arrival.Identifier)
            .ToDictionary(arrival => arrival.Identifier, arrival => arrival.IsDeleted);
        await ConfirmAsync(await PairByTitleAsync(newcomers, cancellation), isTombstone, renames, cancellation);
        newcomers.RemoveAll(newcomer => renames.ContainsKey(newcomer.Arrival.Identifier));
        await ConfirmAsync(await PairByStemAsync(newcomers, cancellation), isTombstone, renames, cancellation);
        return renames;
    }

    private async Task<List<Pairing>> PairByTitleAsync(List<Newcomer> newcomers, CancellationToken cancellation)
    {
        var titled = await stored.TitledAsync(newcomers.Select(newcomer => newcomer.TitleHash), cancellation);
        var namesakes = titled.GroupBy(candidate => candidate.TitleHash).Where(group => group.Any(MayBeGone))
            .ToDictionary(group => group.Key!.Value, group => group.ToList());
        var open = newcomers.FindAll(newcomer => namesakes.ContainsKey(newcomer.TitleHash));

        // The number spares reading all the issues of a newsreel for each of them.
        var byNumber = titled.ToLookup(candidate => (candidate.TitleHash, candidate.Name.Number));
        var sure = await PairAsync(open, newcomer => byNumber[(newcomer.TitleHash, newcomer.Traits.Name.Number)], cancellation);
        sure.RemoveAll(pairing => pairing.Resemblance < Resemblance.Moved);

        var rest = open.ExceptBy(sure.Select(pairing => pairing.Newcomer.Arrival.Identifier), newcomer => newcomer.Arrival.Identifier);
        var others = await PairAsync([.. rest], Comparable, cancellation);
        return [.. sure, .. others];

        IEnumerable<Candidate> Comparable(Newcomer newcomer)
        {
            var all = namesakes[newcomer.TitleHash];
            return all.Count <= MostNamesakes ? all : byNumber[(newcomer.TitleHash, newcomer.Traits.Name.Number)];
        }
    }

    private async Task<List<Pairing>> PairByStemAsync(List<Newcomer> newcomers, CancellationToken cancellation)
    {
        var open = newcomers.FindAll(newcomer => formerStems.ContainsKey(RecordName.Of(newcomer.Arrival.Identifier).Stem));
        var named = (await stored.NamedAsync(open.Select(FormerName), cancellation)).ToLookup(candidate => candidate.Identifier);
        return await PairAsync(open, newcomer => named[FormerName(newcomer)], cancellation);

        string FormerName(Newcomer newcomer) => formerStems[newcomer.Traits.Name.Stem] + newcomer.Traits.Name.Number;
    }

    /// <returns>For each newcomer, those of its candidates that are most like it.</returns>
    private async Task<List<Pairing>> PairAsync(
        List<Newcomer> newcomers, Func<Newcomer, IEnumerable<Candidate>> candidatesOf, CancellationToken cancellation)
    {
        await stored.ReadAsync(newcomers.SelectMany(candidatesOf), cancellation);
        return [.. newcomers.SelectMany(newcomer => Best(candidatesOf(newcomer).Select(candidate => Compare(newcomer, candidate))))];
    }

    private Pairing Compare(Newcomer newcomer, Candidate candidate)
    {
        var resemblance = stored.TraitsOf(candidate)?.ResemblanceTo(newcomer.Traits) ?? Resemblance.None;
        return new Pairing(newcomer, candidate, resemblance);
    }

    private static List<Pairing> Best(IEnumerable<Pairing> pairings)
    {
        var alike = pairings.Where(pairing => pairing.Resemblance is not Resemblance.None).ToList();
        var highest = alike.Select(pairing => pairing.Rank).DefaultIfEmpty().Max();
        return alike.FindAll(pairing => pairing.Rank == highest);
    }

    private async Task ConfirmAsync(
        List<Pairing> pairings, Dictionary<string, bool> isTombstone, Dictionary<string, string> renames, CancellationToken cancellation)
    {
        var byNewcomer = pairings.ToLookup(pairing => pairing.Newcomer.Arrival.Identifier);
        foreach (var suitors in pairings.Where(pairing => MayBeGone(pairing.Candidate)).GroupBy(pairing => pairing.Candidate.Id))
        {
            var best = Best(suitors);
            var (newcomer, candidate, _) = best[0];
            var identifier = newcomer.Arrival.Identifier;
            if (best.Count > 1 || byNewcomer[identifier].Count() > 1)
            {
                NoteTwins(candidate, isTombstone);
                continue;
            }

            if (await HasLeftAsync(candidate, newcomer.Arrival, isTombstone, cancellation))
            {
                claimed.Add(candidate.Id);
                renames[identifier] = candidate.Identifier;
                NoteStems(newcomer.Traits.Name, candidate.Name);
            }
        }
    }

    private bool MayBeGone(Candidate candidate) =>
        !claimed.Contains(candidate.Id) && (candidate.IsDeleted || candidate.LastSeenRun != runId);

    private async Task<bool> HasLeftAsync(
        Candidate candidate, Arrival newcomer, Dictionary<string, bool> isTombstone, CancellationToken cancellation)
    {
        if (isTombstone.TryGetValue(candidate.Identifier, out var isDeleted))
        {
            return isDeleted;
        }

        if (candidate.IsDeletedByPartner && candidate.LastSeenRun == runId)
        {
            return true;
        }

        var isGone = await IsGoneAsync(candidate.Identifier, newcomer, cancellation);
        if (isGone is null && !candidate.IsDeletedByPartner)
        {
            Warn("Some new records look like stored ones, but the partner would not say whether it still has those. Both are kept.");
        }

        return isGone ?? candidate.IsDeletedByPartner;
    }

    /// <summary>Twins are common, and worth a word only where a renaming is under way.</summary>
    private void NoteTwins(Candidate candidate, Dictionary<string, bool> isTombstone)
    {
        if (claimed.Count > 0 || candidate.IsDeletedByPartner || isTombstone.GetValueOrDefault(candidate.Identifier))
        {
            Warn($"{candidate.Identifier} may have been renamed, but several records are equally like it. They are taken in as new ones.");
        }
    }

    private void NoteStems(RecordName present, RecordName former)
    {
        if (present.Number == former.Number)
        {
            formerStems[present.Stem] = former.Stem;
        }
    }

    private sealed record Pairing(Newcomer Newcomer, Candidate Candidate, Resemblance Resemblance)
    {
        /// <summary>Between two that are equally alike, the number decides.</summary>
        public int Rank => ((int)Resemblance * 2) + (Newcomer.Traits.Name.Number == Candidate.Name.Number ? 1 : 0);
    }
}
