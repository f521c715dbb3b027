using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class HoldingsPage(Holdings holdings) : AdminPage
{
    private const int PlacesToAPage = 200;

    [FromQuery]
    public string? Place { get; set; }

    [FromQuery]
    public bool AtRisk { get; set; }

    public List<(string Place, int Count)> Places { get; private set; } = [];

    public List<Holding> Items { get; private set; } = [];

    public string Title => (AtRisk, Place) switch
    {
        (true, _) => "Masters with no copy elsewhere",
        (_, null) => "Holdings",
        _ => $"Holdings in {Place}",
    };

    public string WhenEmpty => (AtRisk, Place) switch
    {
        (true, _) => "There are none.",
        (_, null) => "No item has a storage place yet.",
        _ => "Nothing is recorded in that place.",
    };

    public async Task OnGetAsync()
    {
        var from = Paging.From(Request) ?? 0;
        if (Place is null && !AtRisk)
        {
            var all = await holdings.PlacesAsync(Aborted);
            Places = [.. all.Skip(Paging.Skip(Request)).Take(PlacesToAPage + 1)];
            Paging = Paging.Trim(Places, _ => from + PlacesToAPage, PlacesToAPage);
        }
        else
        {
            Items = await Report(from).Take(Paging.Size + 1).ToListAsync(Aborted);
            Paging = Paging.Trim(Items, item => item.ItemId);
        }
    }

    public async Task<IActionResult> OnGetCsvAsync()
    {
        var rows = await Report(after: 0).Select(Cells).ToListAsync(Aborted);
        return Csv.File("holdings", ["Inventory code", "Work", "Generation", "Carrier", "Storage place", "Site", "Finding"], rows);
    }

    private static string[] Cells(Holding item) =>
    [
        item.Identifier ?? "", item.AllTitles, item.Generation ?? "", item.Carrier ?? "", item.Storage ?? "", item.Site ?? "Unknown",
        item.Finding ?? "",
    ];

    private IAsyncEnumerable<Holding> Report(long after) =>
        AtRisk ? holdings.MastersWithoutCopyElsewhereAsync(after, Aborted) : holdings.AtAsync(Place ?? "", after, Aborted);
}
