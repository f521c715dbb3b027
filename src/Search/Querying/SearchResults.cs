using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <param name="Facets">Every facet by name, commonest value first. The decades are in order of time, ready for a histogram.</param>
public sealed record SearchResults(int Total, IReadOnlyList<SearchHit> Hits, IReadOnlyDictionary<string, IReadOnlyList<FacetCount>> Facets)
{
    /// <summary>A query that the visitor may have meant, and that finds something.</summary>
    public string? DidYouMean { get; init; }

    /// <summary>Nothing matched as typed, and the hits are those of <see cref="DidYouMean"/>.</summary>
    public bool IsCorrected { get; init; }

    /// <summary>How operators, periods and wildcards were read, as a query: <c>horror year:1920..1929</c>. Null if it had none.</summary>
    internal string? ReadAs { get; init; }

    /// <summary>With titles and snippets in the reader's languages. A list by title keeps the titles that it is ordered by.</summary>
    internal SearchResults ReadIn(ReaderLanguages reader, SearchOrder order)
    {
        var keepsTitles = order is SearchOrder.Title or SearchOrder.TitleDescending;
        return this with { Hits = [.. Hits.Select(hit => hit.Languages?.Show(hit, reader, keepsTitles) ?? hit)] };
    }
}

/// <param name="Id">The id of the merged work.</param>
/// <param name="Kind">Null for a moving image.</param>
public sealed record SearchHit(
    long Id,
    MarkedText Title,
    YearSpan? Years,
    string? Kind,
    IReadOnlyList<string> Creators,
    IReadOnlyList<string> Sources,
    bool IsOnline,
    MarkedText Snippet)
{
    internal ListStill? Thumbnail { get; init; }

    /// <summary>The title under which it is filed, if <see cref="Title"/> is another, in the reader's language.</summary>
    internal MarkedText? PreferredTitle { get; init; }

    /// <summary>The language of that other title, as the record names it.</summary>
    internal string? TitleLanguage { get; init; }

    internal HitLanguages? Languages { get; init; }
}

public sealed record FacetCount(string Value, int Count, bool IsSelected);

/// <param name="Kind">"title" or "person".</param>
/// <param name="Query">What to search for if it is chosen.</param>
/// <param name="WorkId">The work, for a title.</param>
public sealed record Suggestion(string Text, string Kind, string Query, long? WorkId, int? Year);
