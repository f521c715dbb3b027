namespace Filmgate.Search;

/// <summary>The works that a query finds: as typed, or, where that finds no title, with a typing slip forgiven.</summary>
internal sealed class QueryMatches
{
    // A slip that makes another word can match a few descriptions by chance. More hits than this, and the words were meant.
    private const int MostByChance = 200;

    private static readonly string[] Named = [IndexFields.Title, IndexFields.Person];
    private static readonly string[] Keys = [IndexFields.TitleKey];

    private readonly Selection all;

    /// <param name="forgives">False for a caller that filters by the query, and wants only what it says.</param>
    public QueryMatches(Selection all, ParsedQuery query, bool forgives)
    {
        this.all = all;
        Query = query;
        if (query.IsEmpty)
        {
            Found = all;
            return;
        }

        var words = query.Wanted;
        var titled = all.Having(IndexFields.TitleKey, KeysOf(query));
        Found = query.Clauses.Count == 0 ? titled : all.Meeting(query.Clauses).Union(titled);
        if (forgives && titled.Count == 0 && words.Length > 0)
        {
            Forgive(words);
        }
    }

    /// <summary>With the near spellings that were accepted.</summary>
    public ParsedQuery Query { get; private set; }

    public Selection Found { get; private set; }

    /// <summary>Works whose whole title is one slip from the query.</summary>
    public Selection? NearTitles { get; private set; }

    public bool IsCorrected { get; private set; }

    public string? DidYouMean { get; private set; }

    /// <summary>The keys of the titles that the whole query may be.</summary>
    private static string[] KeysOf(ParsedQuery query)
    {
        var literal = TitleKeys.Literal(query.Text);
        if (!query.IsPlain)
        {
            return [literal];
        }

        return [literal, TitleKeys.Any(query.Wanted), TitleKeys.Heading(query.Wanted), TitleKeys.Any(Words.OfTitle(query.Text))];
    }

    private void Forgive(string[] words)
    {
        var asTyped = Found;
        var mayBeTitle = Query.IsPlain && words.Sum(word => word.Length) is >= 3 and <= 80;
        if (mayBeTitle && (asTyped.Count == 0 || (words.Length > 1 && asTyped.Count <= MostByChance && !NamesAWork(asTyped))))
        {
            AddNearTitles();
        }

        if (asTyped.Count == 0 && Respell(slips: 1) is { } respelt)
        {
            Query = respelt.Query;
            DidYouMean = respelt.Text;
            Found = Found.Union(respelt.Found);
        }

        IsCorrected = asTyped.Count == 0 && Found.Count > 0;
        if (Found.Count == 0)
        {
            DidYouMean = Respell(slips: 2)?.Text;
        }
    }

    private void AddNearTitles()
    {
        var typed = Words.Texts(Query.Text);
        var keys = all.Near(Keys, TitleKeys.Heading(typed), 1, fixedStart: 1);
        if (keys.Count == 0)
        {
            keys = all.Near(Keys, TitleKeys.Any(typed), 1, fixedStart: 1);
        }

        if (all.Having(IndexFields.TitleKey, keys) is { Count: > 0 } near)
        {
            NearTitles = near;
            Found = Found.Union(near);
        }
    }

    private bool NamesAWork(Selection found) =>
        found.Meeting([.. Query.Clauses.Select(clause => clause with { Fields = Named })]).Count > 0;

    private bool MayBeMistyped(Clause clause, int slips) =>
        clause is { IsExcluded: false, IsQuoted: false, Words: [{ Length: > 2 and < 40 } word] }
        && word.Length > slips * 2 && !word.Any(char.IsDigit) && all.Meeting(clause).Count == 0;

    // Words that no work has are replaced by those spelt nearly like them.
    private (ParsedQuery Query, Selection Found, string Text)? Respell(int slips)
    {
        var clauses = Query.Clauses.ToArray();
        var unknown = Enumerable.Range(0, clauses.Length).Where(i => MayBeMistyped(clauses[i], slips)).Take(4).ToList();
        unknown.ForEach(i => clauses[i] = clauses[i] with { Alternatives = [.. all.Near(clauses[i].Fields, clauses[i].Words[0], slips)] });
        if (unknown.Count == 0 || all.Meeting(clauses) is not { Count: > 0 } found)
        {
            return null;
        }

        var text = Query.Text;
        var agreeing = found;
        foreach (var clause in unknown.Select(i => clauses[i]).Reverse())
        {
            var best = clause.Alternatives
                .Select(word => (Word: word, Hits: agreeing.Meeting(clause with { Words = [word], Alternatives = [] })))
                .MaxBy(choice => choice.Hits.Count);
            agreeing = best.Hits;
            text = text[..clause.Typed.Start] + best.Word + text[clause.Typed.End..];
        }

        return (Query with { Clauses = clauses }, found, text);
    }
}
