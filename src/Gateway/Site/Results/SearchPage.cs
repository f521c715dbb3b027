using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <param name="Href">The search without it.</param>
internal sealed record FilterInUse(string Facet, string Value, string Href);

/// <summary>Results, with the facets that narrow them.</summary>
internal sealed class SearchPage(WorkSearch search, CatalogueStore store) : SearchingPage(store)
{
    /// <summary>A facet with more values than this has a page of its own.</summary>
    public const int ValuesInMenu = 20;

    private const int LargestPage = 100;

    private readonly Dictionary<string, FacetMenu> menus = [];

    public SearchOrder Order { get; private set; }

    public bool IsGrid => Request.Query["view"].LastOrDefault() is "grid";

    /// <summary>Null if the search could not be run.</summary>
    public SearchResults? Found { get; private set; }

    /// <summary>Offered when the words find nothing as they are spelt.</summary>
    public NamedFilter? MeantFilter { get; private set; }

    public Pager Pager { get; private set; } = null!;

    public List<YearSpan> Years { get; private set; } = [];

    public FacetMenu Decades => menus["decade"];

    public List<FacetMenu> Menus => [.. FacetLabels.Offered.Select(facet => menus[facet]).Where(menu => menu.IsListed)];

    public List<FilterInUse> InUse =>
    [
        .. from menu in menus.Values
           from choice in menu.Choices
           where choice.IsChosen
           select new FilterInUse(menu.Label, choice.Label, choice.Href),
        .. Years.Take(1).Select(_ => new FilterInUse(Say.Text("Years"), YearsInWords, Request.SearchAt("", SearchFilters.YearParameters))),
    ];

    /// <summary>Null for the open end of a range.</summary>
    public static int? Stated(int? year) => year is > 1 and < 9999 ? year : null;

    private string YearsInWords =>
        string.Join(", ", Years.Select(span => span.From == span.To ? span.ToString() : $"{Stated(span.From)}–{Stated(span.To)}"));

    /// <summary>The same page of results in another layout.</summary>
    public string InView(string? view) =>
        $"~/search{QueryString.Create(Request.Query.Where(parameter => parameter.Key != "view").Append(new("view", view)))}";

    public Task OnGetAsync() => TryAsync(async asked =>
    {
        var size = Math.Clamp(asked.Size, 1, LargestPage);
        asked = asked with { CountsAlternatives = true, Size = size, Page = Math.Max(asked.Page, 1), FacetSize = ValuesInMenu + 1 };
        var found = await search.SearchForVisitorAsync(asked, Cancellation);
        Pager = new Pager(asked.Page, asked.Size, found.Total);
        if (Pager.Page > Pager.Last)
        {
            Pager = Pager with { Page = Pager.Last };
            found = await search.SearchForVisitorAsync(asked with { Page = Pager.Page }, Cancellation);
        }

        foreach (var facet in Facets.Names)
        {
            menus[facet] = await MenuAsync(facet, found);
        }

        if (found is { Total: 0 } or { IsCorrected: true, ReadAs: null })
        {
            MeantFilter = await NamedFilter.FindAsync(Text, search, Cancellation);
        }

        Order = asked.Order;
        Years = [.. asked.Years().Select(YearRanges.Parse).OfType<YearSpan>()];
        Found = found;
    });
}
