using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>The doubtful pairs, one at a time.</summary>
[Authorize(Roles.Editor)]
internal sealed class MatchesPage(MatchReview review, StaffRecords records) : AdminPage
{
    [BindProperty(SupportsGet = true)]
    public int Skip { get; set; }

    public int Total { get; private set; }

    public DoubtfulPair? Pair { get; private set; }

    public SideBySide Comparison { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync()
    {
        Skip = Math.Max(0, Skip);
        var (pairs, total) = await review.DoubtfulAsync(Skip, 1, Aborted);
        Total = total;
        if (pairs is not [var pair])
        {
            return Skip > 0 ? GoTo("matches") : Page();
        }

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

        return Done($"matches?skip={Skip}", same ? "The two records are now shown as one work." : "The two records stay apart.");
    }
}
