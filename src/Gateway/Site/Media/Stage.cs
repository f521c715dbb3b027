using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>What there is to see and hear of a work.</summary>
internal sealed class Stage
{
    private Stage(MergedWork work, PageMedia media)
    {
        Work = work.Document.Root;
        Stills = WorkStills.Of(Work).FindAll(still => media.Absolute(still.Address) is not null);
    }

    public Entity Work { get; }

    public List<WorkStill> Stills { get; }

    public bool IsEmpty => Stills.Count == 0;

    public static Stage Of(MergedWork work, HttpContext http) => new(work, PageMedia.Of(http));

    /// <summary>Whether the statement is a link that the stage presents, so that the page need not print it.</summary>
    public bool Shows(Statement said) =>
        said.Field is Field.Link && Stills.Exists(still => still.Links.Exists(link => link.Text == said.Text));
}
