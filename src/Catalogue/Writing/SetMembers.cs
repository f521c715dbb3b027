using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Moves re-stamped records to their new place in each of their sets and those sets' ancestors.</summary>
internal sealed class SetMembers(LedgerTurn turn)
{
    private readonly List<(string Spec, long Stamp)> left = [];
    private readonly List<(string Spec, long Stamp, long RecordId)> joined = [];
    private readonly Dictionary<string, string[]> lineages = [];

    public void Leave(RecordRow record)
    {
        if (record.Stamp is { } stamp)
        {
            left.AddRange(Lineage(record.Sets).Select(spec => (spec, stamp)));
        }
    }

    public void Join(RecordRow record) => joined.AddRange(Lineage(record.Sets).Select(spec => (spec, record.Version, record.Id)));

    /// <summary>Deletes the old places, and returns the rows to insert.</summary>
    public async Task<List<object>> ReplaceAsync(CancellationToken cancellation)
    {
        var rows = new List<object>();
        var ids = new Dictionary<string, long>();
        foreach (var specs in lineages.Values.SelectMany(specs => specs).Distinct().InPieces())
        {
            var known = await turn.Db.Set<SetRow>().Where(row => specs.Contains(row.Spec)).ToDictionaryAsync(row => row.Spec, cancellation);
            foreach (var spec in specs)
            {
                if (!known.TryGetValue(spec, out var set))
                {
                    rows.Add(set = new SetRow { Id = turn.NextId(), Spec = spec });
                }

                ids[spec] = set.Id;
            }
        }

        foreach (var set in left.GroupBy(member => ids[member.Spec], member => member.Stamp))
        {
            await turn.ExecuteForAsync(
                set, stamps => $"DELETE FROM \"SetMembers\" WHERE \"SetId\" = {set.Key} AND \"Stamp\" IN ({stamps})", cancellation);
        }

        rows.AddRange(joined.Select(
            member => new SetMemberRow { SetId = ids[member.Spec], Stamp = member.Stamp, RecordId = member.RecordId }));
        return rows;
    }

    private string[] Lineage(string sets) =>
        lineages.TryGetValue(sets, out var specs)
            ? specs
            : lineages[sets] = [.. sets.Split(' ').SelectMany(SetSpecs.AndAncestors).Distinct()];
}
