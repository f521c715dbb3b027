using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Puts together all the descriptions of a work, an agent or an event that a context may see.</summary>
internal sealed class MergedEntities(CatalogueContext db)
{
    private readonly Federation federation = new(db);

    /// <summary>Each member's id is that of its entity, which is the root of its document. Null if there is no such entity.</summary>
    public async Task<MergedWork?> FindAsync(long id, CancellationToken cancellation)
    {
        var members = (await federation.MembersAsync(id, cancellation)).ConvertAll(MemberOf);
        if (members.Count == 0)
        {
            return null;
        }

        var isWork = members[0].Document.Root.Kind is EntityKind.Work;
        return new MergedWork(members, isWork ? await WorkMerging.InputsAsync(db, members, cancellation) : MergeInputs.None);
    }

    /// <summary>The entity and everything that any source describes it by, parents first. Null if there is no such entity.</summary>
    public async Task<List<TreeNode>?> CharacteristicTreeAsync(long id, Slice slice, CancellationToken cancellation) =>
        await FindAsync(id, cancellation) is { } merged ? slice.Of(WorkGraph.TreeOf(merged.Document.Root)) : null;

    private WorkMember MemberOf(EntityInTree node)
    {
        var record = federation.Trees.RecordOf(node);
        return new WorkMember(node.Entity.Id, record?.Source ?? "", Identifier: "", new RecordDocument(node.Entity))
        {
            IsHarvested = record is { IsHarvested: true },
        };
    }
}
