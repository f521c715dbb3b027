using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// A source with no notion of versions has one variant that only holds its manifestations. This moves each of those under the version
/// that it fits, where another source tells versions apart, and leaves no level that adds nothing.
/// </summary>
internal sealed class FlatRecords(Attribution attribution)
{
    /// <summary>Among more versions than this, none is chosen.</summary>
    private const int MostVersions = 50;

    private readonly Overlay overlay = new(attribution);

    public static bool IsFlat(Entity entity) => entity is { Kind: EntityKind.Variant, Type: null, Statements: [] }
        && entity.Children.TrueForAll(child => child.Kind is EntityKind.Manifestation);

    /// <summary>A manifestation that is there only because a record must have one.</summary>
    public static bool IsImplied(Entity entity) =>
        entity is { Kind: EntityKind.Manifestation, Type: null, Children: [] } && entity.Statements.TrueForAll(GoesWithoutSaying);

    public void Place(Entity work)
    {
        var flat = work.Children.FindAll(IsFlat);
        var versions = work.All(EntityKind.Variant).Where(variant => !Sameness.IsBare(variant)).ToList();
        if (flat.Count > 0 && versions.Count is > 0 and <= MostVersions)
        {
            var named = versions.ConvertAll(variant => new NamedVersion(variant));
            flat.ForEach(variant => variant.Children.RemoveAll(manifestation => TryMove(manifestation, named)));
        }

        // Beside named versions, what is left in a flat variant may be of any of them, so none of it stands for another.
        foreach (var variant in versions.Count > 0 ? versions : flat)
        {
            FoldSummaries(variant);
        }

        if (versions.Count > 0)
        {
            flat.ForEach(variant => variant.Children.RemoveAll(IsImplied));
            work.Children.RemoveAll(child => IsFlat(child) && child.Children.Count == 0);
        }
    }

    private static bool GoesWithoutSaying(Statement statement) => statement is { Field: Field.MediaType, Code: "moving-image" };

    /// <summary>It names no carrier and holds no copy: at most it gives a running time, a language and the like.</summary>
    private static bool IsSummary(Entity entity) => entity is { Kind: EntityKind.Manifestation, Type: null, Children: [] }
        && entity.First(Field.Carrier) is null && entity.First(Field.Gauge) is null;

    private static bool Repeats(Entity summary, Entity level, Func<Statement, Statement, bool> isAlike) =>
        summary.Statements.TrueForAll(said => GoesWithoutSaying(said) || level.All(said.Field).Any(known => isAlike(known, said)));

    /// <summary>The one version that nothing speaks against and something speaks for; null if there are several, or none.</summary>
    private static NamedVersion? VersionOf(Entity manifestation, List<NamedVersion> versions)
    {
        var possible = versions.FindAll(version => !version.RulesOut(manifestation));
        if (possible.Exists(version => version.RunsAsLongAs(manifestation)))
        {
            possible.RemoveAll(version => !version.RunsAsLongAs(manifestation));
        }

        if (possible is not [var only])
        {
            return null;
        }

        // Any version can be put on any carrier, so a carrier speaks only where there is no other version to choose.
        var fits = only.RunsAsLongAs(manifestation) || only.SpeaksLike(manifestation);
        return fits || (versions.Count == 1 && only.HasTheLikeOf(manifestation)) ? only : null;
    }

    private bool TryMove(Entity manifestation, List<NamedVersion> versions)
    {
        // A source that knows the version has left this out of it on purpose.
        if (VersionOf(manifestation, versions) is not { } version || attribution.ShareASource(version.Variant, manifestation))
        {
            return false;
        }

        var alike = version.Manifestations.Of(manifestation).Where(known => Sameness.Same(known, manifestation));
        if (alike.Take(2).ToList() is [var same] && !attribution.ShareASource(same, manifestation))
        {
            overlay.Absorb(same, manifestation);
        }
        else
        {
            version.Variant.Children.Add(manifestation);
        }

        return true;
    }

    /// <summary>Leaves out the summaries that only repeat what other sources say of the version or of a manifestation.</summary>
    private void FoldSummaries(Entity variant)
    {
        var summaries = variant.Children.FindAll(IsSummary);
        var fuller = variant.All(EntityKind.Manifestation).Where(manifestation => !IsSummary(manifestation)).ToList();
        var lookalikes = new Lookalikes(fuller);
        var dropped = summaries.Where(summary => IsImplied(summary) || TryFold(summary, lookalikes.Of(summary).Prepend(variant)))
            .ToHashSet();

        // A variant keeps one manifestation, as in any record.
        if (fuller.Count == 0 && dropped.Count == summaries.Count && summaries.Find(IsImplied) is { } implied)
        {
            dropped.Remove(implied);
        }

        variant.Children.RemoveAll(dropped.Contains);
    }

    private bool TryFold(Entity summary, IEnumerable<Entity> levels)
    {
        var hosts = levels.Where(level => !attribution.ShareASource(level, summary) && Repeats(summary, level, Sameness.Agree)).ToList();
        if (hosts is [var only])
        {
            overlay.Absorb(only, summary);
            return true;
        }

        // It cannot be told which of them it means, but its source does say what they all say.
        hosts.RemoveAll(host => !Repeats(summary, host, Sameness.Same));
        foreach (var known in hosts.SelectMany(host => host.Statements))
        {
            if (summary.Statements.Find(said => Sameness.Same(known, said)) is { } repeat)
            {
                attribution.Transfer(repeat, known);
            }
        }

        return hosts.Count > 0;
    }
}
