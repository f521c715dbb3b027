using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>A manifestation or item that another record describes, and that carries this work too.</summary>
/// <param name="ContentId">The work, variant or part that it carries.</param>
internal sealed record ForeignCarrier(EntityInTree Carrier, string Source, long ContentId)
{
    public Entity Manifestation => Carrier.Entity.Kind is EntityKind.Item ? Carrier.Parent!.Entity : Carrier.Entity;
}

/// <summary>Gives a merged work the carriers that it shares with others, and their copies, so that it is held wherever they are.</summary>
internal sealed class CarrierGraft(Attribution attribution)
{
    /// <summary>The agents that come along with a carrier.</summary>
    public static IEnumerable<Entity> AgentsOn(Entity record, long carrierId) =>
        from manifestation in record.AndDescendants()
        where manifestation.Kind is EntityKind.Manifestation
        where manifestation.Id == carrierId || manifestation.Children.Exists(item => item.Id == carrierId)
        from child in manifestation.Children
        where child.Kind is not EntityKind.Item || manifestation.Id == carrierId || child.Id == carrierId
        from agent in AgentsIn(child)
        select agent;

    public void Add(Entity work, IReadOnlyList<ForeignCarrier> carriers)
    {
        var levels = work.AndDescendants().Where(entity => entity.Kind is EntityKind.Variant or EntityKind.Part)
            .ToLookup(level => level.Id);
        foreach (var ofOne in carriers.GroupBy(carrier => carrier.Manifestation))
        {
            var first = ofOne.First();
            var named = ofOne.Select(carrier => carrier.Carrier.Entity).ToHashSet();
            var copy = Copy(ofOne.Key, first.Source);
            if (!named.Contains(ofOne.Key))
            {
                copy.Children.RemoveAll(child => child.Kind is EntityKind.Item && !named.Any(item => item.Id == child.Id));
            }

            var issuedWith = new Statement(Field.Detail, first.Carrier.Root.DisplayTitle()) { Type = "also carries" };
            copy.Statements.Add(attribution.Add(issuedWith, [first.Source]));
            var variant = VariantIn(levels[attribution.KeptId(first.ContentId)].FirstOrDefault(work), first.Source);
            variant.Children.RemoveAll(FlatRecords.IsImplied);
            variant.Children.Add(copy);
        }
    }

    /// <summary>These tell of the carrier's whole content or of its first work, and would be taken for this work's.</summary>
    private static bool IsOfOtherContent(Statement statement) =>
        statement.Field is Field.Title or Field.Date or Field.Duration or Field.Length or Field.Description or Field.Subject or Field.Genre;

    /// <summary>Relations are names within the other record's source, and events belong to that record's story.</summary>
    private static bool ComesAlong(Entity child) => child.Kind is not (EntityKind.Relation or EntityKind.Event);

    private static IEnumerable<Entity> AgentsIn(Entity entity)
    {
        if (!ComesAlong(entity))
        {
            return [];
        }

        return entity.Kind is EntityKind.Agent ? [entity] : entity.Children.SelectMany(AgentsIn);
    }

    private Entity VariantIn(Entity content, string source)
    {
        if (content.Kind is EntityKind.Variant)
        {
            return content;
        }

        if (content.Children.Find(FlatRecords.IsFlat) is not { } variant)
        {
            variant = attribution.Add(new Entity(EntityKind.Variant), [source]);
            content.Children.Add(variant);
        }

        return variant;
    }

    /// <summary>It has no keys, which are names within the other record's source.</summary>
    private Entity Copy(Entity entity, string source)
    {
        var copy = new Entity(entity.Kind) { Id = entity.Id, Type = entity.Type, Qualifiers = entity.Qualifiers };
        var isCarrier = entity.Kind is EntityKind.Manifestation or EntityKind.Item or EntityKind.Unit or EntityKind.Track;
        var statements = entity.Statements.Where(statement => !isCarrier || !IsOfOtherContent(statement));
        var children = entity.Children.Where(ComesAlong);
        copy.Statements.AddRange(statements.Select(statement => attribution.Add(statement with { }, [source])));
        copy.Children.AddRange(children.Select(child => Copy(child, source)));
        return attribution.Add(copy, [source]);
    }
}
