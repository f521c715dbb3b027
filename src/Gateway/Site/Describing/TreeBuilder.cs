using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Builds the trees of a page. A level that says nothing hands its place to those below it.</summary>
internal sealed class TreeBuilder(Describer describer, Connections connections, RelationChains? chains = null)
{
    private const int MostOpenDetails = 5;

    public List<TreeEntry> Under(PlacedEntity placed, params EntityKind[] kinds) =>
        [.. placed.Children.Where(child => kinds.Contains(child.Entity.Kind)).SelectMany(Build)];

    private List<TreeEntry> Build(PlacedEntity placed)
    {
        var entity = placed.Entity;
        var children = Under(
            placed, EntityKind.Part, EntityKind.Variant, EntityKind.Manifestation, EntityKind.Item, EntityKind.Unit, EntityKind.Paratext);
        if (entity.IsEmptyLevel())
        {
            return children;
        }

        var named = entity.NamedBy().LastOrDefault();
        var name = new FactValue(entity.ShownName()) { Language = SafeMarkup.Language(named?.Language), Cites = describer.Cites(entity) };
        List<Fact> details = [.. describer.Facts(entity, IsTechnical), .. entity.All(EntityKind.Track).Select(Track)];
        var folds = details.Sum(detail => detail.Values.Sum(value => 1 + (value.Text.Length / 100))) > MostOpenDetails;
        List<Fact> facts =
        [
            .. describer.Facts(entity, statement => !IsTechnical(statement)), .. folds ? [] : details,
            .. describer.Credits(placed), .. describer.Collections(placed), .. connections.FactsOf(entity), .. chains?.FactsOf(entity) ?? [],
        ];

        // What a box's heading says of its sources goes for all that is inside it, unless marked otherwise.
        FactValue Unmarked(FactValue value) => value.Cites.SequenceEqual(name.Cites) ? value with { Cites = [] } : value;
        List<Fact> Plain(List<Fact> lines) => lines.ConvertAll(fact => fact with { Values = [.. fact.Values.Select(Unmarked)] });
        var isPlain = entity is { Kind: EntityKind.Manifestation or EntityKind.Unit or EntityKind.Item, Type: null };
        var sort = isPlain || entity.KindLabel() == name.Text ? null : entity.KindLabel();
        var inside = children.ConvertAll(child => child with { Name = Unmarked(child.Name) });
        return [new TreeEntry(entity.Kind, placed.Anchor, name, sort, Plain(facts), Plain(folds ? details : []), inside)];
    }

    private static bool IsTechnical(Statement statement) => statement.Field is Field.Detail or Field.Note;

    private Fact Track(Entity track)
    {
        var lines = describer.Facts(track).ConvertAll(
            fact => new FactValue($"{fact.Label}: {string.Join(", ", fact.Values.Select(value => value.Text))}"));
        return new Fact(track.ShownName(), lines.Count > 0 ? lines : [new FactValue("Present")]);
    }
}
