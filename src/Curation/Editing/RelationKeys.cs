using System.Security.Cryptography;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>A relation names its target by key, or a work by its record's identifier. See also <see cref="SourcedName"/>.</summary>
internal static class RelationKeys
{
    public static string NewKey(EntityKind kind) => $"{kind.XmlName()}-{RandomNumberGenerator.GetHexString(12, lowercase: true)}";

    /// <summary>The name under which a relation in the given source finds the entity. One that has none is given a key.</summary>
    public static async Task<string> ForAsync(Edit edit, long entityId, int sourceId)
    {
        var row = await edit.FindAsync(entityId) ?? throw new FieldException("Target", new MissingEntityException(entityId).Message);
        if (row.SourceId == sourceId)
        {
            return await WithinSourceAsync(edit, row);
        }

        // Its source knows an agent or a collection by its name, and a key would be a correction of every record that mentions it.
        var name = row is AgentRow or CollectionRow && row.Key is null ? row.GetHeading() : await WithinSourceAsync(edit, row);
        return new SourcedName(row.Source!.Name, name).ToString();
    }

    /// <summary>Whether a relation finds the entity by its key, and so would lose it with another.</summary>
    public static Task<bool> IsInUseAsync(Edit edit, EntityRow row)
    {
        var sourced = new SourcedName(row.Source!.Name, row.Key ?? "").ToString();
        return edit.Db.Set<RelationRow>().Where(relation => relation.TargetId == row.Id)
            .AnyAsync(relation => relation.TargetKey == row.Key || relation.TargetKey == sourced, edit.Cancellation);
    }

    /// <summary>Whether anything else in the row's source has the key.</summary>
    public static Task<bool> IsTakenAsync(Edit edit, string key, EntityRow row) => edit.Db.Set<EntityRow>()
        .AnyAsync(other => other.Key == key && other.SourceId == row.SourceId && other.Id != row.Id, edit.Cancellation);

    private static async Task<string> WithinSourceAsync(Edit edit, EntityRow row)
    {
        var entityId = row.Id;
        if (row.Key is { } key && !await IsTakenAsync(edit, key, row))
        {
            return key;
        }

        if (row is WorkRow)
        {
            return await edit.Db.Set<RecordRow>().Where(record => record.Id == entityId).Select(record => record.Identifier)
                .SingleAsync(edit.Cancellation);
        }

        var target = (await edit.EntityAsync(entityId)).Entity;
        if (row.Key is not null)
        {
            throw new FieldException(
                "Target", $"The target shares its key \"{row.Key}\" with another entity. Give it a key of its own first.");
        }

        target.Key ??= NewKey(target.Kind);
        return target.Key;
    }
}
