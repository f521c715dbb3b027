using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The statements of one field. The title of a collection is not among them.</summary>
internal sealed class StatementField(Field statementField) : RuleField(statementField.XmlName())
{
    public override Field Holds => statementField;

    public override IEnumerable<PlacedValue> ValuesIn(Entity root) =>
        from owner in Walk(root)
        where Holds is not Field.Title || owner.Entity.Kind is not EntityKind.Collection
        from value in owner.Entity.All(Holds)
        select new PlacedValue(owner.Entity, value, owner.IsHidden || value.IsPrivate);

    public override void Replace(PlacedValue placed, IReadOnlyList<Statement> values)
    {
        var statements = placed.Owner.Statements;
        var at = statements.FindIndex(said => ReferenceEquals(said, placed.Value));
        statements.RemoveAt(at);
        statements.InsertRange(at, values);
    }

    public override void RemoveRepeats(Entity owner)
    {
        HashSet<Gist> seen = [];
        owner.Statements.RemoveAll(said => said.Field == Holds && !seen.Add(GistOf(said)));
    }

    public override void Add(Entity root, Entity from, Statement value, bool onlyIfMissing)
    {
        foreach (var home in HomesOf(value, root, from))
        {
            var within = ValuesIn(home).Where(placed => !placed.Owner.Kind.IsShared()).Select(placed => placed.Value);
            var hasOne = within.Concat(root.All(Holds)).Any(other => value.Type is null || other.Type == value.Type);
            if (!(onlyIfMissing && hasOne) && !Has(home, value))
            {
                home.Statements.Add(value);
            }
        }
    }

    private static bool Has(Entity entity, Statement value) => entity.All(value.Field).Select(GistOf).Contains(GistOf(value));

    private static Gist GistOf(Statement said) => new(said.Text, said.Type, said.Language, said.Scheme, said.IsPrivate);

    /// <summary>The levels on which the formats look for such a value.</summary>
    private static List<Entity> HomesOf(Statement value, Entity root, Entity from)
    {
        var isLevel = from.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Manifestation;
        if (!isLevel)
        {
            return [from];
        }

        if (value.Field is Field.Holder or Field.Storage or Field.Generation)
        {
            return OnLevel(from, EntityKind.Item);
        }

        return Levels.DescribesManifestation(value) ? OnLevel(from, EntityKind.Manifestation) : [root];
    }

    /// <summary>The manifestations or items at and below an entity. If there is none, one is made.</summary>
    private static List<Entity> OnLevel(Entity from, EntityKind level)
    {
        var found = LevelsIn(from).Where(entity => entity.Kind == level).ToList();
        if (found.Count > 0)
        {
            return found;
        }

        var lowest = from;
        while (lowest.Kind != level)
        {
            lowest = lowest.FirstOrNew(LevelBelow(lowest.Kind));
        }

        return [lowest];
    }

    private static IEnumerable<Entity> LevelsIn(Entity entity) =>
        entity.All(LevelBelow(entity.Kind)).SelectMany(LevelsIn).Prepend(entity);

    private static EntityKind LevelBelow(EntityKind level) => level switch
    {
        EntityKind.Work => EntityKind.Variant,
        EntityKind.Variant => EntityKind.Manifestation,
        _ => EntityKind.Item,
    };

    private sealed record Gist(string Text, string? Type, string? Language, string? Scheme, bool IsPrivate);
}
