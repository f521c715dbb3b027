using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Lays one source's description of something over another's.</summary>
internal sealed class Overlay(Attribution attribution)
{
    public void Absorb(Entity kept, Entity other)
    {
        attribution.Replace(other, kept);
        if (kept.Type is null || other is { Kind: EntityKind.Credit, Type: "creator" })
        {
            kept.Type = other.Type;
        }

        AbsorbStatements(kept, other);
        if (other.Children.Count > 0)
        {
            AbsorbChildren(kept, other);
        }
    }

    /// <summary>A version that fits two is not forced onto either. A person who is credited twice is the same in both.</summary>
    private static Entity? Counterpart(Entity child, IEnumerable<Entity> candidates)
    {
        var alike = candidates.Where(known => Sameness.Same(known, child));
        if (child.Kind is EntityKind.Credit)
        {
            return alike.OrderBy(known => !Sameness.Covers(known, child)).FirstOrDefault();
        }

        return alike.Take(2).ToList() is [var only] ? only : null;
    }

    private void AbsorbStatements(Entity kept, Entity other)
    {
        var known = new KeyIndex<Statement>(kept.Statements, Sameness.KeysOf);
        foreach (var statement in other.Statements)
        {
            var places = known.PlacesOf(Sameness.KeysOf(statement));
            var at = places.FirstOrDefault(place => Sameness.Same(kept.Statements[place], statement), -1);
            if (at < 0)
            {
                kept.Statements.Add(statement);
            }
            else if (kept.Statements[at] is { Type: null, TypeCode: null } plainer && Sameness.TypeOf(statement) is not null)
            {
                kept.Statements[at] = attribution.Add(statement with { }, [.. attribution.Of(plainer)!, .. attribution.Of(statement)!]);
            }
            else
            {
                attribution.Transfer(statement, kept.Statements[at]);
            }
        }
    }

    /// <summary>What one source keeps apart stays apart, so each entity that is there takes in one at most.</summary>
    private void AbsorbChildren(Entity kept, Entity other)
    {
        var lookalikes = new Lookalikes(kept.Children);
        var taken = new HashSet<Entity>();
        foreach (var child in other.Children)
        {
            if (Counterpart(child, lookalikes.Of(child).Where(known => !taken.Contains(known))) is { } same)
            {
                taken.Add(same);
                Absorb(same, child);
            }
            else
            {
                kept.Children.Add(child);
            }
        }
    }
}
