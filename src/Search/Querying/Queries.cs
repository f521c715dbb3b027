using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Answers queries from one snapshot.</summary>
internal static class Queries
{
    private const int MostListings = 64;

    public static SearchResults Search(this Snapshot snapshot, SearchRequest request)
    {
        var query = ParsedQuery.Parse(request.Text);
        var listing = (request.Order, request.Page, request.Size, request.FacetSize);
        return !query.IsEmpty || request.Filters.Count > 0 ? Run(snapshot, query, request)
            : snapshot.Listings.TryGetValue(listing, out var known) ? known
            : snapshot.Listings.Count < MostListings && request.Size <= 100 ? snapshot.Listings[listing] = Run(snapshot, query, request)
            : Run(snapshot, query, request);
    }

    /// <summary>Runs the listing of everything, and the kinds of query that most visitors type.</summary>
    public static void Rehearse(this Snapshot snapshot)
    {
        foreach (var text in (string[])["", "a", "and", "in a", "à la 1950"])
        {
            snapshot.Search(new SearchRequest(text));
        }
    }

    /// <summary>
    /// The ids of all the records of the works that match exactly as typed, or null if there are more than <paramref name="most"/>.
    /// </summary>
    public static List<long>? WorkIds(this Snapshot snapshot, string text, int most)
    {
        var hits = new Interpretation(Selection.All(snapshot), ParsedQuery.Parse(text), forgives: false).Found;
        if (hits.Count > most)
        {
            return null;
        }

        var ids = new List<long>(hits.Count);
        foreach (var (segment, docs) in snapshot.Segments.Zip(hits.Docs))
        {
            foreach (var doc in docs)
            {
                ids.AddRange(segment.Columns.Standings[doc].Members == 1 ? [segment.Columns.Ids[doc]] : segment.CardOf(doc).WorkIds);
            }
        }

        return ids;
    }

    private static SearchResults Run(Snapshot snapshot, ParsedQuery query, SearchRequest request)
    {
        var reading = new Interpretation(Selection.All(snapshot), query, forgives: true);
        var facets = new FacetCounter(snapshot, request);
        var hits = facets.Narrow(reading.Found);
        var page = Ordering.Page(hits, request.Order, Relevance.Signals(reading, hits), (request.Page - 1L) * request.Size, request.Size);
        var highlighter = new Highlighter(
            reading.Query.Clauses.Where(clause => !clause.IsExcluded).SelectMany(clause => clause.Words.Concat(clause.Alternatives))
                .ToHashSet());
        return new SearchResults(
            hits.Count, page.ConvertAll(hit => Show(hit.Segment, hit.Doc, highlighter)), facets.Count(reading.Found, hits))
        {
            IsCorrected = reading.IsCorrected,
            DidYouMean = reading.NearTitles is { } near && Ordering.Page(near, SearchOrder.Relevance, [], 0, 1) is [var (segment, doc)]
                ? NearestTitle(segment.CardOf(doc), query)
                : reading.DidYouMean,
        };
    }

    private static string NearestTitle(Card card, ParsedQuery query) =>
        card.Lines.Where(line => line.Kind is LineKind.Title).Select(line => line.Text)
        .FirstOrDefault(title => Slips.Alike(TitleKeys.Any(Words.Texts(title)), TitleKeys.Any(query.Wanted), 1)) ?? card.Title;

    private static SearchHit Show(Segment segment, int doc, Highlighter highlighter)
    {
        var (card, standing) = (segment.CardOf(doc), segment.Columns.Standings[doc]);
        YearSpan? years = standing.From == 0 ? null : new YearSpan(standing.From, standing.To);
        return new SearchHit(
            segment.Columns.Ids[doc], highlighter.Mark(card.Title), years, card.Kind, card.Creators, card.Sources, card.IsOnline,
            highlighter.Snippet(card));
    }
}
