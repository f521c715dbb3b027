using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>A holder that sends no records of its own. It has a page for as long as a published work names it.</summary>
internal sealed class HolderPage(ArchiveDirectory directory, MergedWorks works) : ArchivePage(directory, works)
{
    public async Task<IActionResult> OnGetAsync([FromRoute] string key, [FromQuery(Name = "work")] long? workId)
    {
        var all = await Directory.AllAsync(Cancellation);
        var sources = all.Select(listed => listed.Archive).Where(archive => archive.IsSource).ToList();

        // Not permanent, since a source may leave or be renamed.
        if (sources.Find(source => Archive.OfHolder(source.Name)?.Key == key) is { } same)
        {
            return LocalRedirect(workId is { } id ? same.AskAbout(id) : same.Href);
        }

        var asked = await FindAsync(workId);
        if ((all.Find(listed => IsWanted(listed.Archive, key)) ?? NamedIn(asked, key)) is not { } holder)
        {
            return NotFound();
        }

        return await ShowAsync(holder, asked, sources);
    }

    private static bool IsWanted(Archive archive, string key) => !archive.IsSource && archive.Key == key;

    /// <summary>The index may be behind, and lists only the largest holders.</summary>
    private ListedArchive? NamedIn(MergedWork? work, string key)
    {
        var holder = work is null ? null : HolderSummary.Of(work, Sources).Find(one => IsWanted(one.Archive, key));
        return holder is null ? null : new(holder.Archive, Filters: [], Works: null);
    }
}
