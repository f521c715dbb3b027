using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Reads the relations that start or end at what a page shows, whichever source's description of it they name.</summary>
internal sealed class ConnectionReader(CatalogueStore store, PublicEntities entities)
{
    private const int PageSize = 50;

    /// <param name="merged">What the subject is the document of.</param>
    public Task<Connections> ReadAsync(PlacedEntity subject, MergedWork merged, Describer describer, HttpRequest request)
    {
        var originals = merged.Members.Select(member => member.Document.Root).Where(root => root != subject.Entity);
        return ReadAsync(new OwnEntities(subject, originals, merged.KeptId), describer, request);
    }

    /// <param name="originals">The sources' own trees, where the subject is merged from them: other records point at their ids.</param>
    public Task<Connections> ReadAsync(PlacedEntity subject, IEnumerable<Entity> originals, Describer describer, HttpRequest request) =>
        ReadAsync(new OwnEntities(subject, originals, keptId: id => id), describer, request);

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

    /// <summary>A relation to any agent of a group leads to the one that stands for it.</summary>
    private static async Task PointAtPeopleAsync(CatalogueContext db, OrderedDictionary<long, long> targets, CancellationToken cancellation)
    {
        var heads = await db.AgentHeadsAsync(targets.Values, cancellation);
        foreach (var (relation, target) in targets.ToList())
        {
            targets[relation] = heads[target];
        }
    }

    private static (long, string, string?, string, string?) Reading(Connection connection) =>
        (connection.Own.Entity.Id, connection.Label, connection.Other?.Owner.Href, connection.Value.Text, connection.Value.Remark);

    /// <summary>Where several records of one work each have the other end, it is one thing, and its page knows it by the oldest.</summary>
    private static IEnumerable<Connection> FromOldestRecord(IEnumerable<Connection> alike) =>
        alike.GroupBy(connection => connection.Other?.Owner.Entity.Id).MinBy(ofRecord => ofRecord.Key) ?? alike;

    /// <summary>Two sources' relations that read the same are one on the page, and each may still lead to a record of its own.</summary>
    private static IEnumerable<Connection> Stated(
        OwnEntities own, OrderedDictionary<long, long> targets, Dictionary<long, PlacedEntity> others, Describer describer)
    {
        foreach (var alike in own.Relations.GroupBy(own.Kept))
        {
            var relation = alike.Key.Entity;
            var holder = own.Shown(alike.Key.Parent!.Entity.Id);
            var targetIds = alike.Where(targets.ContainsKey).Select(id => targets[id]).ToList();
            if (targetIds.Count == 0 && Unresolved(holder, relation, describer) is { } unresolved)
            {
                yield return unresolved;
            }

            foreach (var target in targetIds)
            {
                if (own.Contains(target))
                {
                    yield return Between(holder, own.Shown(target), relation, backwards: false, describer);
                    yield return Between(own.Shown(target), holder, relation, backwards: true, describer);
                }
                else if (others.TryGetValue(target, out var other))
                {
                    yield return Between(holder, other, relation, backwards: false, describer);
                }
            }
        }
    }

    private static Connection Between(PlacedEntity own, PlacedEntity other, Entity relation, bool backwards, Describer? describer)
    {
        var label = RelationNames.Of(relation.Type, backwards);
        var link = Describer.LinkFrom(own.Owner, other.NearestShown);
        var unknownName = label is RelationNames.LinkedFrom ? Say.Text("“{0}”", relation.Type) : null;
        return new Connection(own, label, other.NearestShown, link with
        {
            Remark = Phrases.Join(" · ", link.Remark, unknownName, Describer.Remark(relation)),
            Cites = describer?.Cites(relation) ?? [],
        });
    }

    private static Connection? Unresolved(PlacedEntity holder, Entity relation, Describer describer)
    {
        var text = relation.PreferredTitle()?.Text ?? relation.Target ?? relation.Statements.Find(EntityNames.IsInformative)?.Text;
        if (text is null)
        {
            return null;
        }

        var remark = Describer.Remark(relation);
        var value = new FactValue(text)
        {
            Href = SafeMarkup.WebAddress(relation.Target)?.AbsoluteUri,
            Remark = remark == text ? null : remark,
            Cites = describer.Cites(relation),
        };
        return new(holder, RelationNames.Of(relation.Type, backwards: false), null, value);
    }

    private async Task<Connections> ReadAsync(OwnEntities own, Describer describer, HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var relationIds = own.Relations;
        var endIds = own.Ends;

        await using var db = store.Public();
        var stated = db.Set<RelationRow>().Where(row => EF.Parameter(relationIds).Contains(row.Id) && row.TargetId != null);
        var targets = await TargetsAsync(stated, relationIds.Count, cancellation);
        await PointAtPeopleAsync(db, targets, cancellation);
        var pointing = db.Set<RelationRow>().Where(
            row => EF.Parameter(endIds).Contains(row.TargetId!.Value) && !EF.Parameter(relationIds).Contains(row.Id));
        var pager = Pager.Read(request, PageSize, await pointing.CountAsync(cancellation), "related") with { Anchor = "related" };
        var page = pointing.OrderBy(row => row.EntityId).ThenBy(row => row.Id).Skip(pager.Skip).Take(pager.Size);
        var incoming = await TargetsAsync(page, pager.Total, cancellation);
        var otherIds = targets.Values.Concat(incoming.Keys).Where(id => !own.Contains(id));
        var others = await entities.FindAsync([.. otherIds], cancellation);
        var all = Stated(own, targets, others, describer).ToList();

        // A person's or a collection's own record may list its works again. The credits and details have those already.
        var mentioned = own.Mentioned;
        foreach (var (id, target) in incoming)
        {
            if (others.TryGetValue(id, out var relation) && !mentioned.Contains(relation.Parent!.Entity.Id))
            {
                all.Add(Between(own.Shown(target), relation.Parent, relation.Entity, backwards: true, null));
            }
        }

        all.RemoveAll(connection => connection.Other?.Href == connection.Own.Href);
        return new Connections(own.Subject, [.. all.GroupBy(Reading).SelectMany(FromOldestRecord)], pager);
    }
}
