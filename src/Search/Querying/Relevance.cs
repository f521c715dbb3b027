namespace Filmgate.Search;

/// <summary>
/// Ranks the way people look for films: a whole title first, then a title with a year or a name beside it, then words in titles,
/// names and subjects. How often a description repeats a word counts for nothing, and other forms of the words come last.
/// </summary>
internal static class Relevance
{
    private const int MostWordsBeside = 4;

    // More than all other points together.
    private const int Tier = 1_000_000;

    /// <summary>Sets of hits, each with the points that being in it earns.</summary>
    public static IEnumerable<(Selection Hits, int Points)> Signals(QueryMatches matches, Selection hits)
    {
        if (matches.Query.IsEmpty || hits.Count < 2)
        {
            return [];
        }

        var byForms = hits.Except(matches.Exact);
        if (byForms.Count == 0)
        {
            return OfExact(matches, hits);
        }

        return OfExact(matches, hits.Except(byForms)).Concat(OfOtherForms(matches.Query, byForms));
    }

    private static IEnumerable<(Selection, int)> OfOtherForms(ParsedQuery query, Selection hits)
    {
        Clause[] clauses = [.. query.WantedClauses.Where(clause => clause.Words.Length > 0)];
        yield return (hits, -Tier);
        foreach (var signal in clauses.SelectMany(clause => ByField(hits, clause)))
        {
            yield return signal;
        }

        // "rocky 2" means Rocky II more than a description with both words. It stays just below a title that has them exactly.
        if (clauses.Length > 1 && query.IsPlain)
        {
            var inTitle = clauses.Select(clause => clause with { Fields = [IndexFields.Title] });
            yield return (hits.Meeting([.. inTitle]), Tier - 1);
        }
    }

    private static IEnumerable<(Selection, int)> OfExact(QueryMatches matches, Selection hits)
    {
        var query = matches.Query;
        Clause[] clauses = [.. query.WantedClauses.Where(clause => clause.Words.Length > 0).Select(clause => clause.Exact())];
        yield return (hits.Having(IndexFields.TitleKey, TitleKeys.Literal(query.Text)), 300);
        if (clauses.Length == 0)
        {
            yield break;
        }

        foreach (var choice in query.Clauses.Where(clause => !clause.IsExcluded).SelectMany(clause => clause.Choices))
        {
            var words = choice.SelectMany(clause => clause.Wanted).SelectMany(clause => clause.Words);
            yield return (hits.Having(IndexFields.TitleKey, TitleKeys.Any([.. words])), 2000);
        }

        var typed = query.IsPlain ? Words.OfTitle(query.Text) : query.Wanted;
        yield return (hits.Having(IndexFields.TitleKey, TitleKeys.Any(typed)), 4000);
        yield return (hits.Having(IndexFields.TitleKey, TitleKeys.Heading(typed)), 500);
        if (matches.NearTitles is { } near)
        {
            yield return (near, 3000);
        }

        for (var beside = 1; beside <= MostWordsBeside && beside < clauses.Length; beside++)
        {
            var titleFirst = TitleWith(hits, clauses[..^beside], clauses[^beside..]);
            var titleLast = TitleWith(hits, clauses[beside..], clauses[..beside]);
            foreach (var signal in titleFirst.Concat(titleLast))
            {
                yield return signal;
            }
        }

        foreach (var signal in clauses.SelectMany(clause => ByField(hits, clause)))
        {
            yield return signal;
        }

        if (clauses.Length > 1)
        {
            yield return (hits.Meeting(new Clause([IndexFields.Title], query.Wanted, default)), 150);
            yield return (hits.Meeting(new Clause([IndexFields.Person], query.Wanted, default)), 200);
        }
    }

    private static IEnumerable<(Selection, int)> ByField(Selection hits, Clause clause)
    {
        yield return (hits.Meeting(clause with { Fields = [IndexFields.Title], Years = null }), 40);
        yield return (hits.Meeting(clause with { Fields = [IndexFields.Person], Years = null }), 25);
        yield return (hits.Meeting(clause with { Fields = [IndexFields.Subject] }), clause.Years is null ? 10 : 50);
    }

    private static IEnumerable<(Selection, int)> TitleWith(Selection hits, Clause[] title, Clause[] beside)
    {
        string[] words = [.. title.SelectMany(clause => clause.Words)];
        var titled = hits.Having(IndexFields.TitleKey, TitleKeys.Any(words));
        var explained = titled.Meeting([.. beside.Select(clause => clause with { Fields = [IndexFields.Person] })]);
        yield return (titled, 20);
        yield return (explained, 1000 + (words.Length * 20));
        yield return (explained.Having(IndexFields.TitleKey, TitleKeys.Heading(words)), 100);
    }
}
