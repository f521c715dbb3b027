using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

internal sealed class SourceArchivePage(ArchiveDirectory directory, MergedWorks works) : ArchivePage(directory, works)
{
    public async Task<IActionResult> OnGetAsync([FromRoute] string source, [FromQuery(Name = "work")] long? workId)
    {
        // The server leaves an escaped slash as it is.
        var name = source.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
        var sources = await Directory.SourcesAsync(Cancellation);
        if (sources.Find(archive => archive.Key == source || archive.Key == name) is not { } found)
        {
            return NotFound();
        }

        return await ShowAsync(ArchiveDirectory.Listed(found), await FindAsync(workId), sources);
    }
}
