namespace Filmgate.Catalogue;

/// <summary>A node in a record's tree: a work, one of its levels, or something attached to one.</summary>
public sealed class Entity(EntityKind kind)
{
    public EntityKind Kind { get; } = kind;

    /// <summary>The catalogue's id, unique across all kinds; 0 until the record is stored.</summary>
    public long Id { get; set; }

    /// <summary>The source's own name for the entity. It keeps the id across imports, and relations point at it.</summary>
    public string? Key { get; set; }

    public string? Type { get; set; }

    /// <summary>For a relation, the key or identifier it points at.</summary>
    public string? Target { get; set; }

    public bool IsPrivate { get; set; }

    public IReadOnlyList<Qualifier> Qualifiers { get; set; } = [];

    public List<Statement> Statements { get; } = [];

    public List<Entity> Children { get; } = [];

    public IEnumerable<Statement> All(Field field) => Statements.Where(statement => statement.Field == field);

    public IEnumerable<Entity> All(EntityKind kind) => Children.Where(child => child.Kind == kind);

    public Statement? First(Field field)
    {
        foreach (var statement in Statements)
        {
            if (statement.Field == field)
            {
                return statement;
            }
        }

        return null;
    }

    /// <summary>This entity and everything inside it, parents first.</summary>
    public List<Entity> AndDescendants()
    {
        var found = new List<Entity>(16);
        Collect(found);
        return found;
    }

    private void Collect(List<Entity> found)
    {
        found.Add(this);
        foreach (var child in Children)
        {
            child.Collect(found);
        }
    }
}
