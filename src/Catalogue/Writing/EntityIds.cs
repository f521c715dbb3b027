namespace Filmgate.Catalogue;

/// <summary>
/// Gives a record's own entities their ids. Each keeps the id of its counterpart in the record's previous document: the one with
/// the same key, else the sibling that looks the same, else the next free sibling that is not plainly something else.
/// </summary>
internal sealed class EntityIds(LedgerTurn turn, RecordDocument? previous, bool keepsIds)
{
    private readonly Dictionary<Entity, Entity> counterparts = [];
    private readonly HashSet<Entity> taken = [];

    /// <summary>Agents and collections must have their ids already.</summary>
    public void Assign(RecordDocument document, long recordId)
    {
        if (previous is not null)
        {
            var olds = Own(previous).ToList();
            var news = Own(document).ToList();
            Pair(news, olds, entity => keepsIds && entity.Id != 0 ? (entity.Kind, entity.Id) : null);
            if (!keepsIds)
            {
                Pair(news, olds, entity => entity.Key is null ? null : (entity.Kind, entity.Key));
            }
        }

        if (!document.Root.Kind.IsShared())
        {
            document.Root.Id = recordId;
        }

        AssignChildren(document.Root, previous?.Root);
    }

    private static IEnumerable<Entity> Own(RecordDocument document) =>
        document.Root.AndDescendants().Skip(1).Where(entity => !entity.Kind.IsShared());

    private void AssignChildren(Entity parent, Entity? old)
    {
        if (old is not null && !keepsIds)
        {
            var news = parent.Children.Where(child => !child.Kind.IsShared()).ToList();
            Pair(news, old.Children, entity => (entity.Kind, Look(entity)));
            Pair(news, old.Children, entity => IdentifierOf(entity) is { } identifier ? (entity.Kind, identifier) : null);
            PairLeftovers(news, old.Children);
        }

        foreach (var child in parent.Children)
        {
            if (child.Kind.IsShared())
            {
                AssignChildren(child, child.Children.Count == 0 ? null : old?.Children.Find(other => other.Id == child.Id));
                continue;
            }

            var counterpart = counterparts.GetValueOrDefault(child);
            child.Id = counterpart?.Id ?? turn.NextId();
            AssignChildren(child, counterpart);
        }
    }

    private void Pair(List<Entity> news, List<Entity> olds, Func<Entity, object?> trait)
    {
        var waiting = olds.Where(old => !taken.Contains(old)).GroupBy(trait).Where(group => group.Key is not null)
            .ToDictionary(group => group.Key!, group => new Queue<Entity>(group));
        foreach (var entity in news)
        {
            if (!counterparts.ContainsKey(entity) && trait(entity) is { } key
                && waiting.TryGetValue(key, out var queue) && queue.TryDequeue(out var old))
            {
                Match(entity, old);
            }
        }
    }

    /// <summary>An edited entity keeps its id, but one with another key or inventory code is another thing.</summary>
    private void PairLeftovers(List<Entity> news, List<Entity> olds)
    {
        var free = olds.FindAll(old => !taken.Contains(old));
        foreach (var entity in news.Where(entity => !counterparts.ContainsKey(entity)))
        {
            var at = free.FindIndex(
                old => old.Kind == entity.Kind && !Differ(old.Key, entity.Key) && !Differ(IdentifierOf(old), IdentifierOf(entity)));
            if (at >= 0)
            {
                Match(entity, free[at]);
                free.RemoveAt(at);
            }
        }
    }

    private void Match(Entity entity, Entity old)
    {
        counterparts[entity] = old;
        taken.Add(old);
    }

    private static bool Differ(string? one, string? other) => one is not null && other is not null && one != other;

    private static string? IdentifierOf(Entity entity) => entity.First(Field.Identifier)?.Text;

    /// <summary>Its texts, and the identifiers of what it holds, which tell apart levels that say nothing themselves.</summary>
    private static string Look(Entity entity) => string.Join(
        '\n',
        entity.Statements.Select(statement => statement.Text)
            .Concat(entity.AndDescendants().Skip(1).Select(inner => inner.Kind.IsShared() ? $"{inner.Id}" : IdentifierOf(inner)))
            .Concat([entity.Key, entity.Type, entity.Target]));
}
