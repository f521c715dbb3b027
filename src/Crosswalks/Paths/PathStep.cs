using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One entity on a path: its kind, and the type and statements that it must have.</summary>
internal sealed class PathStep(EntityKind kind, Dictionary<string, string> filters)
{
    private readonly string? type = filters.GetValueOrDefault("type");

    private readonly Statement[] statements =
    [
        .. filters.Where(filter => filter.Key != "type").Select(filter => new Statement(
            ModelPath.FieldNamed(filter.Key)
                ?? throw new FilmgateException($"an entity can be narrowed by type or by a field, not by \"{filter.Key}\""),
            filter.Value)),
    ];

    public EntityKind Kind => kind;

    public int Narrowness => filters.Count;

    /// <summary>Each creator has a credit of its own, whereas all the languages share one manifestation.</summary>
    public bool IsOnePerValue => kind is EntityKind.Credit or EntityKind.Relation or EntityKind.Collection or EntityKind.Paratext;

    public bool Matches(Entity entity)
    {
        var matches = entity.Kind == kind && (type is null || Wording.Same(entity.Type, type));
        foreach (var wanted in statements)
        {
            matches = matches && Says(entity, wanted);
        }

        return matches;
    }

    public Entity AddTo(Entity parent)
    {
        var entity = new Entity(kind) { Type = type };
        entity.Statements.AddRange(statements);
        parent.Children.Add(entity);
        return entity;
    }

    private static bool Says(Entity entity, Statement wanted)
    {
        foreach (var said in entity.Statements)
        {
            if (said.Field == wanted.Field && Wording.Same(said.Text, wanted.Text))
            {
                return true;
            }
        }

        return false;
    }
}
