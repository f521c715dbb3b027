using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Moves newly published records to their new place in each of their sets and those sets' ancestors.</summary>
internal sealed class SetMembers(LedgerTurn turn)
{
    private readonly List<(string Spec, long Sequence)> left = [];
    private readonly List<(string Spec, long Sequence, long RecordId)> joined = [];
    private readonly Dictionary<string, string[]> withAncestors = [];

    /// <summary>Publishes the record's last change, which moves it to the end of every list that harvesters read.</summary>
    public void Publish(RecordRow record, Publication publication)
    {
        if (record.Stamp is { } sequence)
        {
            left.AddRange(WithAncestors(record.Sets).Select(spec => (spec, sequence)));
        }

        record.PublishedHash = publication.Hash;
        record.Sets = publication.Sets;
        record.Stamp = record.Version;
        record.FirstStamp ??= record.Version;
        record.Datestamp = turn.Now;
        joined.AddRange(WithAncestors(record.Sets).Select(spec => (spec, record.Version, record.Id)));
    }

    /// <summary>Deletes the old places, and returns the rows to insert.</summary>
    public async Task<List<object>> ReplaceAsync(CancellationToken cancellation)
    {
        var rows = new List<object>();
        var ids = new Dictionary<string, long>();
        foreach (var specs in withAncestors.Values.SelectMany(specs => specs).Distinct().InPieces())
        {
            var known = await turn.Db.Set<SetRow>().Where(row => specs.Contains(row.Spec)).ToDictionaryAsync(row => row.Spec, cancellation);
            foreach (var spec in specs)
            {
                if (!known.TryGetValue(spec, out var set))
                {
                    set = new SetRow { Id = turn.NextId(), Spec = spec };
                    rows.Add(set);
                }

                ids[spec] = set.Id;
            }
        }

        foreach (var set in left.GroupBy(member => ids[member.Spec], member => member.Sequence))
        {
            await turn.ExecuteForAsync(
                set, some => $"DELETE FROM \"SetMembers\" WHERE \"SetId\" = {set.Key} AND \"Stamp\" IN ({some})", cancellation);
        }

        rows.AddRange(joined.Select(
            member => new SetMemberRow { SetId = ids[member.Spec], Stamp = member.Sequence, RecordId = member.RecordId }));
        return rows;
    }

    private string[] WithAncestors(string sets)
    {
        if (!withAncestors.TryGetValue(sets, out var specs))
        {
            specs = [.. sets.Split(' ').SelectMany(SetSpecs.AndAncestors).Distinct()];
            withAncestors[sets] = specs;
        }

        return specs;
    }
}
