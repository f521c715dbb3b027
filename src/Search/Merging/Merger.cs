using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Lays the members' trees over each other, then leaves each statement at the one level where it belongs.</summary>
internal sealed class Merger(Attribution attribution)
{
    public Entity Merge(IReadOnlyList<WorkMember> members)
    {
        var work = Copy(members[0].Document.Root, members[0], members[0].WorkId);
        foreach (var member in members.Skip(1))
        {
            Absorb(work, Copy(member.Document.Root, member, work.Id));
        }

        Settle(work);
        new LeadingValues(work, attribution).TakeFrom(members);
        return work;
    }

    // Titles, dates and identifiers name the level that they stand on, so the same text on two levels is two statements.
    private static bool HoldsBelow(Statement statement) =>
        statement.Field is not (Field.Title or Field.Date or Field.Identifier or Field.Link);

    private static List<Entity> Versions(Entity level) =>
        level.Children.FindAll(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation);

    private static bool Covers(Entity credit, Entity other) =>
        Sameness.Same(credit, other) && other.All(Field.Role).All(role => credit.All(Field.Role).Any(known => Sameness.Same(known, role)));

    private Entity Copy(Entity entity, WorkMember member, long groupId)
    {
        // Keys are unique within a source only, so those of later members are set apart by their source.
        string? Own(string? key) => key is null || member.WorkId == groupId ? key : $"{member.Source}:{key}";
        var pointsInside = entity.Target is not null
            && member.Document.Root.AndDescendants().Skip(1).Any(other => other.Key == entity.Target);
        var copy = new Entity(entity.Kind)
        {
            Id = entity.Id,
            Key = Own(entity.Key),
            Type = entity.Type,
            Target = pointsInside ? Own(entity.Target) : entity.Target,
            Qualifiers = entity.Qualifiers,
        };
        copy.Statements.AddRange(entity.Statements.Select(statement => attribution.Add(statement with { }, [member.Source])));
        copy.Children.AddRange(entity.Children.Select(child => Copy(child, member, groupId)));
        return attribution.Add(copy, [member.Source]);
    }

    private void Absorb(Entity kept, Entity other)
    {
        attribution.Transfer(other, kept);
        if (kept.Type is null || other is { Kind: EntityKind.Credit, Type: "creator" })
        {
            kept.Type = other.Type;
        }

        foreach (var statement in other.Statements)
        {
            var at = kept.Statements.FindIndex(known => Sameness.Same(known, statement));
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

        // What one source keeps apart stays apart, and a version that fits two is not forced onto either.
        var open = kept.Children.ToList();
        foreach (var child in other.Children)
        {
            var alike = open.FindAll(known => Sameness.Same(known, child));
            if (alike.Count == 1 || (alike.Count > 1 && child.Kind is EntityKind.Credit))
            {
                var same = alike.Find(known => Covers(known, child)) ?? alike[0];
                open.Remove(same);
                Absorb(same, child);
            }
            else
            {
                kept.Children.Add(child);
            }
        }
    }

    private void Settle(Entity level)
    {
        var versions = Versions(level);
        versions.ForEach(Settle);
        if (level.Kind is EntityKind.Work && versions.Count > 1)
        {
            RaiseCommonCredits(level, versions);
        }

        var below = versions.SelectMany(version => Versions(version).Prepend(version)).ToList();
        foreach (var statement in level.Statements.FindAll(HoldsBelow))
        {
            var repeats = below.SelectMany(
                version => version.Statements.FindAll(other => Sameness.Same(statement, other)).Select(other => (version, other))).ToList();

            // A flat record can only put a gauge or a running time on the work. It belongs to the publications that have it.
            if (repeats.Count > 0 && Sameness.Physical.Contains(statement.Field))
            {
                repeats.ForEach(repeat => attribution.Transfer(statement, repeat.other));
                level.Statements.RemoveAll(known => ReferenceEquals(known, statement));
            }
            else if (statement.Field is not Field.Language)
            {
                foreach (var (version, other) in repeats)
                {
                    attribution.Transfer(other, statement);
                    version.Statements.RemoveAll(known => ReferenceEquals(known, other));
                }
            }
        }

        foreach (var credit in level.Children.FindAll(child => child.Kind is EntityKind.Credit))
        {
            SettleCredit(level, credit, below);
        }
    }

    // A distributor belongs to what it distributed. Anyone else who is credited on the work is not repeated below it.
    private void SettleCredit(Entity level, Entity credit, List<Entity> below)
    {
        foreach (var version in below)
        {
            foreach (var repeat in version.Children.FindAll(other => other.Kind is EntityKind.Credit && Sameness.Same(credit, other)))
            {
                if (credit.Type is "publisher" && Covers(repeat, credit))
                {
                    Absorb(repeat, credit);
                    level.Children.Remove(credit);
                }
                else if (credit.Type is not "publisher" && (Covers(credit, repeat) || credit.First(Field.Role) is null))
                {
                    Absorb(credit, repeat);
                    version.Children.Remove(repeat);
                }
            }
        }
    }

    private static void RaiseCommonCredits(Entity work, List<Entity> variants)
    {
        foreach (var credit in variants[0].Children.FindAll(child => child is { Kind: EntityKind.Credit, Type: not "publisher" }))
        {
            if (variants.TrueForAll(variant => variant.All(EntityKind.Credit).Any(other => Covers(other, credit)))
                && !work.All(EntityKind.Credit).Any(known => Covers(known, credit)))
            {
                variants[0].Children.Remove(credit);
                work.Children.Add(credit);
            }
        }
    }
}
