using System.Diagnostics.CodeAnalysis;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>One entity of a characteristic tree, with its immediate properties.</summary>
public sealed record TreeNode(
    long Id, long? ParentId, int Depth, string Kind, string? Type, string? Target, IReadOnlyList<TreeValue> Values);

public sealed record TreeValue(string Field, string? Type, string Text, string? Code);

public sealed record AuthorAsSubject(long AgentId, string Name, long WorkId, string WorkTitle, int? Year);

/// <param name="Direction">"outgoing" if the work asked about states the relation, else "incoming".</param>
/// <param name="Level">The kind of entity at the other work's end: the work itself, a manifestation, an item.</param>
public sealed record RelatedWork(long WorkId, string Title, int? Year, string Relation, string Direction, string Level);

/// <summary>
/// Questions about works that hold for every kind of entity, field and relation: they walk whatever the records contain. Each
/// answers within what the context may see, and with null if it sees no such entity.
/// </summary>
[SuppressMessage("Globalization", "CA1304", Justification = "The database does the lowering.")]
[SuppressMessage("Globalization", "CA1311", Justification = "The database does the lowering.")]
[SuppressMessage("Performance", "CA1862", Justification = "The database does the comparing.")]
public sealed class WorkGraph(CatalogueContext db)
{
    private readonly EntityTrees trees = new(db);

    /// <summary>The works with this title, at any level, that have variants and are themselves a variant of nothing.</summary>
    public IQueryable<WorkRow> OriginalVersions(string title)
    {
        var links = db.Links(RelationTypes.VariantOf);
        var titled = db.Set<TitleRow>()
            .Where(row => row.Field == "title" && (row.Text == title || row.Text.ToLower() == title.ToLowerInvariant()));
        return db.Set<WorkRow>()
            .Where(work => links.Select(link => link.To).Contains(work.Id) && !links.Any(link => link.From == work.Id))
            .Where(work => titled.Select(row => row.RecordId).Contains(work.Id));
    }

    /// <summary>The entity and everything that describes it, parents first.</summary>
    public async Task<List<TreeNode>?> CharacteristicTreeAsync(long id, CancellationToken cancellation)
    {
        if (await trees.FindAsync(id, cancellation) is not { } found)
        {
            return null;
        }

        return [.. new EntityInTree(found.Entity, null).AndDescendants.Select(node => new TreeNode(
            node.Entity.Id,
            node.Parent?.Entity.Id,
            node.AndAncestors.Count() - 1,
            node.Entity.Kind.XmlName(),
            node.Entity.Type,
            node.Entity.Target,
            [.. node.Entity.Statements.Select(said => new TreeValue(said.Field.XmlName(), said.Type, said.Text, said.Code))]))];
    }

    /// <summary>The persons who are the subject, by relation or by name, of a work that they made.</summary>
    public IQueryable<AuthorAsSubject> AuthorsAsSubjects()
    {
        var links = db.Links(RelationTypes.HasSubject);
        var pairs =
            from credit in db.Set<CreditRow>()
            join work in db.Set<WorkRow>() on credit.EntityId equals work.Id
            join agent in db.Set<AgentRow>() on credit.AgentId equals agent.Id
            where agent.Type != "organisation" && (credit.Type == "creator" || credit.Roles.Any(role => role.Text.ToLower() == "author"))
            where links.Any(link => link.From == work.Id && link.To == agent.Id) || work.Subjects.Any(subject => subject.Text == agent.Name)
            select new { AgentId = agent.Id, agent.Name, WorkId = work.Id, work.Title, work.Year };
        return pairs.Distinct().OrderBy(pair => pair.WorkId).ThenBy(pair => pair.AgentId)
            .Select(pair => new AuthorAsSubject(pair.AgentId, pair.Name, pair.WorkId, pair.Title, pair.Year));
    }

    /// <summary>The works that any relation, at any level and from either end, joins to this one.</summary>
    public async Task<List<RelatedWork>?> RelatedWorksAsync(long workId, CancellationToken cancellation)
    {
        if (await trees.FindAsync(workId, cancellation) is not { Entity.Kind: EntityKind.Work } found)
        {
            return null;
        }

        var related = new List<RelatedWork>();
        var own = found.Entity.AndDescendants().Where(entity => !entity.Kind.IsShared()).Select(entity => entity.Id);
        foreach (var some in own.InPieces())
        {
            var relations = db.Set<RelationRow>();
            var outgoing = relations.Where(row => some.Contains(row.EntityId))
                .Select(row => new { row.Type, Direction = "outgoing", Id = row.TargetId });
            var incoming = relations.Where(row => some.Contains(row.TargetId!.Value))
                .Select(row => new { row.Type, Direction = "incoming", Id = (long?)row.EntityId });
            var works =
                from end in outgoing.Concat(incoming)
                join other in db.Set<EntityRow>() on end.Id equals other.Id
                join work in db.Set<WorkRow>() on other.RecordId equals work.Id
                where work.Id != workId
                select new RelatedWork(work.Id, work.Title, work.Year, end.Type ?? "related to", end.Direction, other.Kind);
            related.AddRange(await works.ToListAsync(cancellation));
        }

        return [.. related.Distinct()
            .OrderBy(work => work.WorkId)
            .ThenBy(work => work.Relation, StringComparer.Ordinal)
            .ThenByDescending(work => work.Level, StringComparer.Ordinal)];
    }
}
