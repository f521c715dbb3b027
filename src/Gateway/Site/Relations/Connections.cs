using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A relation as it reads from one end.</summary>
/// <param name="Own">The end that is on this page.</param>
/// <param name="Label">In English, as it is compared.</param>
/// <param name="Other">Null where the other end is not in the catalogue.</param>
internal sealed record Connection(PlacedEntity Own, string Label, PlacedEntity? Other, FactValue Value);

/// <summary>The relations of the entities on one page, from either end.</summary>
/// <param name="pager">Of the relations that other records state, of which there may be any number.</param>
internal sealed class Connections(PlacedEntity subject, List<Connection> all, Pager pager)
{
    private readonly ILookup<long, Connection> byEntity = all.ToLookup(connection => connection.Own.Entity.Id);

    public PlacedEntity Subject => subject;

    public Pager Pager => pager;

    /// <summary>Those of the subject itself, and those of its levels that lead to other pages. The rest show in the tree.</summary>
    public List<Connection> Outward => field ??= all.FindAll(connection => IsOfSubject(connection) || LeadsAway(connection));

    /// <summary>A relation that the subject has is not repeated for its levels. One that only a level has says which level.</summary>
    public List<Fact> Facts => Fact.Group(Outward
        .OrderBy(connection => !IsOfSubject(connection))
        .DistinctBy(connection => (
            connection.Label,
            connection.Other?.Owner.Href ?? connection.Value.Text,
            subject.Entity.Kind is EntityKind.Event ? connection.Value.Href : null))
        .Select(connection => (Say.Term(connection.Label), WithLevel(connection))));

    public List<Fact> FactsOf(Entity entity) =>
        Fact.Group(byEntity[entity.Id].Select(connection => (Say.Term(connection.Label), connection.Value)));

    public bool LeadsAway(Connection connection) => connection.Other is { } other && other.Owner.Href != subject.Owner.Href;

    private FactValue WithLevel(Connection connection)
    {
        if (IsOfSubject(connection))
        {
            return connection.Value;
        }

        var level = Say.Text("(said of: {0})", connection.Own.Name);
        return connection.Value with { Remark = Phrases.Join(" ", connection.Value.Remark, level) };
    }

    private bool IsOfSubject(Connection connection) => connection.Own.Entity.Id == subject.Entity.Id;
}
