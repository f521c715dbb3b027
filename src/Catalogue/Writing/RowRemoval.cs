namespace Filmgate.Catalogue;

/// <summary>Deletes the rows that records' previous documents were laid out as.</summary>
internal sealed class RowRemoval(LedgerTurn turn)
{
    /// <summary>Children before parents.</summary>
    private static readonly string[] EntityTables =
        ["Relations", "Credits", "Events", "Items", "Manifestations", "Variants", "Components", "Works", "Entities"];

    private readonly List<long> recordIds = [];
    private readonly List<long> ownIds = [];
    private readonly HashSet<long> sharedIds = [];
    private readonly HashSet<long> describedIds = [];

    /// <summary>Those that hold nothing but what documents are laid out as. Entities has agents and collections too.</summary>
    public static IEnumerable<string> LaidOutTables => [.. StatementTables.Names, "Memberships", .. EntityTables.Except(["Entities"])];

    /// <summary>The agents and collections that those documents mentioned.</summary>
    public IReadOnlyCollection<long> SharedIds => sharedIds;

    public void Add(long recordId, RecordDocument previous)
    {
        recordIds.Add(recordId);
        foreach (var entity in previous.Root.AndDescendants())
        {
            if (!entity.Kind.IsShared())
            {
                ownIds.Add(entity.Id);
                continue;
            }

            sharedIds.Add(entity.Id);
            if (entity == previous.Root || entity.Statements.Count > (entity.Heading() is null ? 0 : 1))
            {
                describedIds.Add(entity.Id);
            }
        }
    }

    public async Task ApplyAsync(CancellationToken cancellation)
    {
        var records = string.Join(',', recordIds);
        foreach (var table in StatementTables.Names)
        {
            await turn.ExecuteForAsync(ownIds, ids => $"DELETE FROM \"{table}\" WHERE \"EntityId\" IN ({ids})", cancellation);
            await turn.ExecuteForAsync(
                describedIds,
                ids => $"DELETE FROM \"{table}\" WHERE \"EntityId\" IN ({ids}) AND \"RecordId\" IN ({records})",
                cancellation);
        }

        await turn.ExecuteForAsync(ownIds, ids => $"DELETE FROM \"Memberships\" WHERE \"EntityId\" IN ({ids})", cancellation);
        await turn.ExecuteForAsync(
            ownIds, ids => $"UPDATE \"Relations\" SET \"TargetId\" = NULL WHERE \"TargetId\" IN ({ids})", cancellation);
        foreach (var table in EntityTables)
        {
            await turn.ExecuteForAsync(ownIds, ids => $"DELETE FROM \"{table}\" WHERE \"Id\" IN ({ids})", cancellation);
        }
    }
}
