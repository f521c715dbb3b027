using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

internal sealed record LeftOutRecord(long Id, string Identifier, string Title);

/// <summary>A source's rules, how their last change went, and the records that they leave out.</summary>
internal sealed class RulesPage(CatalogueStore store, Jobs jobs) : OneSourcePage
{
    /// <summary>A change that was started here and is under way, or was refused.</summary>
    public Job? Job { get; private set; }

    /// <summary>The run that last set the rules.</summary>
    public RunRow? LastChange { get; private set; }

    public List<LeftOutRecord> LeftOut { get; private set; } = [];

    public static string JobName(int sourceId) => $"rules {sourceId}";

    public async Task OnGetAsync()
    {
        Job = jobs.Find(JobName(SourceId))?.Snapshot();
        if (Job is { IsRunning: false })
        {
            jobs.Forget(JobName(SourceId));

            // It may have ended since the source was read.
            await PrepareAsync();
        }

        await using var db = store.Staff();
        LastChange = await db.Set<RunRow>().Where(row => row.SourceId == SourceId && row.RulesAfter != null)
            .OrderByDescending(row => row.Id).FirstOrDefaultAsync(Aborted);
        if (Source.LeftOut == 0)
        {
            return;
        }

        // They count as deleted, and the sum keeps the database on the small index of those.
        var after = Paging.From(Request) ?? 0;
        var rows = await db.Set<RecordRow>().Where(row => row.SourceId + 0 == SourceId && row.IsDeleted && row.IsLeftOut && row.Id > after)
            .OrderBy(row => row.Id).Take(Paging.Size + 1)
            .Select(row => new { row.Id, row.Identifier, Xml = row.Content.BeforeRules ?? row.Content.Document })
            .ToListAsync(Aborted);
        Paging = Paging.Trim(rows, row => row.Id);
        LeftOut = rows.ConvertAll(row => new LeftOutRecord(row.Id, row.Identifier, CatalogueXml.ReadStored(row.Xml).Root.DisplayTitle()));
    }
}
