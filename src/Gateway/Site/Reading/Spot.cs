using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// An entity in its place in a public record, which gives it an address on the site and a name that makes sense on other pages.
/// </summary>
/// <param name="workId">The id of the merged work that the record belongs to.</param>
internal sealed class Spot(Entity entity, Spot? parent, long workId)
{
    public Entity Entity => entity;

    public Spot? Parent => parent;

    public long WorkId => workId;

    public Spot Root => parent?.Root ?? this;

    /// <summary>The work, agent or collection that it describes or belongs to.</summary>
    public Spot Owner => parent is null || entity.Kind.IsShared() ? this : parent.Owner;

    /// <summary>Itself, or the nearest entity above it that pages show.</summary>
    public Spot Shown =>
        parent is not null && (entity.IsSilent() || entity.Kind is EntityKind.Credit or EntityKind.Relation) ? parent.Shown : this;

    public IEnumerable<Spot> Children => entity.Children.Select(child => new Spot(child, this, workId));

    public IEnumerable<Spot> AndDescendants => Children.SelectMany(child => child.AndDescendants).Prepend(this);

    /// <summary>The id of its box on a page. Linked data uses the same fragment.</summary>
    public string Anchor => $"{entity.Kind.XmlName()}-{entity.Id}";

    public string Href => entity.Kind switch
    {
        EntityKind.Work => $"~/works/{workId}",
        EntityKind.Agent => $"~/agents/{entity.Id}",
        EntityKind.Collection => $"~/collections/{entity.Id}",
        EntityKind.Event => $"~/events/{entity.Id}",
        _ when Shown != this => Shown.Href,
        _ when parent!.Entity.Kind is EntityKind.Event => $"{parent.Href}#{Anchor}",
        _ => $"{Owner.Href}#{Anchor}",
    };

    /// <summary>A work with its year, a copy with its number.</summary>
    public string Name => entity switch
    {
        { Kind: EntityKind.Work } when entity.Years() is { } years => $"{entity.Name()} ({years})",
        { Kind: EntityKind.Item } when entity.First(Field.Identifier) is { } number =>
            $"{entity.Name()} {Phrases.Shorten(number.Text, 40)}",
        _ => entity.Name(),
    };

    /// <summary>Where it stands within its work, such as "Cinema version › 35 mm film"; null for the work itself.</summary>
    public string? Trail => Shown is var shown && shown == Owner ? null
        : string.Join(" › ", new[] { shown.Parent!.Trail, shown.NameInTrail }.OfType<string>());

    private string NameInTrail => entity is { Kind: EntityKind.Variant, Type: not null } ? entity.Sort() : Name;
}
