using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>
/// Changes an agent or a collection in every record that mentions it. A new one is a record; see <see cref="RecordEditor.CreateAsync"/>.
/// </summary>
internal sealed class SharedEditor(CatalogueStore store, RecordEditor editor)
{
    /// <summary>Null unless the id is that of an agent or a collection.</summary>
    public async Task<SharedDraft?> LoadAsync(long id, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var row = await db.Set<EntityRow>().Include(row => row.Source).SingleOrDefaultAsync(row => row.Id == id, cancellation);
        return row is AgentRow or CollectionRow
            ? await SharedDraft.GatherAsync(db, row, ids => StoredRecord.LoadAsync(db, [.. ids], cancellation), cancellation)
            : null;
    }

    /// <param name="expectedVersion">From <see cref="SharedDraft.Version"/>; null to change whatever is there.</param>
    public Task ChangeAsync(
        long id, long? expectedVersion, Action<Entity> change, string actor, CancellationToken cancellation) => editor.EditAsync(
        actor,
        async edit =>
        {
            change((await OpenAsync(edit, id, expectedVersion)).Entity);
            return await edit.SaveAsync();
        },
        cancellation);

    /// <inheritdoc cref="DeleteAsync(Edit, long, long?)"/>
    public Task DeleteAsync(long id, long? expectedVersion, string actor, CancellationToken cancellation) =>
        editor.EditAsync(actor, edit => DeleteAsync(edit, id, expectedVersion), cancellation);

    /// <summary>Deletes a collection, whose members stay, or an agent that nothing credits.</summary>
    /// <exception cref="EntityInUseException">The agent is still credited.</exception>
    public static async Task<int> DeleteAsync(Edit edit, long id, long? expectedVersion)
    {
        var (db, cancellation) = (edit.Db, edit.Cancellation);
        var draft = await OpenAsync(edit, id, expectedVersion);
        if (await db.Set<CreditRow>().CountAsync(credit => credit.AgentId == id, cancellation) is > 0 and var credits)
        {
            var counted = credits == 1 ? "1 credit" : FormattableString.Invariant($"{credits:N0} credits");
            throw new EntityInUseException($"{draft.Entity.DisplayTitle()} still has {counted}. Remove or change them first.");
        }

        if (draft.RecordId is { } recordId)
        {
            await edit.DeleteAsync(await edit.OpenAsync(recordId));
        }

        var row = (await edit.FindAsync(id))!;
        await Mentions.RewriteAsync(edit, row, document => document.Remove(id));
        await db.Set<RelationRow>().AsTracking().Where(relation => relation.TargetId == id)
            .ForEachAsync(relation => relation.TargetId = null, cancellation);
        db.Entry(row).State = EntityState.Deleted;
        return await db.SaveChangesAsync(cancellation);
    }

    private static async Task<SharedDraft> OpenAsync(Edit edit, long id, long? expectedVersion)
    {
        var draft = await edit.FindAsync(id) is { } row and (AgentRow or CollectionRow)
            ? await edit.SharedAsync(row)
            : throw new MissingEntityException(id);
        return !draft.IsEditable ? throw new ReadOnlyRecordException(draft.Source.Name)
            : (expectedVersion ?? draft.Version) != draft.Version ? throw new EditConflictException($"\"{draft.Entity.DisplayTitle()}\"")
            : draft;
    }
}
