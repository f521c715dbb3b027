using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>What one archive says of the rights in a work, or in some of its copies.</summary>
/// <param name="Known">The standard statements that it makes.</param>
/// <param name="Words">What it says besides, as it says it.</param>
/// <param name="Levels">The versions, formats or copies that this is said of; none if it is said of the work.</param>
internal sealed record RightsNotice(List<RightsStatement> Known, List<FactValue> Words, string Speaker, List<FactValue> Levels)
{
    /// <summary>Those of the work first. Copies of which an archive says the same share one.</summary>
    public static List<RightsNotice> Of(MergedWork work, PlacedEntity root, SourceTitles titles) =>
    [
        .. SayingsIn(work, root, titles)
            .GroupBy(saying => (saying.Speaker, string.Join('\n', saying.Statements.Select(said => $"{said.Type}\t{said.Text}"))))
            .Select(alike => Summarise([.. alike])),
    ];

    /// <summary>The rights in a poster, or in a recording of an event, are not those in the work.</summary>
    public static IEnumerable<Statement> StatementsIn(PlacedEntity root) => LevelsOf(root).SelectMany(level => RightsOf(level.Entity));

    private static IEnumerable<PlacedEntity> LevelsOf(PlacedEntity level) => level.Children
        .Where(child => child.Entity.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item or EntityKind.Part)
        .SelectMany(LevelsOf)
        .Prepend(level);

    private static IEnumerable<Statement> RightsOf(Entity level) => level.Statements.Where(EntityNames.IsInformative)
        .Where(said => said is { Field: Field.Rights } or { Field: Field.Link, TypeCode: "rights" });

    private static IEnumerable<Saying> SayingsIn(MergedWork work, PlacedEntity root, SourceTitles titles) =>
        from level in LevelsOf(root)
        from said in RightsOf(level.Entity).GroupBy(said => SpeakerOf(said, level, work, titles))
        select new Saying(level, said.Key, [.. said]);

    /// <summary>A source that passes on another archive's record names that archive in it.</summary>
    private static string SpeakerOf(Statement said, PlacedEntity level, MergedWork work, SourceTitles titles)
    {
        var makers = level.AndAbove.SelectMany(above => above.Entity.All(Field.Detail)).Where(detail => detail.Type == "record source");
        string NameOf(string source) => makers.FirstOrDefault(maker => work.SourcesOf(maker).Contains(source))?.Text ?? titles[source];
        return Phrases.List([.. work.SourcesOf(said).Select(NameOf).Distinct()]);
    }

    private static RightsNotice Summarise(List<Saying> alike)
    {
        var statements = alike[0].Statements;
        var known = statements.Select(said => RightsStatements.Find(said.Code)).OfType<RightsStatement>().Distinct();
        var words = statements.Where(SaysMore).Select(InOwnWords).DistinctBy(value => (value.Text, value.Remark));
        var levels = alike.Select(saying => saying.Level.NearestShown).ToList();
        if (levels.Exists(level => level.Parent is null))
        {
            levels.Clear();
        }

        return new([.. known], [.. words], alike[0].Speaker, [.. levels.Select(Describer.Link).DistinctBy(link => link.Href)]);
    }

    /// <summary>An address, a code or the statement's own name adds nothing to the statement.</summary>
    private static bool SaysMore(Statement said) => RightsStatements.Find(said.Code) is not { } known
        || (said.Text.Trim().Contains(' ', StringComparison.Ordinal) && TypedText.Slug(said.Text) != TypedText.Slug(known.Label));

    private static FactValue InOwnWords(Statement said) => new(said.Text)
    {
        Href = said.Text.Trim().Contains(' ', StringComparison.Ordinal) ? null : SafeMarkup.WebAddress(said.Text)?.AbsoluteUri,
        Language = SafeMarkup.Language(said.Language),
        Remark = KindOf(said),
    };

    private static string? KindOf(Statement said)
    {
        if (!RightsTexts.MayBeIn(said))
        {
            return Say.Text("Rights holder");
        }

        return said.Field is Field.Link || string.IsNullOrWhiteSpace(said.Type) ? null : FactLabels.OfType(said.Type);
    }

    private sealed record Saying(PlacedEntity Level, string Speaker, List<Statement> Statements);
}
