using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Reads the relations that start or end at what a page shows.</summary>
internal sealed class ConnectionReader(CatalogueStore store, PublicEntities entities)
{
    private const int PageSize = 50;

    /// <param name="originals">The sources' own trees, where the subject is merged from them: other records point at their ids.</param>
    public async Task<Connections> ReadAsync(PlacedEntity subject, IEnumerable<Entity> originals, Describer describer, HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var own = originals.Select(root => new PlacedEntity(root, null, subject.WorkId)).Prepend(subject)
            .SelectMany(root => root.AndDescendants.Where(placed => placed.Owner == root.Owner))
            .DistinctBy(placed => placed.Entity.Id)
            .ToDictionary(placed => placed.Entity.Id);
        var relationIds = Ids(own, kind => kind is EntityKind.Relation);
        var endIds = Ids(own, kind => kind is not (EntityKind.Relation or EntityKind.Credit));

        await using var db = store.Public();
        var stated = db.Set<RelationRow>().Where(row => EF.Parameter(relationIds).Contains(row.Id) && row.TargetId != null);
        var targets = await TargetsAsync(stated, relationIds.Count, cancellation);
        var pointing = db.Set<RelationRow>().Where(
            row => EF.Parameter(endIds).Contains(row.TargetId!.Value) && !EF.Parameter(relationIds).Contains(row.Id));
        var pager = Pager.Read(request, PageSize, await pointing.CountAsync(cancellation), "related") with { Anchor = "related" };
        var page = pointing.OrderBy(row => row.EntityId).ThenBy(row => row.Id).Skip(pager.Skip).Take(pager.Size);
        var incoming = await TargetsAsync(page, pager.Total, cancellation);
        var otherIds = targets.Values.Concat(incoming.Keys).Where(id => !own.ContainsKey(id));
        var others = await entities.FindAsync([.. otherIds], cancellation);

        // Every source's work is the one work of this page.
        PlacedEntity Own(long id) => own[id].Parent is null ? subject : own[id];
        var all = new List<Connection>();
        var relations = subject.AndDescendants.Where(placed => placed.Entity.Kind is EntityKind.Relation && placed.Owner == subject.Owner);
        foreach (var relation in relations)
        {
            if (!targets.TryGetValue(relation.Entity.Id, out var target))
            {
                all.AddRange(Unresolved(relation, describer));
            }
            else if (own.ContainsKey(target))
            {
                all.Add(Between(relation.Parent!, Own(target), relation.Entity, backwards: false, describer));
                all.Add(Between(Own(target), relation.Parent!, relation.Entity, backwards: true, describer));
            }
            else if (others.TryGetValue(target, out var other))
            {
                all.Add(Between(relation.Parent!, other, relation.Entity, backwards: false, describer));
            }
        }

        // A person's or a collection's own record may list its works again. The credits and details have those already.
        var mentioned = subject.Entity.AndDescendants().Where(entity => entity.Kind.IsShared()).Select(entity => entity.Id).ToHashSet();
        foreach (var (id, target) in incoming)
        {
            if (others.TryGetValue(id, out var relation) && !mentioned.Contains(relation.Parent!.Entity.Id))
            {
                all.Add(Between(Own(target), relation.Parent, relation.Entity, backwards: true, null));
            }
        }

        return new Connections(subject, all.FindAll(connection => connection.Other?.Href != connection.Own.Href), pager);
    }

    /// <summary>The target of each relation by its id, in the order of the query. Most pages have none, and are spared the query.</summary>
    private static async Task<OrderedDictionary<long, long>> TargetsAsync(
        IQueryable<RelationRow> relations, int atMost, CancellationToken cancellation)
    {
        if (atMost == 0)
        {
            return [];
        }

        return new(await relations.Select(row => new KeyValuePair<long, long>(row.Id, row.TargetId!.Value)).ToListAsync(cancellation));
    }

    private static List<long> Ids(Dictionary<long, PlacedEntity> own, Func<EntityKind, bool> wanted) =>
        [.. own.Values.Where(placed => wanted(placed.Entity.Kind)).Select(placed => placed.Entity.Id)];

    private static Connection Between(PlacedEntity own, PlacedEntity other, Entity relation, bool backwards, Describer? describer)
    {
        var label = RelationNames.Of(relation.Type, backwards);
        var link = Describer.LinkFrom(own.NearestShown.Owner, other.NearestShown);
        var unknownName = label is RelationNames.LinkedFrom ? $"“{relation.Type}”" : null;
        return new Connection(own.NearestShown, label, other.NearestShown, link with
        {
            Remark = Phrases.Join(" · ", link.Remark, unknownName, Describer.Remark(relation)),
            Cites = describer?.Cites(relation) ?? [],
        });
    }

    private static Connection[] Unresolved(PlacedEntity placed, Describer describer)
    {
        var relation = placed.Entity;
        var text = relation.PreferredTitle()?.Text ?? relation.Target ?? relation.Statements.Find(EntityNames.IsInformative)?.Text;
        if (text is null)
        {
            return [];
        }

        var remark = Describer.Remark(relation);
        var value = new FactValue(text)
        {
            Href = SafeMarkup.WebAddress(relation.Target)?.AbsoluteUri,
            Remark = remark == text ? null : remark,
            Cites = describer.Cites(relation),
        };
        return [new(placed.NearestShown, RelationNames.Of(relation.Type, backwards: false), null, value)];
    }
}
