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
/// Questions about works that hold for every kind of entity, field and relation: they walk whatever the records contain, and take
/// the records of one work, and the agents of one person, for one. Each answers within what the context may see, and with null if it
/// sees no such entity.
/// </summary>
[SuppressMessage("Globalization", "CA1304", Justification = "The database does the lowering.")]
[SuppressMessage("Globalization", "CA1311", Justification = "The database does the lowering.")]
[SuppressMessage("Performance", "CA1862", Justification = "The database does the comparing.")]
public sealed class WorkGraph(CatalogueContext db)
{
    private readonly Federation federation = new(db);

    /// <summary>
    /// The works with this title, at any level of any record, that have variants and are themselves a variant of nothing. Of the records
    /// of one work it gives the one that its variants name.
    /// </summary>
    [Obsolete("It reads every title in the catalogue. The OData function of this name does not.")]
    public IQueryable<WorkRow> OriginalVersions(string title)
    {
        var matched = db.Set<MatchedWork>();
        var links =
            from link in db.Links(RelationTypes.VariantOf)
            from variant in matched.Where(row => row.WorkId == link.From).DefaultIfEmpty()
            from original in matched.Where(row => row.WorkId == link.To).DefaultIfEmpty()
            where (variant.JoinedTo ?? link.From) != (original.JoinedTo ?? link.To)
            select new { Variant = variant.JoinedTo ?? link.From, Original = original.JoinedTo ?? link.To, Named = link.To };
        var titled =
            from said in db.Set<TitleRow>()
            where said.Field == "title" && (said.Text == title || said.Text.ToLower() == title.ToLowerInvariant())
            from work in matched.Where(row => row.WorkId == said.RecordId).DefaultIfEmpty()
            select work.JoinedTo ?? said.RecordId;
        var variants = links.Select(link => link.Variant);
        var named = links.Where(link => titled.Contains(link.Original) && !variants.Contains(link.Original))
            .GroupBy(link => link.Original).Select(group => group.Min(link => link.Named));
        return db.Set<WorkRow>().Where(work => named.Contains(work.Id));
    }

    /// <summary>The entity and everything that describes it in its own record, parents first.</summary>
    public async Task<List<TreeNode>?> CharacteristicTreeAsync(long id, CancellationToken cancellation) =>
        await federation.Trees.FindAsync(id, cancellation) is { } found ? [.. TreeOf(found.Entity)] : null;

    /// <summary>The persons who are the subject, by relation or by name, of a work that they made, whichever sources say so.</summary>
    public IQueryable<AuthorAsSubject> AuthorsAsSubjects() => AuthorsAsSubjects(among: null);

    /// <summary>The works that any relation, at any level and from either end, joins to this one.</summary>
    public Task<List<RelatedWork>?> RelatedWorksAsync(long workId, CancellationToken cancellation) =>
        RelatedWorksAsync(workId, Slice.Whole, cancellation);

    internal static IEnumerable<TreeNode> TreeOf(Entity root) => new EntityInTree(root, null).AndDescendants.Select(node => new TreeNode(
        node.Entity.Id,
        node.Parent?.Entity.Id,
        node.AndAncestors.Count() - 1,
        node.Entity.Kind.XmlName(),
        node.Entity.Type,
        node.Entity.Target,
        [.. node.Entity.Statements.Select(said => new TreeValue(said.Field.XmlName(), said.Type, said.Text, said.Code))]));

    /// <param name="among">All the records of some works; null for the whole catalogue.</param>
    internal IQueryable<AuthorAsSubject> AuthorsAsSubjects(List<long>? among)
    {
        var authored =
            from credit in db.Set<CreditRow>()
            join work in db.Set<WorkRow>() on credit.EntityId equals work.Id
            join agent in db.Set<AgentRow>() on credit.AgentId equals agent.Id
            where agent.Type != "organisation" && (credit.Type == "creator" || credit.Roles.Any(role => role.Text.ToLower() == "author"))
            select new RelationLink { From = work.Id, To = agent.Id };
        var byName =
            from subject in db.Set<SubjectRow>()
            join agent in db.Set<AgentRow>() on subject.Text equals agent.Name
            select new RelationLink { From = subject.EntityId, To = agent.Id };
        var about = Narrowed(db.Links(RelationTypes.HasSubject)).Concat(Narrowed(byName));
        return
            from pair in FromWorksToPeople(Narrowed(authored)).Intersect(FromWorksToPeople(about))
            join work in db.Set<WorkRow>() on pair.From equals work.Id
            join agent in db.Set<AgentRow>() on pair.To equals agent.Id
            orderby work.Id, agent.Id
            select new AuthorAsSubject(agent.Id, agent.Name, work.Id, work.Title, work.Year);

        IQueryable<RelationLink> Narrowed(IQueryable<RelationLink> links) =>
            among is null ? links : links.Where(link => EF.Parameter(among).Contains(link.From));
    }

    /// <summary>Under the names and titles by which the people and the works are listed.</summary>
    internal async Task<List<AuthorAsSubject>> AsListedAsync(List<AuthorAsSubject> pairs, CancellationToken cancellation)
    {
        var works = await ListingsAsync(pairs.ConvertAll(pair => pair.WorkId), cancellation);
        var people = await db.PeopleAsync(pairs.Select(pair => pair.AgentId), cancellation);
        return
        [
            .. from pair in pairs
               where works.ContainsKey(pair.WorkId)
               let work = works[pair.WorkId]
               let name = people.GetValueOrDefault(pair.AgentId)?.Heading ?? pair.Name
               select new AuthorAsSubject(pair.AgentId, name, work.Id, work.Title, work.Year),
        ];
    }

    internal async Task<List<RelatedWork>?> RelatedWorksAsync(long workId, Slice slice, CancellationToken cancellation)
    {
        var members = await federation.MembersAsync(workId, cancellation);
        if (members is not [{ Entity.Kind: EntityKind.Work }, ..])
        {
            return null;
        }

        var memberIds = members.ConvertAll(member => member.Entity.Id);
        var entities = members.SelectMany(member => member.Entity.AndDescendants()).Where(entity => !entity.Kind.IsShared());
        var own = entities.Select(entity => entity.Id).ToList();
        var outgoing = db.Set<RelationRow>().Where(row => EF.Parameter(own).Contains(row.EntityId))
            .Select(row => new { row.Type, Direction = "outgoing", Id = row.TargetId });
        var incoming = db.Set<RelationRow>().Where(row => EF.Parameter(own).Contains(row.TargetId!.Value))
            .Select(row => new { row.Type, Direction = "incoming", Id = (long?)row.EntityId });
        var related =
            from end in outgoing.Concat(incoming)
            join other in db.Set<EntityRow>() on end.Id equals other.Id
            join work in db.Set<WorkRow>() on other.RecordId equals work.Id
            where !EF.Parameter(memberIds).Contains(work.Id)
            from match in db.Set<MatchedWork>().Where(row => row.WorkId == work.Id).DefaultIfEmpty()
            select new { WorkId = match.JoinedTo ?? work.Id, Relation = end.Type ?? "related to", end.Direction, Level = other.Kind };
        var page = await related.Distinct()
            .OrderBy(row => row.WorkId).ThenBy(row => row.Relation).ThenByDescending(row => row.Level).ThenBy(row => row.Direction)
            .Skip(slice.Skip).Take(slice.Take).ToListAsync(cancellation);
        var works = await ListingsAsync(page.ConvertAll(row => row.WorkId), cancellation);
        return
        [
            .. from row in page
               where works.ContainsKey(row.WorkId)
               let work = works[row.WorkId]
               select new RelatedWork(work.Id, work.Title, work.Year, row.Relation, row.Direction, row.Level),
        ];
    }

    /// <summary>The ids of the works at which the "variant of" relations from this one end; none if it is a variant of nothing.</summary>
    internal async Task<List<long>> OriginalsOfAsync(long workId, CancellationToken cancellation)
    {
        var originals = new List<long>();
        var seen = new HashSet<long>();
        var waiting = new Queue<long>([workId]);
        while (waiting.TryDequeue(out var next))
        {
            var ids = (await federation.MembersAsync(next, cancellation)).ConvertAll(member => member.Entity.Id);
            if (ids.Count == 0 || !seen.Add(ids[0]))
            {
                continue;
            }

            var earlier = await db.Links(RelationTypes.VariantOf).Where(link => ids.Contains(link.From) && !ids.Contains(link.To))
                .Select(link => link.To).ToListAsync(cancellation);
            earlier.ForEach(waiting.Enqueue);
            if (earlier.Count == 0 && next != workId)
            {
                originals.Add(ids[0]);
            }
        }

        return originals;
    }

    /// <summary>Turns links from records to agents into links from the works to the people that those are.</summary>
    private IQueryable<RelationLink> FromWorksToPeople(IQueryable<RelationLink> links) =>
        from link in links
        from work in db.Set<MatchedWork>().Where(row => row.WorkId == link.From).DefaultIfEmpty()
        from agent in db.Set<MatchedAgent>().Where(row => row.AgentId == link.To).DefaultIfEmpty()
        select new RelationLink { From = work.JoinedTo ?? link.From, To = agent.JoinedTo ?? link.To };

    private async Task<Dictionary<long, Listing>> ListingsAsync(List<long> workIds, CancellationToken cancellation)
    {
        var listings = await db.Set<WorkRow>().Where(row => EF.Parameter(workIds).Contains(row.Id))
            .Select(row => new Listing(row.Id, row.Title, row.Year)).ToDictionaryAsync(row => row.Id, cancellation);
        foreach (var (id, group) in await federation.Works.OfAsync(workIds, cancellation))
        {
            listings[id] = new Listing(group.Id, group.DisplayTitle, group.Year);
        }

        return listings;
    }

    private sealed record Listing(long Id, string Title, int? Year);
}
