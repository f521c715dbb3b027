using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Finds and adds values along a <see cref="ModelPath"/>.</summary>
internal static class PathWalk
{
    /// <summary>The values at exactly this place.</summary>
    public static List<FoundValue> ValuesAt(this ModelPath path, Entity scope) => Every(path, scope, search => search.AtItsPlace());

    /// <summary>The values at this place on any level, as a flat format gathers them.</summary>
    public static List<FoundValue> ValuesOnAnyLevel(this ModelPath path, Entity scope) => Every(path, scope, search => search.OnAnyLevel());

    /// <summary>For a path that ends in an entity: the entities that it leads to, each with those above it.</summary>
    public static IEnumerable<Entity[]> Entities(this ModelPath path, Entity scope) => path.ValuesAt(scope).Select(value => value.Chain);

    /// <summary>The entity that the path's steps lead to, made if it is missing.</summary>
    /// <param name="startsNew">Tells the steps for which an entity is made even if one is there.</param>
    public static Entity Reach(this ModelPath path, Entity scope, Func<PathStep, bool> startsNew)
    {
        var entity = scope;
        foreach (var step in path.Steps)
        {
            var present = startsNew(step) ? null : entity.Children.Find(step.Matches);
            entity = present ?? step.AddTo(entity);
        }

        return entity;
    }

    public static void AddValue(this ModelPath path, Entity scope, CellValue value, bool isPrivate)
    {
        var owner = path.Reach(scope, step => step.IsOnePerValue);
        var hasOwnEntity = path.Steps.Exists(step => step.IsOnePerValue);
        isPrivate |= value.Marks?.IsPrivate is true;
        owner.IsPrivate |= isPrivate && hasOwnEntity;
        if (value.Marks is not null && owner.Kind is EntityKind.Agent && CreditOf(owner, scope) is { } credit)
        {
            value.Marks.AddRolesTo(credit);
        }

        if (path.Field is not { } field)
        {
            SetAttribute(owner, path.Attribute!, value.Text);
            return;
        }

        owner.Statements.Add(value.As(field) with
        {
            Type = value.Type ?? value.Marks?.Type ?? path.Filters.GetValueOrDefault("type"),
            Scheme = value.Marks?.Scheme ?? path.Filters.GetValueOrDefault("scheme"),
            Language = path.Filters.GetValueOrDefault("lang"),
            IsPrivate = isPrivate && !hasOwnEntity,
        });
    }

    public static void SetAttribute(Entity entity, string name, string? value)
    {
        switch (name)
        {
            case "key": entity.Key = value; break;
            case "type": entity.Type = value; break;
            default: entity.Target = value; break;
        }
    }

    private static Entity? CreditOf(Entity agent, Entity scope) => scope.AndDescendants().Find(entity => entity.Children.Contains(agent));

    private static List<FoundValue> Every(ModelPath path, Entity scope, Action<PathSearch> run)
    {
        List<FoundValue> found = [];
        run(new PathSearch(path, scope, value =>
        {
            found.Add(value);
            return false;
        }));
        return found;
    }
}
