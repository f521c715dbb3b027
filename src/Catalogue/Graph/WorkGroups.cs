using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>The records of one work that the context may see, oldest first, and what it is listed by.</summary>
internal sealed record WorkGroup(List<SourceRecord> Members, LeadingValue? Title, LeadingValue? Date)
{
    public long Id => Members[0].Id;

    public string DisplayTitle => Title?.Value ?? Members[0].Root.DisplayTitle();

    public int? Year => YearSpan.FromEdtf(Date?.Statement.Code)?.From;

    /// <summary>Makes a copy of one member's work go by the title and year of the group.</summary>
    public void Lead(Entity work)
    {
        foreach (var leading in new[] { Title, Date }.OfType<LeadingValue>().Where(leading => !leading.LeadsIn(work)))
        {
            work.Statements.Insert(0, leading.Outranking);
        }
    }
}

/// <summary>Reads the groups that matching has made. It remembers them, so it serves one request.</summary>
internal sealed class WorkGroups(CatalogueContext db, EntityTrees trees)
{
    private readonly Dictionary<long, WorkGroup?> known = [];

    /// <summary>Null for a work that is linked to no other.</summary>
    public async Task<WorkGroup?> OfAsync(long workId, CancellationToken cancellation) =>
        (await OfAsync([workId], cancellation)).GetValueOrDefault(workId);

    /// <summary>By work id, for those that are linked to others.</summary>
    public async Task<Dictionary<long, WorkGroup>> OfAsync(IReadOnlyCollection<long> workIds, CancellationToken cancellation)
    {
        foreach (var some in workIds.Distinct().Where(id => !known.ContainsKey(id)).ToList().InPieces())
        {
            some.ForEach(id => known.TryAdd(id, null));
            await ReadAsync(some, cancellation);
        }

        return workIds.Distinct().Where(id => known[id] is not null).ToDictionary(id => id, id => known[id]!);
    }

    private async Task ReadAsync(List<long> workIds, CancellationToken cancellation)
    {
        var matched = db.Set<MatchedWork>();
        var heads = matched.Where(row => workIds.Contains(row.WorkId)).Select(row => (long?)(row.JoinedTo ?? row.WorkId));
        var joined = await matched.Where(row => row.JoinedTo != null && heads.Contains(row.JoinedTo))
            .Select(row => new { Head = row.JoinedTo!.Value, row.WorkId }).ToListAsync(cancellation);
        if (joined.Count == 0)
        {
            return;
        }

        var groups = joined.GroupBy(row => row.Head, (head, rows) => rows.Select(row => row.WorkId).Append(head).Order().ToList()).ToList();
        var all = groups.SelectMany(ids => ids).ToList();
        var records = await trees.RecordsAsync(all, cancellation);
        var choices = await db.Set<LeadingChoice>().Where(row => EF.Parameter(all).Contains(row.WorkId)).ToListAsync(cancellation);
        foreach (var ids in groups)
        {
            var members = ids.Where(records.ContainsKey).Select(id => records[id]).ToList();
            members.RemoveAll(member => member.Root.Kind is not EntityKind.Work);
            if (members.Count > 0)
            {
                var group = new WorkGroup(members, Leading.Of(Field.Title, members, choices), Leading.Of(Field.Date, members, choices));
                ids.ForEach(id => known[id] = group);
            }
        }
    }
}
