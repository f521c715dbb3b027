using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>What goes into a merged work beside its members' records.</summary>
internal sealed record MergeInputs(
    IReadOnlyList<LeadingChoice> Choices, IReadOnlyList<EventDecision> EventDecisions, IReadOnlyList<ForeignCarrier> Carriers)
{
    public static MergeInputs None { get; } = new([], [], []);
}

/// <summary>The <see cref="MergeInputs"/> of many works, read at once.</summary>
internal sealed class WorkMerging(
    ILookup<long, LeadingChoice> choices, ILookup<long, EventDecision> decisions, ILookup<long, ForeignCarrier> carriers)
{
    /// <summary>A work that is on more carriers of other records than this shows the rest only as relations.</summary>
    private const int MostCarriers = 200;

    /// <summary>With the shared carriers as matching last saw them, which is when it dated the works.</summary>
    /// <param name="groups">The work ids of each.</param>
    public static async Task<WorkMerging> LoadAsync(
        CatalogueContext db, IReadOnlyCollection<IReadOnlyList<long>> groups, CancellationToken cancellation)
    {
        var stored = db.Set<SharedCarrier>();
        var ids = await stored.AnyAsync(cancellation) ? groups.SelectMany(members => members) : [];
        var shared = await Lookups.ForAsync(ids, some => stored.Where(row => some.Contains(row.WorkId)), cancellation);
        var linked = groups.Where(members => members.Count > 1).SelectMany(members => members);
        return await LoadAsync(db, [.. linked], shared, cancellation);
    }

    /// <summary>One work, as it is at this moment.</summary>
    public static async Task<MergeInputs> InputsAsync(CatalogueContext db, List<WorkMember> members, CancellationToken cancellation)
    {
        var contents = members.SelectMany(member => member.Document.Root.AndDescendants())
            .Where(entity => entity.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Part);
        var shared = await SharedCarriers.AtAsync(db, [.. contents.Select(entity => entity.Id)], cancellation);
        var ids = members.ConvertAll(member => member.WorkId);
        var merging = await LoadAsync(db, ids.Count > 1 ? ids : [], shared, cancellation);
        return merging.InputsOf(ids);
    }

    public MergeInputs InputsOf(List<long> memberIds)
    {
        if (choices.Count + decisions.Count + carriers.Count == 0)
        {
            return MergeInputs.None;
        }

        var foreign = memberIds.SelectMany(id => carriers[id]).Where(carrier => !memberIds.Contains(carrier.Carrier.Root.Id));
        return new([.. memberIds.SelectMany(id => choices[id])], [.. memberIds.SelectMany(id => decisions[id])], [.. foreign]);
    }

    /// <summary>The catalogue XML of the work that has these members. A record that stands alone is not even read.</summary>
    public byte[] Xml(List<PublicRecord> members)
    {
        if (members is [var only] && !carriers.Contains(only.Id))
        {
            return only.Xml;
        }

        var inputs = InputsOf(members.ConvertAll(member => member.Id));
        return CatalogueXml.Write(new MergedWork(members.ConvertAll(WorkMember.Of), inputs).Document);
    }

    private static async Task<WorkMerging> LoadAsync(
        CatalogueContext db, List<long> linkedIds, List<SharedCarrier> shared, CancellationToken cancellation)
    {
        var choices = await Lookups.ForAsync(
            linkedIds, some => db.Set<LeadingChoice>().Where(row => some.Contains(row.WorkId)), cancellation);
        var decisions = await Lookups.ForAsync(
            linkedIds, some => db.Set<EventDecision>().Where(row => some.Contains(row.RecordId)), cancellation);

        var wanted = shared.OrderBy(row => row.CarrierId).ThenBy(row => row.ContentId).GroupBy(row => row.WorkId)
            .SelectMany(ofWork => ofWork.Take(MostCarriers)).ToList();
        var trees = new EntityTrees(db);
        var nodes = await trees.FindAsync(wanted.ConvertAll(row => row.CarrierId), cancellation);
        var records = await trees.RecordsAsync(wanted.ConvertAll(row => row.RecordId), cancellation);
        var carriers =
            from row in wanted
            join node in nodes on row.CarrierId equals node.Entity.Id
            select (row.WorkId, Carrier: new ForeignCarrier(node, records[row.RecordId].Source, row.ContentId));
        return new(
            choices.ToLookup(choice => choice.WorkId),
            decisions.ToLookup(decision => decision.RecordId),
            carriers.ToLookup(found => found.WorkId, found => found.Carrier));
    }
}
