using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

internal readonly record struct MarkChange(ImportMarkRow Mark, bool IsNew);

/// <summary>
/// Gives identifiers to imported records, so that a record imported again is updated while two that only share a name are both kept.
/// docs/harvesting.md has the rules.
/// </summary>
internal sealed class RecordNames(Intake intake, ArrivalReader reader, RunJournal run, IEnumerable<string> paths)
{
    private const int MostHeldBack = 2000;

    private readonly HashSet<long> files = [.. paths.Select(Claim.Hash)];

    // Nearly every name is asked for once, and for those only the mark is remembered, which keeps a large import small in memory.
    private readonly Dictionary<long, ImportMarkRow> lone = [];
    private readonly Dictionary<long, Namesakes> shared = [];
    private List<Arrival> heldBack = [];

    public static async Task SaveAsync(LedgerTurn turn, List<MarkChange> changes, CancellationToken cancellation)
    {
        await turn.InsertAsync(changes.Where(change => change.IsNew).Select(change => change.Mark), cancellation);
        turn.Db.UpdateRange(changes.Where(change => !change.IsNew).Select(change => change.Mark));
    }

    /// <summary>Reads and names the arrivals that have no identifier. Some may be held back, and come with a later batch.</summary>
    /// <param name="isLast">Nothing more will come, so nothing is held back.</param>
    public async Task<(List<Arrival> Arrivals, List<MarkChange> Marks)> NameAsync(
        List<Arrival> arrivals, bool isLast, CancellationToken cancellation)
    {
        var mayWait = !isLast && heldBack.Count < MostHeldBack;
        Arrival[] read = [.. mayWait ? [] : heldBack, .. arrivals];
        heldBack = mayWait ? heldBack : [];
        var claims = new Claim?[read.Length];
        Parallel.For(0, read.Length, BatchReader.Cores(cancellation), index =>
        {
            if (read[index].Identifier.Length == 0 && (read[index] = reader.Read(read[index])) is { Fault: null } arrival)
            {
                claims[index] = Claim.Of(arrival, run.Source.Id);
            }
        });

        var groups = await GroupsAsync([.. claims.OfType<Claim>()], cancellation);
        List<MarkChange> changes = [];

        // The surest matches of the whole batch go first, so that a new record does not take the place of one that comes after it.
        for (var evidence = Evidence.SameBytes; evidence <= Evidence.None; evidence++)
        {
            foreach (var (index, claim) in claims.Index())
            {
                if (claim is not null && !(mayWait && evidence >= Evidence.SameFile && groups[claim.Mark.Name].IsCrowded(claim))
                    && Name(claim, groups[claim.Mark.Name], evidence, read[index], changes) is { } identifier)
                {
                    (read[index], claims[index]) = (read[index] with { Identifier = identifier }, null);
                }
            }
        }

        heldBack.AddRange(read.Where((_, index) => claims[index] is not null));
        return ([.. read.Where((_, index) => claims[index] is null)], changes);
    }

    private string? Name(Claim claim, Namesakes group, Evidence evidence, Arrival arrival, List<MarkChange> changes)
    {
        if (group.Twin(claim) is { } twin)
        {
            return claim.Identifier(twin);
        }

        var match = group.Match(claim, evidence, files);
        if (match is null && evidence != Evidence.None)
        {
            return null;
        }

        var mark = claim.Mark;
        var identifier = claim.Identifier(mark.Ordinal = group.Take(claim, match?.Ordinal));
        if (match is null || (match.Content, match.File) != (mark.Content, mark.File))
        {
            changes.Add(new MarkChange(mark, IsNew: match is null));
        }

        if (match is null && mark.Ordinal > 1 && claim.IsOwn)
        {
            run.Notes.Warn(
                $"{arrival.Whereabouts}: another record has the identifier \"{claim.Name}\" too, so this one is kept as \"{identifier}\".");
        }
        else if (evidence == Evidence.SameIdentifier)
        {
            run.Notes.Warn(
                $"{arrival.Whereabouts} replaces the record \"{identifier}\", which came from another file and had another title.");
        }

        lone[mark.Name] = mark;
        if (mark.Ordinal > 1 || group.StoredCount > 1)
        {
            shared[mark.Name] = group;
        }

        return identifier;
    }

    private async Task<Dictionary<long, Namesakes>> GroupsAsync(List<Claim> claims, CancellationToken cancellation)
    {
        if (claims.Count == 0)
        {
            return [];
        }

        var distinct = claims.DistinctBy(claim => claim.Mark.Name).ToList();
        var unknown = distinct.FindAll(claim => !lone.ContainsKey(claim.Mark.Name));
        var names = unknown.ConvertAll(claim => claim.Mark.Name);
        await using var db = intake.Store.Staff();
        var stored = (await db.Set<ImportMarkRow>().Where(mark => mark.SourceId == run.Source.Id && names.Contains(mark.Name))
            .OrderBy(mark => mark.Ordinal).ToListAsync(cancellation)).ToLookup(mark => mark.Name);
        var plain = unknown.Where(claim => !claim.IsDistinctive && !stored.Contains(claim.Mark.Name)).Select(claim => claim.Name);
        var unmarked = await intake.Writer.StatesAsync(run.Source.Id, plain, cancellation);
        return distinct.ToDictionary(claim => claim.Mark.Name, claim =>
        {
            if (shared.TryGetValue(claim.Mark.Name, out var group))
            {
                return group;
            }

            group = new Namesakes(lone.TryGetValue(claim.Mark.Name, out var earlier) ? [earlier] : [.. stored[claim.Mark.Name]]);
            if (earlier is not null)
            {
                group.Take(claim with { Mark = earlier }, earlier.Ordinal);
            }
            else if (unmarked.TryGetValue(claim.Name, out var state) && !state.IsDeleted)
            {
                group.ReserveFirst();
            }

            return group;
        });
    }
}
