using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// Gives identifiers to imported records, so that a record imported again is updated while two that only share a name are both kept.
/// docs/harvesting.md has the rules.
/// </summary>
/// <param name="paths">The full paths of the files that the arrivals are from.</param>
internal sealed class RecordNames(Intake intake, RunJournal run, IEnumerable<string> paths)
{
    private const int MostHeldBack = 2000;

    private readonly HashSet<long> files = [.. paths.Select(NameRequest.Hash)];

    // Nearly every name is asked for once, and for those only the mark is remembered, which keeps a large import small in memory.
    private readonly Dictionary<long, ImportMarkRow> lone = [];
    private readonly Dictionary<long, Namesakes> shared = [];
    private readonly List<Arrival> heldBack = [];

    /// <summary>Reads and names the arrivals that have no identifier. Some may be held back, and come with a later batch.</summary>
    public async IAsyncEnumerable<ArrivalBatch> NameAsync(
        IAsyncEnumerable<List<Arrival>> batches, [EnumeratorCancellation] CancellationToken cancellation)
    {
        // The empty batch at the end brings out whatever is still held back.
        await foreach (var batch in batches.Append([]).WithCancellation(cancellation))
        {
            var mayWait = batch.Count > 0 && heldBack.Count < MostHeldBack;
            if (!mayWait)
            {
                batch.InsertRange(0, heldBack);
                heldBack.Clear();
            }

            var named = await NameAsync([.. batch], mayWait, cancellation);
            if (named.Arrivals.Count > 0)
            {
                yield return named;
            }
        }
    }

    private async Task<ArrivalBatch> NameAsync(Arrival[] arrivals, bool mayWait, CancellationToken cancellation)
    {
        var requests = ReadUnnamed(arrivals, cancellation);
        var groups = await GroupsAsync([.. requests.OfType<NameRequest>()], cancellation);
        var marks = new MarkChanges();

        // The surest matches of the whole batch go first, so that a new record does not take the place of one that comes after it.
        foreach (var evidence in Enum.GetValues<Evidence>())
        {
            foreach (var (index, request) in requests.Index())
            {
                if (request is null)
                {
                    continue;
                }

                var group = groups[request.Mark.Name];
                var mustWait = mayWait && evidence >= Evidence.SameFile && group.IsCrowded(request);
                if (!mustWait && Name(request, group, evidence, marks) is { } identifier)
                {
                    arrivals[index] = arrivals[index] with { Identifier = identifier };
                    requests[index] = null;
                }
            }
        }

        heldBack.AddRange(arrivals.Where((_, index) => requests[index] is not null));
        var named = arrivals.Where((_, index) => requests[index] is null).ToList();
        return new ArrivalBatch(named) { SaveAsync = turn => marks.SaveAsync(turn, cancellation) };
    }

    /// <summary>Crosswalks those that have no identifier, in place.</summary>
    /// <returns>For each arrival the name that it asks for, if it needs one.</returns>
    private NameRequest?[] ReadUnnamed(Arrival[] arrivals, CancellationToken cancellation)
    {
        var requests = new NameRequest?[arrivals.Length];
        Parallel.For(0, arrivals.Length, ArrivalReader.Cores(cancellation), index =>
        {
            if (arrivals[index].Identifier.Length == 0)
            {
                arrivals[index] = run.Reader.Read(arrivals[index]);
                requests[index] = NameRequest.Of(arrivals[index], run.Source.Id);
            }
        });
        return requests;
    }

    /// <returns>Null where weaker evidence has to be tried.</returns>
    private string? Name(NameRequest request, Namesakes group, Evidence evidence, MarkChanges marks)
    {
        if (group.Twin(request) is { } twin)
        {
            return request.Identifier(twin);
        }

        var match = group.Match(request, evidence, files);
        if (match is null && evidence != Evidence.None)
        {
            return null;
        }

        var mark = request.Mark;
        mark.Ordinal = group.Take(mark, match?.Ordinal);
        marks.Add(mark, replaced: match);
        lone[mark.Name] = mark;
        if (mark.Ordinal > 1 || group.StoredCount > 1)
        {
            shared[mark.Name] = group;
        }

        var identifier = request.Identifier(mark.Ordinal);
        var where = request.Arrival.Whereabouts;
        if (match is null && mark.Ordinal > 1 && request.IsOwn)
        {
            run.Notes.Warn($"{where}: another record has the identifier \"{request.Name}\" too, so this one is kept as \"{identifier}\".");
        }
        else if (evidence == Evidence.SameIdentifier)
        {
            run.Notes.Warn($"{where} replaces the record \"{identifier}\", which came from another file and had another title.");
        }

        return identifier;
    }

    private async Task<Dictionary<long, Namesakes>> GroupsAsync(List<NameRequest> requests, CancellationToken cancellation)
    {
        if (requests.Count == 0)
        {
            return [];
        }

        var distinct = requests.DistinctBy(request => request.Mark.Name).ToList();
        var unknown = distinct.FindAll(request => !lone.ContainsKey(request.Mark.Name));
        var names = unknown.ConvertAll(request => request.Mark.Name);
        await using var db = intake.Store.Staff();
        var marks = await db.Set<ImportMarkRow>().Where(mark => mark.SourceId == run.Source.Id && names.Contains(mark.Name))
            .OrderBy(mark => mark.Ordinal)
            .ToListAsync(cancellation);
        var stored = marks.ToLookup(mark => mark.Name);
        var plain = unknown.Where(request => !request.IsDistinctive && !stored.Contains(request.Mark.Name)).Select(request => request.Name);
        var unmarked = await intake.Writer.StatesAsync(run.Source.Id, plain, cancellation);
        return distinct.ToDictionary(request => request.Mark.Name, request => GroupOf(request, stored, unmarked));
    }

    private Namesakes GroupOf(NameRequest request, ILookup<long, ImportMarkRow> stored, Dictionary<string, RecordState> unmarked)
    {
        if (shared.TryGetValue(request.Mark.Name, out var group))
        {
            return group;
        }

        if (lone.TryGetValue(request.Mark.Name, out var earlier))
        {
            group = new Namesakes([earlier]);
            group.Take(earlier, earlier.Ordinal);
            return group;
        }

        group = new Namesakes([.. stored[request.Mark.Name]]);
        if (unmarked.TryGetValue(request.Name, out var state) && !state.IsDeleted)
        {
            group.ReserveFirst();
        }

        return group;
    }

    private sealed class MarkChanges
    {
        private readonly List<ImportMarkRow> added = [];
        private readonly List<ImportMarkRow> changed = [];

        public void Add(ImportMarkRow mark, ImportMarkRow? replaced)
        {
            if (replaced is null)
            {
                added.Add(mark);
            }
            else if (replaced.Content != mark.Content || replaced.File != mark.File)
            {
                changed.Add(mark);
            }
        }

        public async Task SaveAsync(LedgerTurn turn, CancellationToken cancellation)
        {
            await turn.InsertAsync(added, cancellation);
            turn.Db.UpdateRange(changed);
        }
    }
}
