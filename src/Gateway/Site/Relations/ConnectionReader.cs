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
            .SelectMany(root => root.AndDescendants.Where(placed => placed.Owner == root.Owner)).DistinctBy(placed => placed.Entity.Id)
            .ToDictionary(placed => placed.Entity.Id);
        var stated = subject.AndDescendants.Where(placed => placed.Entity.Kind is EntityKind.Relation && placed.Owner == subject.Owner).ToList();
        var relationIds = Ids(own, kind => kind is EntityKind.Relation);
        var endIds = Ids(own, kind => kind is not (EntityKind.Relation or EntityKind.Credit));

        await using var db = store.Public();
        var targets = relationIds.Count == 0
            ? []
            : await db.Set<RelationRow>().Where(row => EF.Parameter(relationIds).Contains(row.Id) && row.TargetId != null)
                .Select(row => new { row.Id, Target = row.TargetId!.Value })
                .ToDictionaryAsync(row => row.Id, row => row.Target, cancellation);
        var pointing = db.Set<RelationRow>().Where(
            row => EF.Parameter(endIds).Contains(row.TargetId!.Value) && !EF.Parameter(relationIds).Contains(row.Id));
        var pager = Pager.Read(request, PageSize, await pointing.CountAsync(cancellation), "related") with { Anchor = "related" };
        var incoming = pager.Total == 0
            ? []
            : await pointing.OrderBy(row => row.EntityId).ThenBy(row => row.Id).Skip(pager.Skip).Take(pager.Size)
                .Select(row => new { row.Id, Target = row.TargetId!.Value }).ToListAsync(cancellation);
        var others = await entities.FindAsync(
            [.. targets.Values.Concat(incoming.Select(row => row.Id)).Where(id => !own.ContainsKey(id))], cancellation);

        // Every source's work is the one work of this page.
        PlacedEntity Own(long id) => own[id].Parent is null ? subject : own[id];
        var all = new List<Connection>();
        foreach (var relation in stated)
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
        all.AddRange(incoming.Where(row => others.TryGetValue(row.Id, out var relation) && !mentioned.Contains(relation.Parent!.Entity.Id))
            .Select(row => Between(Own(row.Target), others[row.Id].Parent!, others[row.Id].Entity, backwards: true, null)));
        return new Connections(subject, all.FindAll(connection => connection.Other?.Href != connection.Own.Href), pager);
    }

    private static List<long> Ids(Dictionary<long, PlacedEntity> entities, Func<EntityKind, bool> wanted) =>
        [.. entities.Values.Where(placed => wanted(placed.Entity.Kind)).Select(placed => placed.Entity.Id)];

    private static Connection Between(PlacedEntity own, PlacedEntity other, Entity relation, bool backwards, Describer? describer)
    {
        (own, other) = (own.NearestShown, other.NearestShown);
        var isElsewhere = other.Owner.Href != own.Owner.Href;
        var label = RelationNames.Of(relation.Type, backwards);
        string?[] remarks =
            [isElsewhere ? other.Breadcrumb : null, label is RelationNames.LinkedFrom ? $"“{relation.Type}”" : null, Describer.Remark(relation)];
        return new Connection(own, label, other, new FactValue(isElsewhere ? other.Owner.Name : other.Name)
        {
            Href = other.Href,
            Remark = string.Join(" · ", remarks.OfType<string>()) is { Length: > 0 } remark ? remark : null,
            Cites = describer?.Cites(relation) ?? [],
        });
    }

    private static Connection[] Unresolved(PlacedEntity placed, Describer describer)
    {
        var relation = placed.Entity;
        if ((relation.PreferredTitle()?.Text ?? relation.Target ?? relation.Statements.Find(EntityNames.IsInformative)?.Text) is not { } text)
        {
            return [];
        }

        var value = new FactValue(text)
        {
            Href = SafeMarkup.WebAddress(relation.Target)?.AbsoluteUri,
            Remark = Describer.Remark(relation) is var remark && remark != text ? remark : null,
            Cites = describer.Cites(relation),
        };
        return [new(placed.NearestShown, RelationNames.Of(relation.Type, backwards: false), null, value)];
    }
}
