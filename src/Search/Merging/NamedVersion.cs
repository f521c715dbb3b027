using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>A variant that its source tells from others, with what it and its manifestations say of its content.</summary>
internal sealed class NamedVersion
{
    private readonly KeyIndex<Statement> durations;
    private readonly List<Statement> languages;
    private readonly bool isTimed;

    public NamedVersion(Entity variant)
    {
        Variant = variant;
        Manifestations = new Lookalikes(variant.All(EntityKind.Manifestation));
        var levels = variant.All(EntityKind.Manifestation).Prepend(variant).ToList();
        var times = levels.SelectMany(Durations).DistinctBy(duration => duration.Code).ToList();
        durations = new KeyIndex<Statement>(times, Sameness.KeysOf);
        isTimed = times.Count > 0;
        languages = [.. levels.SelectMany(Languages).DistinctBy(language => language.Code ?? language.Text)];
    }

    public Entity Variant { get; }

    /// <summary>Those that it had before any was moved into it.</summary>
    public Lookalikes Manifestations { get; }

    public bool RunsAsLongAs(Entity manifestation) => Durations(manifestation).Any(
        duration => durations.With(Sameness.KeysOf(duration)).Any(known => Sameness.Agree(known, duration)));

    public bool SpeaksLike(Entity manifestation) =>
        Languages(manifestation).Any(language => languages.Exists(known => Sameness.Agree(known, language)));

    public bool HasTheLikeOf(Entity manifestation) => Manifestations.Of(manifestation).Any(known => Sameness.Same(known, manifestation));

    public bool RulesOut(Entity manifestation) =>
        (isTimed && Durations(manifestation).Any() && !RunsAsLongAs(manifestation))
        || (languages.Count > 0 && Languages(manifestation).Any() && !SpeaksLike(manifestation));

    private static IEnumerable<Statement> Durations(Entity level) => level.All(Field.Duration).Where(duration => duration.Code is not null);

    // Any version can be given subtitles.
    private static IEnumerable<Statement> Languages(Entity level) =>
        level.All(Field.Language).Where(language => language.TypeCode is not ("subtitles" or "captions"));
}
