using Filmgate.Catalogue;
using Filmgate.Crosswalks;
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

    public Paging Paging { get; private set; } = null!;

    public async Task OnGetAsync()
    {
        var from = Paging.From(Request) ?? 0;
        if (Place is null && !AtRisk)
        {
            Places = [.. (await holdings.PlacesAsync(Aborted)).Skip((int)Math.Min(from, int.MaxValue)).Take(PlacesToAPage + 1)];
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
        var rows = await Report(after: 0)
            .Select(item => new[] { item.Identifier ?? "", item.Title, item.Generation ?? "", item.Carrier ?? "", item.Storage ?? "" })
            .ToListAsync(Aborted);
        return Csv.File("holdings", ["Inventory code", "Work", "Generation", "Carrier", "Storage place"], rows);
    }

    private IAsyncEnumerable<Holding> Report(long after) =>
        AtRisk ? holdings.MastersWithoutCopyElsewhereAsync(after, Aborted) : holdings.AtAsync(Place ?? "", after, Aborted);
}
