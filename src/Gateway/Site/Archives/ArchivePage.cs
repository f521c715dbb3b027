using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>An archive: what it holds, and how to ask it for a viewing, of one work if the address names one.</summary>
internal abstract class ArchivePage(ArchiveDirectory directory, MergedWorks works) : SitePage
{
    private const int WorksShown = 6;
    private const int MostOthers = 12;

    public ListedArchive Listed { get; private set; } = null!;

    public Archive Archive => Listed.Archive;

    public ArchiveDetails Details { get; private set; } = null!;

    public Enquiry? Enquiry { get; private set; }

    /// <summary>Null while the index does not know it.</summary>
    public SearchResults? Holdings { get; private set; }

    /// <summary>For a source, the holders that its works name. For a holder, the sources that describe its works.</summary>
    public List<Archive> Others { get; private set; } = [];

    protected ArchiveDirectory Directory => directory;

    protected async Task<MergedWork?> FindAsync(long? workId) => workId is { } id ? await works.FindAsync(id, Cancellation) : null;

    /// <param name="sources">All that are public.</param>
    protected async Task<IActionResult> ShowAsync(ListedArchive listed, MergedWork? asked, List<Archive> sources)
    {
        Listed = listed;
        Enquiry = asked is null ? null : Enquiry.Of(asked, Archive, Sources);
        Holdings = listed.Filters.Count == 0 ? null : await directory.SearchAsync(listed.Filters, WorksShown, Cancellation);
        Others = [.. OthersAmong(sources).Take(MostOthers)];
        Details = await directory.DetailsAsync(Archive, Cancellation);
        Details = Details with
        {
            Description = Say.Setting(Details.Description),
            Viewing = Say.Setting(Details.Viewing),
            Website = Details.Website ?? await WebsiteInRecordAsync(),
        };
        Address = Archive.Href;
        Summary = Details.Description ?? Say.Text("What {0} holds, and how to ask for a viewing.", Archive.Name);
        return Page();
    }

    private IEnumerable<Archive> OthersAmong(List<Archive> sources)
    {
        IEnumerable<FacetCount> Counts(string facet) => Holdings?.Facets.GetValueOrDefault(facet) ?? [];
        if (Archive.IsSource)
        {
            return ArchiveDirectory.HoldersAmong(Counts(ArchiveDirectory.HolderFacet), sources).Select(holder => holder.Archive);
        }

        var names = Enquiry?.Sources ?? [.. Counts(ArchiveDirectory.SourceFacet).Select(count => count.Value)];
        return sources.Where(source => names.Contains(source.Key));
    }

    private async Task<Uri?> WebsiteInRecordAsync()
    {
        if (Enquiry is not null)
        {
            return Enquiry.Website;
        }

        var latest = Holdings?.Hits is [var hit, ..] ? await FindAsync(hit.Id) : null;
        return latest is null ? null : Enquiry.Of(latest, Archive, Sources)?.Website;
    }
}
