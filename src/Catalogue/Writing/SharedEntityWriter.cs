using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// The changes to an agent or a collection that no record can make. Writing a record never changes such an entity's key, lets no private
/// mention rename it, and never deletes it. The caller writes the records that mention the entity in the same turn.
/// </summary>
public static class SharedEntityWriter
{
    /// <summary>Comes before the records, so that a relation that waits for the new key finds it when they are written.</summary>
    public static async Task RenameAsync(
        LedgerTurn turn, long id, string heading, string? type, string? key, CancellationToken cancellation)
    {
        var row = await TrackAsync(turn, id, cancellation);
        row.Type = type;
        row.Key = key;
        row.SetHeading(heading);
        await turn.Db.SaveChangesAsync(cancellation);
        turn.Db.Entry(row).State = EntityState.Detached;
    }

    /// <summary>Comes after the records, when none mentions the entity any more. Relations to it wait for another target.</summary>
    public static async Task DeleteAsync(LedgerTurn turn, long id, CancellationToken cancellation)
    {
        var incoming = turn.Db.Set<RelationRow>().AsTracking().Where(relation => relation.TargetId == id);
        await incoming.ForEachAsync(relation => relation.TargetId = null, cancellation);
        await turn.Db.Set<NameDecisionRow>().Where(decision => decision.EntityId == id).ExecuteDeleteAsync(cancellation);
        turn.Db.Remove(await TrackAsync(turn, id, cancellation));
        await turn.Db.SaveChangesAsync(cancellation);
    }

    private static async Task<EntityRow> TrackAsync(LedgerTurn turn, long id, CancellationToken cancellation)
    {
        var row = await turn.Db.Set<EntityRow>().AsTracking().SingleAsync(row => row.Id == id, cancellation);
        if (row is not (AgentRow or CollectionRow))
        {
            throw new ArgumentException($"Entity {id} is a {row.Kind}, which only its record can change.", nameof(id));
        }

        return row;
    }
}
