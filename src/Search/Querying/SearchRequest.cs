using Filmgate.Catalogue;

namespace Filmgate.Search;

public enum SearchOrder
{
    Relevance,
    Title,
    TitleDescending,

    /// <summary>Oldest first. Works without a year come last in both orders by year.</summary>
    Year,
    YearDescending,

    /// <summary>Latest to be catalogued first.</summary>
    Added,
}

/// <param name="Text">Whatever the visitor typed. Every text is a valid query, and an empty one lists everything.</param>
public sealed record SearchRequest(string Text = "")
{
    public const int LargestPage = 1000;

    /// <summary>Values of one facet are alternatives; different facets must all hold.</summary>
    public IReadOnlyList<FacetFilter> Filters { get; init; } = [];

    public SearchOrder Order { get; init; }

    /// <summary>From 1.</summary>
    public int Page { get; init; } = 1;

    public int Size { get; init; } = 20;

    /// <summary>How many values of each facet to return. Decades are always returned in full, in order.</summary>
    public int FacetSize { get; init; } = 20;

    /// <summary>Counts a facet that is filtered on as if it were not, so that a page can offer its other values.</summary>
    public bool CountsAlternatives { get; init; }

    /// <summary>Reads the text as a feed does: the same for every work, and with no near spelling.</summary>
    internal bool IsLiteral { get; init; }

    /// <summary>Finds only works that have a still.</summary>
    internal bool NeedsStill { get; init; }

    /// <summary>Lists the values of this one facet alone, and of those only the ones that have the filter's value in them.</summary>
    internal FacetFilter? ValuesSought { get; init; }

    /// <summary>The order for a <c>sort</c> parameter.</summary>
    /// <exception cref="FilmgateException">There is no such order.</exception>
    public static SearchOrder ParseOrder(string? sort) => sort?.Trim().ToUpperInvariant().Replace('_', ' ').Replace(':', ' ') switch
    {
        null or "" or "RELEVANCE" => SearchOrder.Relevance,
        "TITLE" or "TITLE ASC" => SearchOrder.Title,
        "-TITLE" or "TITLE DESC" => SearchOrder.TitleDescending,
        "YEAR" or "YEAR ASC" or "OLDEST" => SearchOrder.Year,
        "-YEAR" or "YEAR DESC" or "NEWEST" => SearchOrder.YearDescending,
        "ADDED" => SearchOrder.Added,
        _ => throw new FilmgateException($"There is no sort order '{sort}'. Use relevance, title, -title, year, -year or added."),
    };

    /// <exception cref="FilmgateException">The page, a size, a facet's name or a year is wrong. The text never is.</exception>
    public SearchRequest Checked()
    {
        if (Page < 1)
        {
            throw new FilmgateException("Pages are numbered from 1.");
        }

        if (Size is < 0 or > LargestPage || FacetSize is < 0 or > LargestPage)
        {
            throw new FilmgateException($"A size must be between 0 and {LargestPage}.");
        }

        if (Filters.FirstOrDefault(filter => !Facets.Filters.Contains(filter.Facet)) is { } unknown)
        {
            throw new FilmgateException($"There is no facet '{unknown.Facet}'. The facets are {string.Join(", ", Facets.Names)}.");
        }

        if (YearRanges.FaultIn(Years()) is { } fault)
        {
            throw new FilmgateException(fault);
        }

        return this;
    }

    /// <summary>The ranges of years among the filters, as they were typed.</summary>
    internal List<string> Years() => [.. Filters.Where(filter => filter.Facet is YearRanges.Filter).Select(filter => filter.Value)];
}

/// <param name="Facet">One of <see cref="Facets.Names"/>, or "year" for a range such as 1970..1979.</param>
public sealed record FacetFilter(string Facet, string Value);
