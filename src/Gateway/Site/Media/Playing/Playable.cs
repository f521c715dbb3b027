using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>What one player plays: a video at a host, or one recording in each format that the record offers.</summary>
/// <param name="Levels">The entity that its links stand on, then those above it up to its <see cref="Subject"/>.</param>
internal sealed record Playable(List<Entity> Levels, List<Statement> Links, bool IsExtract)
{
    public HostedVideo? Hosted { get; init; }

    public List<MediaFile> Files { get; init; } = [];

    /// <summary>One of several files that stand side by side, which may each hold a piece of the work.</summary>
    public bool MayBeReel { get; init; }

    public List<CaptionFile> Captions { get; } = [];

    public List<Chapter> Chapters { get; } = [];

    /// <summary>What it shows: the work, a part of it, or a document about it.</summary>
    public Entity Subject => Levels[^1];

    public bool IsWholeWork => Subject.Kind is EntityKind.Work && !IsExtract;

    public bool IsSound => Hosted is null && Files.TrueForAll(file => file.Format.IsSound);

    /// <summary>Whether its player needs a screen. Browsers draw captions only on one.</summary>
    public bool HasPicture => !IsSound || Captions.Count > 0;

    /// <summary>The nearest title that is not the work's own.</summary>
    public Statement? Title =>
        Levels.Where(level => level.Kind is not EntityKind.Work).Select(level => level.PreferredTitle()).OfType<Statement>()
            .FirstOrDefault();

    /// <summary>The running time that the record gives for this very recording; null if it gives none, or leaves a choice.</summary>
    public double? Seconds
    {
        get
        {
            if (IsExtract || MayBeReel)
            {
                return null;
            }

            // A reel or file of a copy is shorter than the copy.
            var levels = Levels[0].Kind is EntityKind.Unit ? Levels[..1] : Levels;
            if (levels.Select(level => Own(level, Field.Duration)).FirstOrDefault(found => found.Count > 0) is { } nearest)
            {
                return SecondsIn(nearest);
            }

            // A flat record has its link on the work and its running time on a format.
            return SecondsIn(FormatsBelow(Levels[0]).SelectMany(level => Own(level, Field.Duration)));
        }
    }

    /// <summary>The one running time that these give, without doubt.</summary>
    public static double? SecondsIn(IEnumerable<Statement> durations)
    {
        var lengths = durations.Select(SecondsOf).OfType<double>().ToList();
        if (lengths.Count == 0)
        {
            return null;
        }

        // The picture and the sound of one file differ by a few frames.
        return lengths.Max() - lengths.Min() <= 1 ? lengths.Max() : null;
    }

    /// <summary>What its levels and their tracks say, the nearest first.</summary>
    public IEnumerable<Statement> All(Field field) => Levels.SelectMany(level => Own(level, field));

    private static double? SecondsOf(Statement duration) =>
        duration.Doubt is null && double.TryParse(duration.Code, CultureInfo.InvariantCulture, out var seconds) && seconds is > 0 and < 1e9
            ? seconds
            : null;

    private static List<Statement> Own(Entity level, Field field)
    {
        List<Statement> own = [.. level.All(field)];
        if (own.Count == 0 || field is Field.Detail)
        {
            own.AddRange(level.All(EntityKind.Track).SelectMany(track => track.All(field)));
        }

        return own;
    }

    private static IEnumerable<Entity> FormatsBelow(Entity level) => level.Children
        .Where(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item)
        .SelectMany(child => FormatsBelow(child).Prepend(child));
}
