using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>What there is to see and hear of a work: its recordings, its stills, and the documents that staff uploaded.</summary>
internal sealed class Stage
{
    /// <summary>Beyond this many, stills stay plain links.</summary>
    private const int MostStills = 200;

    private readonly HashSet<string> shown;

    /// <param name="mayLoad">Whether a page may load from an address.</param>
    public Stage(long workId, Entity work, ValueParser values, Func<string, bool> mayLoad)
    {
        WorkId = workId;
        Work = work;
        Stills = [.. WorkStills.Of(work).Where(still => mayLoad(still.Address)).Take(MostStills)];
        Playables = new PlayableFinder(values, url => mayLoad(url.AbsoluteUri)).In(work);
        Documents = [.. work.Statements.Where(said => FileLinks.IsOne(said) && said.TypeCode is not "thumbnail" && !Privacy.Hides(said))];
        var links = Stills.SelectMany(still => still.Links)
            .Concat(Playables.SelectMany(playable => playable.Links))
            .Concat(Playables.SelectMany(playable => playable.Captions).Select(captions => captions.Said))
            .Concat(Documents);
        shown = [.. links.Select(link => link.Text)];
    }

    public long WorkId { get; }

    public Entity Work { get; }

    public List<WorkStill> Stills { get; }

    public List<Playable> Playables { get; }

    public List<Statement> Documents { get; }

    public bool IsEmpty => shown.Count == 0;

    /// <summary>The address of its IIIF manifest; null if there is nothing to play.</summary>
    public string? Manifest => Playables.Count == 0 ? null : $"~/works/{WorkId}/manifest.json";

    public static Stage Of(MergedWork work, HttpContext http)
    {
        var media = PageMedia.Of(http);
        var values = http.RequestServices.GetRequiredService<CrosswalkSet>().Values;
        return new Stage(work.Id, work.Document.Root, values, address => media.Absolute(address) is not null);
    }

    /// <summary>Whether the statement is an address that the stage presents, so that the page need not print it.</summary>
    public bool Shows(Statement said) => said.Field is not Field.Identifier && shown.Contains(said.Text);

    public bool HasChapter(Entity part) => Playables.Exists(playable => playable.Chapters.Exists(chapter => chapter.Part == part));

    /// <summary>The still that shows until it is played: that of its own part or document, else the work's.</summary>
    public WorkStill? CoverOf(Playable playable)
    {
        var own = playable.Subject == Work ? null : Stills.Find(still => still.Holder == playable.Subject);
        return own ?? Stills.FirstOrDefault();
    }
}
