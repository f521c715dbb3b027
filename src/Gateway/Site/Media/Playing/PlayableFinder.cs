using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>Finds what can be played of a work, with its captions and chapters. Nothing is fetched.</summary>
/// <param name="mayLoad">Whether a page may load from an address.</param>
internal sealed class PlayableFinder(ValueParser values, Func<Uri, bool> mayLoad)
{
    /// <summary>Beyond this many, files stay plain links among the copies.</summary>
    private const int MostPlayers = 50;

    private readonly LinkClues clues = new(values);
    private readonly List<Playable> found = [];
    private readonly List<(CaptionFile File, List<Entity> Levels)> captions = [];
    private readonly HashSet<string> seen = [];

    /// <summary>The whole work before its parts and extracts, and what surely plays before what may not.</summary>
    public List<Playable> In(Entity work)
    {
        Visit([work], isMovingOrSound: work.Type?.ToUpperInvariant() is null or "MOVING IMAGE" or "RECORDING");
        List<Playable> playables = [.. found.OrderBy(playable => !playable.IsWholeWork).ThenBy(Rank).Take(MostPlayers)];
        foreach (var (file, levels) in captions.DistinctBy(each => each.File.Url))
        {
            OwnerOf(file, levels, playables)?.Captions.Add(file);
        }

        foreach (var first in playables.Where(playable => !playable.IsExtract).DistinctBy(playable => playable.Subject))
        {
            var firstCode = first.All(Field.Detail).FirstOrDefault(detail => detail.Type is Chapter.StartDetail && IsOfCopy(detail, first));
            first.Chapters.AddRange(Chapter.Of(first.Subject, TimeCodes.Parse(firstCode?.Text) ?? 0, first.Seconds));
        }

        return playables;
    }

    /// <summary>On a part itself, a start is its place in the work.</summary>
    private static bool IsOfCopy(Statement detail, Playable playable) => !playable.Subject.Statements.Contains(detail);

    /// <summary>A file tells its host less of the visitor than a host's player does.</summary>
    private static int Rank(Playable playable)
    {
        if (playable.Hosted is not null)
        {
            return 1;
        }

        if (playable.Files.TrueForAll(file => file.Format.IsDoubtful))
        {
            return 2;
        }

        return playable.IsSound ? 1 : 0;
    }

    /// <summary>The file that the captions are named after, else the first on the nearest level that has one.</summary>
    private static Playable? OwnerOf(CaptionFile file, List<Entity> levels, List<Playable> playables)
    {
        var candidates = playables.FindAll(playable => playable.Hosted is null && playable.Subject == levels[^1]);
        var nearest = levels.Select(level => candidates.FindAll(playable => playable.Levels.Contains(level)))
            .FirstOrDefault(near => near.Count > 0) ?? [];
        var name = MediaFile.StemOf(file.Url) + ".";
        bool IsNamesake(MediaFile media) => name.StartsWith(media.Stem + ".", StringComparison.OrdinalIgnoreCase);

        return nearest.Find(playable => playable.Files.Exists(IsNamesake)) ?? nearest.Find(playable => !playable.IsExtract);
    }

    /// <summary>Files in different formats are one recording. Where a format comes twice, only those of one name are.</summary>
    private static List<List<FileLink>> Recordings(List<FileLink> files)
    {
        var hasRepeats = files.DistinctBy(each => each.File.Format).Count() < files.Count;
        var recordings = files.GroupBy(each => (each.File.Format.IsSound, Name: hasRepeats ? PathOf(each.File) : ""));
        return [.. recordings.Select(recording => recording.OrderBy(each => MediaFormat.All.IndexOf(each.File.Format)).ToList())];
    }

    /// <summary>Many downloads end alike, and differ only in their folder or their query.</summary>
    private static string PathOf(MediaFile file) => Path.ChangeExtension(file.Url.AbsolutePath, null) + file.Url.Query;

    private void Visit(List<Entity> levels, bool isMovingOrSound)
    {
        var entity = levels[0];
        List<FileLink> files = [];
        foreach (var said in entity.Statements.Where(said => !Privacy.Hides(said)))
        {
            if (CaptionFile.Of(said, values) is { } file)
            {
                AddCaptions(file, levels);
            }
            else if (said.Field is Field.Link && WebAddresses.Parse(said.Text) is { } url && mayLoad(url))
            {
                AddLink(said, url, levels, isMovingOrSound, files);
            }
        }

        AddFiles(levels, files.FindAll(each => each.Link.TypeCode is not "extract"), isExtract: false);
        AddFiles(levels, files.FindAll(each => each.Link.TypeCode is "extract"), isExtract: true);
        foreach (var child in entity.Children.Where(child => !child.IsPrivate))
        {
            if (child.Kind is EntityKind.Part or EntityKind.Paratext)
            {
                Visit([child], isMovingOrSound && child.Kind is EntityKind.Part);
            }
            else if (child.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item or EntityKind.Unit or EntityKind.Track)
            {
                Visit([child, .. levels], isMovingOrSound);
            }
        }
    }

    private void AddCaptions(CaptionFile file, List<Entity> levels)
    {
        if (mayLoad(file.Url))
        {
            captions.Add((file, levels));
        }
    }

    private void AddLink(Statement link, Uri url, List<Entity> levels, bool isMovingOrSound, List<FileLink> files)
    {
        // Under another type, such as isPartOf or website, a video is some other work.
        var leadsToIt = link.TypeCode is "watch" or "extract";
        var isOpen = link.Type is null && link.TypeCode is null;
        if (HostedVideo.Of(url) is { } hosted)
        {
            // A film's page at such a host is its player. The Internet Archive has pages for books too.
            var isItsPage = isMovingOrSound && (isOpen || link.TypeCode is "page");
            if (leadsToIt || isItsPage)
            {
                AddHosted(link, hosted, levels);
            }

            return;
        }

        var carriers = levels.SelectMany(level => level.All(Field.Carrier));
        if ((leadsToIt || isOpen) && MediaFile.Of(link, url, carriers, clues) is { } file && seen.Add(url.AbsoluteUri))
        {
            files.Add(new FileLink(link, file));
        }
    }

    private void AddHosted(Statement link, HostedVideo hosted, List<Entity> levels)
    {
        if (seen.Add(hosted.PageAt(hosted.Start)))
        {
            found.Add(new Playable(levels, [link], link.TypeCode is "extract") { Hosted = hosted });
            return;
        }

        found.Find(playable => playable.Hosted == hosted)?.Links.Add(link);
    }

    private void AddFiles(List<Entity> levels, List<FileLink> files, bool isExtract)
    {
        var recordings = Recordings(files);
        foreach (var recording in recordings)
        {
            var isSound = recording[0].File.Format.IsSound;
            found.Add(new Playable(levels, recording.ConvertAll(each => each.Link), isExtract)
            {
                Files = recording.ConvertAll(each => each.File),
                MayBeReel = recordings.Count(other => other[0].File.Format.IsSound == isSound) > 1,
            });
        }
    }

    private sealed record FileLink(Statement Link, MediaFile File);
}
