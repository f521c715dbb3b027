namespace Filmgate.Catalogue;

/// <summary>
/// Gives a record's own entities their ids. Each keeps the id of its counterpart in the record's previous document: the one with
/// the same key, else the sibling that looks the same, else the next free sibling that is not plainly something else.
/// </summary>
internal sealed class EntityIds
{
    private readonly Dictionary<Entity, Entity> counterparts = [];
    private readonly HashSet<Entity> taken = [];
    private readonly Func<long> nextId;

    private EntityIds(Func<long> nextId) => this.nextId = nextId;

    /// <summary>A lone copy with another inventory code is the same, corrected.</summary>
    private bool FollowsCorrections { get; init; }

    /// <summary>For a document whose ids mean nothing. Its agents and collections must have been given theirs.</summary>
    public static void Assign(RecordDocument document, RecordDocument? previous, long recordId, Func<long> nextId) =>
        new EntityIds(nextId).Assign(document, previous, recordId);

    /// <summary>The same for a record that staff have worked on, whose decisions about a copy outlast a corrected number.</summary>
    public static void Follow(RecordDocument document, RecordDocument previous, long recordId, Func<long> nextId) =>
        new EntityIds(nextId) { FollowsCorrections = true }.Assign(document, previous, recordId);

    /// <summary>For a document that was made from stored ones. Only an id that one of those has is kept.</summary>
    public static void Keep(RecordDocument document, IEnumerable<RecordDocument> stored, long recordId, Func<long> nextId)
    {
        var free = stored.SelectMany(Own).Select(entity => (entity.Kind, entity.Id)).ToHashSet();
        NameRoot(document, recordId);
        foreach (var entity in Own(document).Where(entity => !free.Remove((entity.Kind, entity.Id))))
        {
            entity.Id = nextId();
        }
    }

    /// <summary>Gives a document that has been through a format the ids of its source. New entities get ids below 0.</summary>
    public static void Carry(RecordDocument from, RecordDocument to)
    {
        var last = Math.Min(0, from.Root.AndDescendants().Min(entity => entity.Id));
        var known = SharedName.IdsIn(from);
        var byWords = SharedIn(from).ToLookup(WordsOf, mention => mention.Id);
        foreach (var mention in SharedIn(to))
        {
            // A format may drop an agent's key or make one up, and turn a name round.
            known.TryAdd(SharedName.Of(mention), byWords[WordsOf(mention)].FirstOrDefault(--last));
            mention.Id = known[SharedName.Of(mention)];
        }

        to.Root.Id = from.Root.Id;
        new EntityIds(() => --last) { FollowsCorrections = true }.Assign(to, from, from.Root.Id);
    }

    private static IEnumerable<Entity> SharedIn(RecordDocument document) =>
        document.Root.AndDescendants().Where(entity => entity.Kind.IsShared());

    private static string WordsOf(Entity mention)
    {
        var words = (mention.Heading()?.Text ?? mention.Key ?? "").Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        return $"{mention.Kind} {string.Join(' ', words.Order(StringComparer.Ordinal))}";
    }

    private static void NameRoot(RecordDocument document, long recordId)
    {
        if (!document.Root.Kind.IsShared())
        {
            document.Root.Id = recordId;
        }
    }

    private static IEnumerable<Entity> Own(RecordDocument document) =>
        document.Root.AndDescendants().Skip(1).Where(entity => !entity.Kind.IsShared());

    private void Assign(RecordDocument document, RecordDocument? previous, long recordId)
    {
        if (previous is not null)
        {
            Pair([.. Own(document)], [.. Own(previous)], entity => entity.Key);
        }

        NameRoot(document, recordId);
        AssignChildren(document.Root, previous?.Root);
    }

    private void AssignChildren(Entity parent, Entity? old)
    {
        if (old is not null && parent.Children.Count > 0)
        {
            var news = parent.Children.Where(child => !child.Kind.IsShared()).ToList();
            Pair(news, old.Children, Look);
            Pair(news, old.Children, IdentifierOf);
            Pair(news, old.Children, AgentOf);
            PairLeftovers(news, old.Children);
            PairLoneLeftovers(news, old.Children);
        }

        foreach (var child in parent.Children)
        {
            if (child.Kind.IsShared())
            {
                AssignChildren(child, old?.Children.Find(other => other.Id == child.Id));
                continue;
            }

            var counterpart = counterparts.GetValueOrDefault(child);
            child.Id = counterpart?.Id ?? nextId();
            AssignChildren(child, counterpart);
        }
    }

    private void Pair(List<Entity> news, List<Entity> olds, Func<Entity, string?> traitOf)
    {
        var waiting = olds.Where(old => !taken.Contains(old))
            .GroupBy(old => (old.Kind, Trait: traitOf(old)))
            .Where(alike => alike.Key.Trait is not null)
            .ToDictionary(alike => alike.Key, alike => new Queue<Entity>(alike));
        foreach (var entity in news.Where(entity => !counterparts.ContainsKey(entity)))
        {
            if (waiting.TryGetValue((entity.Kind, traitOf(entity)), out var alike) && alike.TryDequeue(out var old))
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

    private void PairLoneLeftovers(List<Entity> news, List<Entity> olds)
    {
        if (!FollowsCorrections)
        {
            return;
        }

        foreach (var ofKind in news.Where(entity => !counterparts.ContainsKey(entity)).GroupBy(entity => entity.Kind))
        {
            if (ofKind.ToList() is [var entity] && olds.FindAll(old => old.Kind == entity.Kind && !taken.Contains(old)) is [var old])
            {
                Match(entity, old);
            }
        }
    }

    private void Match(Entity entity, Entity old)
    {
        counterparts[entity] = old;
        taken.Add(old);
    }

    private static bool Differ(string? one, string? other) => one is not null && other is not null && one != other;

    private static string? AgentOf(Entity entity) => entity.Kind is EntityKind.Credit ? $"{entity.Children[0].Id}" : null;

    private static string? IdentifierOf(Entity entity) => entity.First(Field.Identifier)?.Text;

    /// <summary>Its texts, and the identifiers of what it holds, which tell apart levels that say nothing themselves.</summary>
    private static string Look(Entity entity) => string.Join(
        '\n',
        entity.Statements.Select(statement => statement.Text)
            .Concat(entity.AndDescendants().Skip(1).Select(inner => inner.Kind.IsShared() ? $"{inner.Id}" : IdentifierOf(inner)))
            .Concat([entity.Key, entity.Type, entity.Target]));
}
