using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>The doubtful pairs, one at a time.</summary>
[Authorize(Roles.Editor)]
internal sealed class MatchesPage(MatchReview review, StaffRecords records, EntityFinder finder) : AdminPage
{
    [BindProperty(SupportsGet = true)]
    public int Skip { get; set; }

    /// <summary>With <see cref="LastSecond"/>, the pair that has just been decided.</summary>
    [FromQuery]
    public long? LastFirst { get; set; }

    [FromQuery]
    public long? LastSecond { get; set; }

    public List<FoundEntity> Rivals { get; private set; } = [];

    public int Total { get; private set; }

    public DoubtfulPair? Pair { get; private set; }

    public SideBySide Comparison { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync()
    {
        Skip = Math.Max(0, Skip);
        var (pairs, total) = await review.DoubtfulAsync(Skip, 1, Aborted);
        Total = total;
        if (pairs is [] && Skip > 0)
        {
            // Not a redirect, which would lose the notice and the way to undo.
            Skip = 0;
            return await OnGetAsync();
        }

        if (pairs is not [var pair])
        {
            return Page();
        }

        var rivals = await finder.LocateAsync(await review.RivalsAsync(pair, Aborted), Aborted);
        Rivals = [.. rivals.Values.OrderBy(rival => rival.Id)];
        var first = (await records.FindAsync(pair.FirstId, Aborted))!;
        var second = (await records.FindAsync(pair.SecondId, Aborted))!;
        Pair = pair;
        Comparison = SideBySide.Works(
            first.Source.Name,
            CatalogueXml.ReadStored(first.Content.Document),
            second.Source.Name,
            CatalogueXml.ReadStored(second.Content.Document));
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(long first, long second, bool same)
    {
        if (!await TryAsync(WholeForm, () => review.DecideAsync(first, second, same, Actor, Aborted)))
        {
            return await OnGetAsync();
        }

        var notice = same ? "The two records are now shown as one work." : "The two records stay apart.";
        return Done($"matches?skip={Skip}&lastFirst={first}&lastSecond={second}", notice);
    }

    public async Task<IActionResult> OnPostUndoAsync(long first, long second)
    {
        await review.UndoAsync(first, second, Aborted);
        return Done($"matches?skip={Skip}", "The decision was undone.");
    }
}
