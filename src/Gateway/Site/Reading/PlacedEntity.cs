using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// An entity in its place in a public record, which gives it an address on the site and a name that makes sense on other pages.
/// </summary>
/// <param name="workId">The id of the merged work that the record belongs to.</param>
internal sealed class PlacedEntity(Entity entity, PlacedEntity? parent, long workId)
{
    private bool? isShown;

    public Entity Entity => entity;

    public PlacedEntity? Parent => parent;

    public long WorkId => workId;

    /// <summary>The work, agent or collection that it describes or belongs to.</summary>
    public PlacedEntity Owner => parent is null || entity.Kind.IsShared() ? this : parent.Owner;

    /// <summary>Itself, or the nearest entity above it that pages show.</summary>
    public PlacedEntity NearestShown => parent is null || IsShown ? this : parent.NearestShown;

    public IEnumerable<PlacedEntity> Children => entity.Children.Select(child => new PlacedEntity(child, this, workId));

    public IEnumerable<PlacedEntity> AndDescendants => Children.SelectMany(child => child.AndDescendants).Prepend(this);

    /// <summary>Itself and all above it, nearest first.</summary>
    public IEnumerable<PlacedEntity> AndAbove => parent is null ? [this] : parent.AndAbove.Prepend(this);

    /// <summary>The entity as it is named. A format or a copy is without any title that only repeats one of its work.</summary>
    public Entity Distinguished => field ??= WithoutRepeatedTitles();

    /// <summary>The id of its box on a page. Linked data uses the same fragment.</summary>
    public string Anchor => $"{entity.Kind.XmlName()}-{entity.Id}";

    public string Href => entity.Kind switch
    {
        EntityKind.Work => $"~/works/{workId}",
        EntityKind.Agent => $"~/agents/{entity.Id}",
        EntityKind.Collection => $"~/collections/{entity.Id}",
        EntityKind.Event => $"~/events/{entity.Id}",
        _ when NearestShown != this => NearestShown.Href,
        _ when parent!.Entity.Kind is EntityKind.Event => $"{parent.Href}#{Anchor}",
        _ => $"{Owner.Href}#{Anchor}",
    };

    /// <summary>A work with its year, a copy with its number.</summary>
    public string Name => entity switch
    {
        { Kind: EntityKind.Work } when entity.Years() is { } years => $"{entity.ShownName()} ({years})",
        { Kind: EntityKind.Item } when entity.All(Field.Identifier).FirstOrDefault(said => !said.IsForMachines()) is { } number =>
            $"{Distinguished.ShownName()} {Phrases.Shorten(number.Text, 40)}",
        _ => Distinguished.ShownName(),
    };

    /// <summary>Where it stands within its work, such as "Cinema version › 35 mm film"; null for the work itself.</summary>
    public string? Breadcrumb =>
        NearestShown == Owner ? null : Phrases.Join(" › ", NearestShown.Parent!.Breadcrumb, NearestShown.NameInBreadcrumb);

    // Remembered, because it looks at every child, and each of thousands of children may ask it of their parent.
    private bool IsShown => isShown ??= entity.Kind is not (EntityKind.Credit or EntityKind.Relation) && !entity.IsEmptyLevel();

    private string NameInBreadcrumb => entity is { Kind: EntityKind.Variant, Type: not null } ? entity.KindLabel() : Name;

    private Entity WithoutRepeatedTitles()
    {
        if (entity.Kind is not (EntityKind.Manifestation or EntityKind.Item) || entity.First(Field.Title) is null)
        {
            return entity;
        }

        var titles = Owner.Entity.All(Field.Title).Select(title => title.Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var copy = new Entity(entity.Kind) { Id = entity.Id, Type = entity.Type };
        copy.Statements.AddRange(entity.Statements.Where(said => said.Field is not Field.Title || !titles.Contains(said.Text)));
        return copy;
    }
}
