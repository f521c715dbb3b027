using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// Gives identifiers to imported records, so that a record imported again is updated while two that only share a name are both kept.
/// docs/importing.md has the rules.
/// </summary>
/// <param name="paths">The full paths of the files that the arrivals are from.</param>
internal sealed class RecordNames(Intake intake, RunJournal run, Doubts doubts, IEnumerable<string> paths)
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
        var stored = new NamedRecords(intake.Store, run.Source.Id, cancellation);
        var marks = new MarkChanges();
        var groups = await GroupsAsync([.. requests.OfType<NameRequest>()], stored, cancellation);

        // The surest matches of the whole batch go first, so that a new record does not take the place of one that comes after it.
        foreach (var evidence in Enum.GetValues<Evidence>())
        {
            IEnumerable<string> Candidates(NameRequest request) =>
                groups[request.Mark.Name].Candidates(request, evidence, files).Select(mark => request.Identifier(mark.Ordinal));

            await stored.LoadAsync(requests.OfType<NameRequest>().SelectMany(Candidates));
            foreach (var (index, request) in requests.Index())
            {
                if (request is null)
                {
                    continue;
                }

                var group = groups[request.Mark.Name];
                var mustWait = mayWait && evidence >= Evidence.Alike && group.IsCrowded(request);
                if (!mustWait && await NameAsync(request, group, evidence, stored, marks) is { } arrival)
                {
                    arrivals[index] = arrival;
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

    private static bool IsAlike(NameRequest request, ImportMarkRow mark, HallmarkMatch found)
    {
        var sharesMore = request.IsOwn || mark.File == request.Mark.File || found.Year is Agreement.Same;
        var isRetitled = request.IsOwn && found is { Year: Agreement.Same, Creator: Agreement.Same };
        return found.HasNoDifference && (isRetitled || (found.Title is Agreement.Same && sharesMore));
    }

    /// <param name="record">Null if it is gone.</param>
    private static bool IsVersion(NameRequest request, ImportMarkRow mark, KnownRecord? record, Evidence evidence) => evidence switch
    {
        Evidence.None => record is null,
        Evidence.Alike => record is not null && record.Resembles(request.Hallmarks, found => IsAlike(request, mark, found)),
        _ => record is null
            || record.Row.Content.Original.AsSpan().SequenceEqual(request.Arrival.Original)
            || !record.IsAnotherThan(request.Hallmarks, sharesIdentifier: request.IsOwn),
    };

    /// <returns>Null where weaker evidence has to be tried.</returns>
    private async Task<Arrival?> NameAsync(NameRequest request, Namesakes group, Evidence evidence, NamedRecords stored, MarkChanges marks)
    {
        if (group.Twin(request) is { } twin)
        {
            return request.Arrival with { Identifier = request.Identifier(twin) };
        }

        if (evidence is Evidence.None && await RivalAsync(request, group, stored) is { } rival)
        {
            return doubts.Updates ? Take(request, group, rival, evidence, marks) : await DoubtedAsync(request, rival, stored);
        }

        foreach (var mark in group.Candidates(request, evidence, files))
        {
            var record = await stored.FindAsync(request.Identifier(mark.Ordinal));
            if (IsVersion(request, mark, record, evidence))
            {
                return Take(request, group, mark, record is null ? Evidence.None : evidence, marks);
            }
        }

        return evidence is Evidence.None ? await TakeNewAsync(request, group, stored, marks) : null;
    }

    /// <summary>The record that it would replace, were that not plainly another thing.</summary>
    private async Task<ImportMarkRow?> RivalAsync(NameRequest request, Namesakes group, NamedRecords stored)
    {
        // In a file that holds several records of one name, one more is no surprise.
        if (doubts.Adds || group.IsCrowded(request))
        {
            return null;
        }

        Evidence[] kinds = [Evidence.SameBytes, Evidence.SameTitle, Evidence.SameFile, Evidence.SameIdentifier];
        foreach (var mark in kinds.SelectMany(evidence => group.Candidates(request, evidence, files)))
        {
            if (await stored.FindAsync(request.Identifier(mark.Ordinal)) is not null)
            {
                return mark;
            }
        }

        return null;
    }

    private async Task<Arrival> DoubtedAsync(NameRequest request, ImportMarkRow rival, NamedRecords stored)
    {
        var record = (await stored.FindAsync(request.Identifier(rival.Ordinal)))!;
        return request.IsOwn
            ? doubts.SharesIdentifier(request.Arrival, request.Hallmarks, request.Name, record.Hallmarks)
            : doubts.SharesName(request.Arrival, request.Hallmarks, "file name", record.Hallmarks);
    }

    private async Task<Arrival> TakeNewAsync(NameRequest request, Namesakes group, NamedRecords stored, MarkChanges marks)
    {
        // Somebody may have given a record the very name that would be made.
        while (request.IsOwn && group.NextOrdinal > 1 && await stored.FindAsync(request.Identifier(group.NextOrdinal)) is not null)
        {
            group.NextOrdinal++;
        }

        return Take(request, group, match: null, Evidence.None, marks);
    }

    private Arrival Take(NameRequest request, Namesakes group, ImportMarkRow? match, Evidence evidence, MarkChanges marks)
    {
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

        return request.Arrival with { Identifier = identifier };
    }

    private async Task<Dictionary<long, Namesakes>> GroupsAsync(
        List<NameRequest> requests, NamedRecords stored, CancellationToken cancellation)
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
        var withFirst = marks.Where(mark => mark.Ordinal == 1).Select(mark => mark.Name).ToHashSet();
        var unmarked = unknown.FindAll(request => !withFirst.Contains(request.Mark.Name));
        await stored.LoadAsync(unmarked.Select(request => request.Name));
        foreach (var request in unmarked)
        {
            if (await stored.FindAsync(request.Name) is { } record)
            {
                marks.Add(MarkChanges.StandIn(request, record));
            }
        }

        var byName = marks.ToLookup(mark => mark.Name);
        return distinct.ToDictionary(request => request.Mark.Name, request => GroupOf(request, byName));
    }

    private Namesakes GroupOf(NameRequest request, ILookup<long, ImportMarkRow> stored)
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

        return new Namesakes([.. stored[request.Mark.Name]]);
    }
}
