using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Builds the trees of a page. A level that says nothing hands its place to those below it.</summary>
internal sealed class Nodes(Describer describer, Connections connections, Lineages? lineages = null)
{
    private const int MostOpenDetails = 5;

    public List<Node> Under(Spot spot, params EntityKind[] kinds) =>
        [.. spot.Children.Where(child => kinds.Contains(child.Entity.Kind)).SelectMany(Build)];

    private List<Node> Build(Spot spot)
    {
        var entity = spot.Entity;
        var children = Under(
            spot, EntityKind.Part, EntityKind.Variant, EntityKind.Manifestation, EntityKind.Item, EntityKind.Unit, EntityKind.Paratext);
        if (entity.IsSilent())
        {
            return children;
        }

        var named = entity.NamedBy().LastOrDefault();
        var name = new FactValue(entity.Name()) { Language = SafeMarkup.Language(named?.Language), Cites = describer.Cites(entity) };
        List<Fact> details = [.. describer.Facts(entity, IsTechnical), .. entity.All(EntityKind.Track).Select(Track)];
        var folds = details.Sum(detail => detail.Values.Sum(value => 1 + (value.Text.Length / 100))) > MostOpenDetails;
        List<Fact> facts =
        [
            .. describer.Facts(entity, statement => !IsTechnical(statement)), .. folds ? [] : details,
            .. describer.Credits(spot), .. describer.Collections(spot), .. connections.FactsOf(entity), .. lineages?.FactsOf(entity) ?? [],
        ];

        // What a box's heading says of its sources goes for all that is inside it, unless marked otherwise.
        FactValue Unmarked(FactValue value) => value.Cites.SequenceEqual(name.Cites) ? value with { Cites = [] } : value;
        List<Fact> Plain(List<Fact> lines) => lines.ConvertAll(fact => fact with { Values = [.. fact.Values.Select(Unmarked)] });
        var isPlain = entity is { Kind: EntityKind.Manifestation or EntityKind.Unit or EntityKind.Item, Type: null };
        var sort = isPlain || entity.Sort() == name.Text ? null : entity.Sort();
        var inside = children.ConvertAll(child => child with { Name = Unmarked(child.Name) });
        return [new Node(entity.Kind, spot.Anchor, name, sort, Plain(facts), Plain(folds ? details : []), inside)];
    }

    private static bool IsTechnical(Statement statement) => statement.Field is Field.Detail or Field.Note;

    private Fact Track(Entity track)
    {
        var lines = describer.Facts(track).ConvertAll(
            fact => new FactValue($"{fact.Label}: {string.Join(", ", fact.Values.Select(value => value.Text))}"));
        return new Fact(track.Name(), lines.Count > 0 ? lines : [new FactValue("Present")]);
    }
}
