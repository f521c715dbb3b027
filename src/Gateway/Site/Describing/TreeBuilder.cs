using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Builds the trees of a page. A level that says nothing hands its place to those below it.</summary>
internal sealed class TreeBuilder(Describer describer, Connections connections, RelationChains? chains = null)
{
    private const int MostOpenDetails = 5;

    private static readonly EntityKind[] Branches =
        [EntityKind.Part, EntityKind.Variant, EntityKind.Manifestation, EntityKind.Item, EntityKind.Unit, EntityKind.Paratext];

    public List<TreeEntry> Under(PlacedEntity placed, params EntityKind[] kinds) => Under(placed, kinds, isOutermost: true);

    private List<TreeEntry> Under(PlacedEntity placed, EntityKind[] kinds, bool isOutermost) =>
        [.. placed.Children.Where(child => kinds.Contains(child.Entity.Kind)).SelectMany(child => Build(child, isOutermost))];

    private List<TreeEntry> Build(PlacedEntity placed, bool isOutermost)
    {
        var entity = placed.Entity;
        if (entity.IsEmptyLevel())
        {
            return Under(placed, Branches, isOutermost);
        }

        var children = Under(placed, Branches, isOutermost: false);
        var named = placed.Distinguished;
        var facts = describer.Facts(named, statement => !IsTechnical(statement));
        List<Fact> technical = [.. describer.Facts(named, IsTechnical), .. entity.All(EntityKind.Track).Select(Track)];
        if (technical.SelectMany(fact => fact.Values).Where(value => !value.IsBehindSwitch).Sum(LinesTaken) <= MostOpenDetails)
        {
            facts.AddRange(technical);
            technical.Clear();
        }

        facts.AddRange(describer.Credits(placed));
        facts.AddRange(describer.Collections(placed));
        facts.AddRange(connections.FactsOf(entity));
        facts.AddRange(chains?.FactsOf(entity) ?? []);

        var language = SafeMarkup.Language(named.NamedBy().LastOrDefault()?.Language);
        var name = new FactValue(named.ShownName()) { Language = language, Cites = describer.Cites(entity) };

        // What a box's heading says of its sources goes for all that is inside it, unless marked otherwise.
        FactValue Unmarked(FactValue value) => value.Cites.SequenceEqual(name.Cites) ? value with { Cites = [] } : value;
        List<Fact> Plain(List<Fact> lines) => lines.ConvertAll(fact => fact with { Values = [.. fact.Values.Select(Unmarked)] });
        var isPlain = entity is { Kind: EntityKind.Manifestation or EntityKind.Unit or EntityKind.Item, Type: null };
        var kindLabel = isPlain || entity.KindLabel() == name.Text ? null : entity.KindLabel();
        var inside = children.ConvertAll(child => child with { Name = Unmarked(child.Name) });
        var entry = new TreeEntry(entity.Kind, placed.Anchor, name, kindLabel, Plain(facts), Plain(technical), inside);
        var isNameless = entity is { Kind: EntityKind.Manifestation, Type: null } && named.NamedBy() is [];
        return [entry with { Gist = isOutermost ? Gists.Of(placed) : null, IsNameless = isNameless }];
    }

    private static bool IsTechnical(Statement statement) => statement.Field is Field.Detail or Field.Note;

    private static int LinesTaken(FactValue value) => 1 + (value.Text.Length / 100);

    private Fact Track(Entity track)
    {
        var lines = describer.Facts(track)
            .Select(fact => new FactValue(Phrases.Labelled(fact.Label, fact.Text)) { IsBehindSwitch = fact.IsBehindSwitch });
        return new Fact(track.ShownName(), [.. lines.DefaultIfEmpty(new FactValue(Say.TextIn("of a track: it is there", "Present")))]);
    }
}
