using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Answers queries from one snapshot.</summary>
internal static class Queries
{
    private const int MostListings = 64;

    public static SearchResults Search(this Snapshot snapshot, SearchRequest request)
    {
        var query = ParsedQuery.Parse(request.Text);
        if (!query.IsEmpty || request.Filters.Count > 0 || request.ValuesSought is not null)
        {
            return Run(snapshot, query, request);
        }

        var listing = (request.Order, request.Page, request.Size, request.FacetSize, request.NeedsStill);
        var results = snapshot.Listings.GetValueOrDefault(listing) ?? Run(snapshot, query, request);
        if (request.Size <= 100 && snapshot.Listings.Count < MostListings)
        {
            snapshot.Listings.TryAdd(listing, results);
        }

        return results;
    }

    /// <summary>Runs the listing of everything, and the kinds of query that most visitors type.</summary>
    public static void WarmUp(this Snapshot snapshot)
    {
        Array.ForEach(snapshot.Segments, segment => segment.Columns.Forms.WarmUp(segment.Reader));
        foreach (var text in (string[])["", "a", "and", "in a", "two ways", "à la 1950", "stories", "directed", "walking on water"])
        {
            snapshot.Search(new SearchRequest(text));
        }
    }

    /// <summary>
    /// The ids of all the records of the works that match as typed, or null if there are more than <paramref name="most"/>.
    /// </summary>
    public static List<long>? WorkIds(this Snapshot snapshot, string text, int most)
    {
        var hits = QueryReadings.AsTyped(Selection.All(snapshot), text).Found;
        if (hits.Count > most)
        {
            return null;
        }

        var ids = new List<long>(hits.Count);
        foreach (var (segment, docs) in snapshot.Segments.Zip(hits.Docs))
        {
            foreach (var doc in docs)
            {
                ids.AddRange(segment.Columns.SortValues[doc].Members == 1 ? [segment.Columns.Ids[doc]] : segment.SummaryOf(doc).WorkIds);
            }
        }

        return ids;
    }

    private static SearchResults Run(Snapshot snapshot, ParsedQuery query, SearchRequest request)
    {
        var all = Selection.All(snapshot);
        var matches = QueryReadings.For(all, request);
        var facets = new FacetCounter(snapshot, request);
        var hits = facets.Narrow(matches.Found);
        var skip = (request.Page - 1L) * request.Size;
        var page = Ordering.Page(hits, request.Order, Relevance.Signals(matches, hits), skip, request.Size);
        var shown = page.ConvertAll(hit => Show(hit.Segment, hit.Doc, HighlighterFor(hit.Segment, hit.Doc)));
        return new SearchResults(hits.Count, shown, facets.Count(matches.Found, hits))
        {
            IsCorrected = matches.IsCorrected,
            DidYouMean = matches is { NearTitles: { } near, HasSlipInTitle: true } ? NearestTitle(near, query) : matches.DidYouMean,
            ReadAs = matches.ReadAs,
        };

        Highlighter HighlighterFor(Segment segment, int doc) =>
            Highlighter.For(matches.Query, all.Searches.First(search => search.Segment == segment), doc);
    }

    private static string NearestTitle(Selection near, ParsedQuery query)
    {
        var (segment, doc) = Ordering.Page(near, SearchOrder.Relevance, [], 0, 1)[0];
        var summary = segment.SummaryOf(doc);
        var titles = summary.Lines.Where(line => line.Kind is LineKind.Title).Select(line => line.Text);
        var typed = TitleKeys.Any(query.Wanted);
        return titles.FirstOrDefault(title => Typos.Alike(TitleKeys.Any(Words.Texts(title)), typed, 1), summary.Title);
    }

    private static SearchHit Show(Segment segment, int doc, Highlighter highlighter)
    {
        var summary = segment.SummaryOf(doc);
        var years = segment.Columns.SortValues[doc].Years;
        var title = highlighter.Mark(summary.Title);
        var snippet = highlighter.Snippet(summary);
        return new SearchHit(
            segment.Columns.Ids[doc], title, years, summary.Kind, summary.Creators, summary.Sources, summary.IsOnline, snippet)
        {
            Thumbnail = summary.Thumbnail,
            Languages = summary.Languages.Count == 0 ? null : new HitLanguages(summary, highlighter),
        };
    }
}
