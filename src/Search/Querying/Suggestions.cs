namespace Filmgate.Search;

/// <summary>Completes what a visitor is typing with titles and names. They are read from live works, so none outlasts its record.</summary>
internal static class Suggestions
{
    private const int MostCompletions = 40;

    public static List<Suggestion> Suggest(this Snapshot snapshot, string text, int size)
    {
        var words = Words.Texts(Words.Cut(text)).Take(12).ToArray();
        if (words.Length == 0 || size <= 0)
        {
            return [];
        }

        var all = Selection.All(snapshot);
        var people = People(all, words).Take(Math.Max(1, size / 3)).ToList();
        var titles = Titles(all, words, size).ToList();
        return [.. titles.Take(Math.Max(1, size - people.Count)).Concat(people).Take(size)];
    }

    private static IEnumerable<Suggestion> Titles(Selection all, string[] words, int size)
    {
        var opening = all.Having(IndexFields.TitleKey, all.Beginning(IndexFields.TitleKey, TitleKeys.Any(words), MostCompletions));
        var hits = Typing(all, IndexFields.Title, words).Union(opening);
        foreach (var (segment, doc) in Ordering.Page(hits, SearchOrder.Relevance, [(opening, 2), (hits, 1)], 0, size))
        {
            var summary = segment.SummaryOf(doc);
            var title = Lines(summary, LineKind.Title, words).FirstOrDefault(summary.Title);
            if (Completes(summary.Title, words))
            {
                title = summary.Title;
            }

            yield return new Suggestion(title, "title", title, segment.Columns.Ids[doc], segment.Columns.SortValues[doc].Years?.From);
        }
    }

    // The names that most of the first few dozen works share come first.
    private static IEnumerable<Suggestion> People(Selection all, string[] words) =>
        Ordering.Page(Typing(all, IndexFields.Person, words), SearchOrder.Relevance, [], 0, MostCompletions)
            .SelectMany(hit => Lines(hit.Segment.SummaryOf(hit.Doc), LineKind.Person, words))
            .GroupBy(name => new PersonName(name).Key)
            .OrderByDescending(names => names.Count())
            .Select(names => names.First())
            .Select(name => new Suggestion(name, "person", $"person:\"{WithoutQuotes(name)}\"", null, null));

    private static string WithoutQuotes(string name) => string.Join(' ', name.Split(['"', '“', '”', '»']));

    private static Selection Typing(Selection all, string field, string[] words) =>
        words[..^1].Aggregate(all, (left, word) => left.Having(field, word))
            .Having(field, all.Beginning(field, words[^1], MostCompletions));

    private static IEnumerable<string> Lines(WorkSummary summary, LineKind kind, string[] words) =>
        summary.Lines.Where(line => line.Kind == kind && Completes(line.Text, words)).Select(line => line.Text);

    private static bool Completes(string line, string[] words) =>
        Words.Texts(line) is var known && words[..^1].All(known.Contains)
            && known.Any(word => word.StartsWith(words[^1], StringComparison.Ordinal));
}
