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
        if (row is not (AgentRow or CollectionRow))
        {
            return null;
        }

        return await SharedDraft.GatherAsync(db, row, ids => StoredRecord.LoadAsync(db, [.. ids], cancellation), cancellation);
    }

    /// <param name="expectedVersion">From <see cref="SharedDraft.Version"/>; null to change whatever is there.</param>
    public Task ChangeAsync(
        long id, long? expectedVersion, Action<Entity> change, string actor, CancellationToken cancellation) => editor.EditAsync(
        actor,
        async edit =>
        {
            var draft = await OpenAsync(edit, id, expectedVersion);
            change(draft.Entity);
            return await edit.SaveAsync();
        },
        cancellation);

    /// <inheritdoc cref="DeleteAsync(Edit, long, long?)"/>
    public Task DeleteAsync(long id, long? expectedVersion, string actor, CancellationToken cancellation) => editor.EditAsync(
        actor,
        async edit =>
        {
            await DeleteAsync(edit, id, expectedVersion);
            return id;
        },
        cancellation);

    /// <summary>Deletes a collection, whose members stay, or an agent that nothing credits.</summary>
    /// <exception cref="EntityInUseException">The agent is still credited.</exception>
    public static async Task DeleteAsync(Edit edit, long id, long? expectedVersion)
    {
        var draft = await OpenAsync(edit, id, expectedVersion);
        var credits = await edit.Db.Set<CreditRow>().CountAsync(credit => credit.AgentId == id, edit.Cancellation);
        if (credits > 0)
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
        await SharedEntityWriter.DeleteAsync(edit.Turn, id, edit.Cancellation);
    }

    private static async Task<SharedDraft> OpenAsync(Edit edit, long id, long? expectedVersion)
    {
        var row = await edit.FindAsync(id);
        if (row is not (AgentRow or CollectionRow))
        {
            throw new MissingEntityException(id);
        }

        var draft = await edit.SharedAsync(row);
        if (expectedVersion is not null && expectedVersion != draft.Version)
        {
            throw new EditConflictException($"\"{draft.Entity.DisplayTitle()}\"");
        }

        return draft;
    }
}
