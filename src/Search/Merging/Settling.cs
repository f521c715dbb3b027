using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Leaves each statement and credit of a merged tree at the one level where it belongs.</summary>
internal sealed class Settling(Attribution attribution)
{
    private readonly Overlay overlay = new(attribution);

    public void Settle(Entity level)
    {
        var versions = Versions(level);
        if (versions.Count == 0)
        {
            return;
        }

        versions.ForEach(Settle);
        if (level.Kind is EntityKind.Work && versions.Count > 1)
        {
            RaiseCommonCredits(level, versions);
        }

        var below = versions.SelectMany(version => Versions(version).Prepend(version)).ToList();
        SettleStatements(level, below);
        SettleCredits(level, below);
    }

    // Titles, dates and identifiers name the level that they stand on, so the same text on two levels is two statements.
    private static bool HoldsBelow(Statement statement) =>
        statement.Field is not (Field.Title or Field.Date or Field.Identifier or Field.Link or Field.Language);

    private static List<Entity> Versions(Entity level) =>
        level.Children.FindAll(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation);

    private static void RaiseCommonCredits(Entity work, List<Entity> variants)
    {
        foreach (var credit in variants[0].Children.FindAll(child => child is { Kind: EntityKind.Credit, Type: not "publisher" }))
        {
            if (variants.TrueForAll(variant => variant.All(EntityKind.Credit).Any(other => Sameness.Covers(other, credit)))
                && !work.All(EntityKind.Credit).Any(known => Sameness.Covers(known, credit)))
            {
                variants[0].Children.Remove(credit);
                work.Children.Add(credit);
            }
        }
    }

    private void SettleStatements(Entity level, List<Entity> below)
    {
        var own = level.Statements.FindAll(HoldsBelow);
        var fields = own.Select(statement => statement.Field).ToHashSet();
        var saidBelow = below.SelectMany(version => version.Statements).Where(said => fields.Contains(said.Field));
        var index = new KeyIndex<Statement>([.. saidBelow], Sameness.KeysOf);
        var dropped = new HashSet<Statement>(ReferenceEqualityComparer.Instance);
        foreach (var statement in own)
        {
            var repeats = index.With(Sameness.KeysOf(statement))
                .Where(other => !dropped.Contains(other) && Sameness.Same(statement, other)).ToList();

            // A flat record can only put a gauge or a running time on the work. It belongs to the publications that have it.
            if (repeats.Count > 0 && Sameness.Physical.Contains(statement.Field))
            {
                repeats.ForEach(repeat => attribution.Transfer(statement, repeat));
                dropped.Add(statement);
                continue;
            }

            repeats.ForEach(repeat => attribution.Transfer(repeat, statement));
            dropped.UnionWith(repeats);
        }

        foreach (var entity in below.Append(level))
        {
            entity.Statements.RemoveAll(dropped.Contains);
        }
    }

    // A distributor belongs to what it distributed. Anyone else who is credited on the work is not repeated below it.
    private void SettleCredits(Entity level, List<Entity> below)
    {
        var index = new KeyIndex<Entity>([.. below.SelectMany(version => version.All(EntityKind.Credit))], Sameness.NameKeysOf);
        var dropped = new HashSet<Entity>();
        foreach (var credit in level.All(EntityKind.Credit))
        {
            var repeats = index.With(Sameness.NameKeysOf(credit)).Where(other => !dropped.Contains(other) && Sameness.Same(credit, other));
            foreach (var repeat in repeats.ToList())
            {
                if (credit.Type is "publisher" && Sameness.Covers(repeat, credit))
                {
                    overlay.Absorb(repeat, credit);
                    dropped.Add(credit);
                }
                else if (credit.Type is not "publisher" && (Sameness.Covers(credit, repeat) || credit.First(Field.Role) is null))
                {
                    overlay.Absorb(credit, repeat);
                    dropped.Add(repeat);
                }
            }
        }

        foreach (var entity in below.Append(level))
        {
            entity.Children.RemoveAll(dropped.Contains);
        }
    }
}
