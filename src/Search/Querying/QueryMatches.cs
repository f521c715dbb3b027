namespace Filmgate.Search;

/// <summary>The works that one reading of a query finds, and the ways to forgive it a typing slip.</summary>
internal sealed class QueryMatches
{
    // A slip that makes another word can match a few descriptions by chance. More hits than this, and the words were meant.
    private const int MostByChance = 200;

    private static readonly string[] Names = [IndexFields.Title, IndexFields.Person];
    private static readonly string[] Keys = [IndexFields.TitleKey];

    private readonly Selection all;
    private readonly Selection titled;
    private readonly Selection matching;

    public QueryMatches(Selection all, ParsedQuery query)
    {
        this.all = all;
        Query = query;
        titled = query.IsEmpty ? all : all.Having(IndexFields.TitleKey, KeysOf(query));
        matching = query.IsEmpty || query.Clauses.Count == 0 ? titled : all.Meeting(query.Clauses).Union(titled);
        Found = matching;
        Exact = ExactAmong(matching);
    }

    /// <summary>With the near spellings that were accepted.</summary>
    public ParsedQuery Query { get; private set; }

    public Selection Found { get; private set; }

    /// <summary>Those found that owe nothing to another form of a word.</summary>
    public Selection Exact { get; private set; }

    /// <summary>Whether the query is some work's whole title.</summary>
    public bool IsTitle => titled.Count > 0;

    /// <summary>Works whose whole title is one slip from the query.</summary>
    public Selection? NearTitles { get; private set; }

    /// <summary>Whether any of <see cref="NearTitles"/> is found by a slip alone, and not by another form of a word.</summary>
    public bool HasSlipInTitle { get; private set; }

    public bool IsCorrected { get; set; }

    public string? DidYouMean { get; set; }

    public string? ReadAs { get; set; }

    /// <summary>The works whose titles and names have all the words.</summary>
    public Selection Named() => NamedAmong(matching).Union(titled);

    public void Add(Selection works)
    {
        Found = Found.Union(works);
        Exact = Exact.Union(works);
    }

    public void AddNearTitles()
    {
        var words = Query.Wanted;
        var mayBeTitle = Query.IsPlain && words.Sum(word => word.Length) is >= 3 and <= 80;
        if (!mayBeTitle || (Exact.Count > 0 && (words.Length == 1 || Exact.Count > MostByChance || NamedAmong(Exact).Count > 0)))
        {
            return;
        }

        var typed = Words.Texts(Query.Text);
        var keys = all.Near(Keys, TitleKeys.Heading(typed), 1, fixedStart: 1);
        if (keys.Count == 0)
        {
            keys = all.Near(Keys, TitleKeys.Any(typed), 1, fixedStart: 1);
        }

        // If "cats" finds the title Cat, it is no slip for Bats.
        var near = (Named().Count > 0 ? matching : all).Having(IndexFields.TitleKey, keys);
        if (near.Count > 0)
        {
            NearTitles = near;
            HasSlipInTitle = near.Except(matching.Except(Exact)).Count > 0;
            IsCorrected = matching.Count == 0;
            Add(near);
        }
    }

    /// <summary>If nothing matched, forgives one slip in each word that no work has.</summary>
    public void Respell()
    {
        if (matching.Count == 0 && Respelt(slips: 1) is { } respelt)
        {
            Query = respelt.Query;
            DidYouMean = respelt.Text;
            IsCorrected = true;
            Found = Found.Union(respelt.Found);
            Exact = Exact.Union(ExactAmong(respelt.Found));
        }
    }

    public void ProposeSpelling() => DidYouMean = Respelt(slips: 2)?.Text;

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

    private Selection ExactAmong(Selection found)
    {
        var widened = Query.Clauses.Where(clause => clause.Wanted.SelectMany(wanted => wanted.SoughtWords).Any(all.HasFormsOf)).ToList();
        return widened.Count == 0 ? found : found.Meeting(widened.ConvertAll(clause => clause.Exact())).Union(titled);
    }

    private Selection NamedAmong(Selection found) => found.Meeting([.. Query.Clauses.Select(clause => clause with { Fields = Names })]);

    private bool MayBeMistyped(Clause clause, int slips) =>
        clause is { IsExcluded: false, IsQuoted: false, Wildcard: null, Words: [{ Length: > 2 and < 40 } word] }
        && word.Length > slips * 2 && !word.Any(char.IsDigit) && all.Meeting(clause).Count == 0;

    // Words that no work has are replaced by those spelt nearly like them.
    private (ParsedQuery Query, Selection Found, string Text)? Respelt(int slips)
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
                .Select(word => (Word: word, Hits: agreeing.Meeting(clause.Exact() with { Words = [word], Alternatives = [] })))
                .MaxBy(choice => choice.Hits.Count);
            agreeing = best.Hits;
            text = text[..clause.Typed.Start] + best.Word + text[clause.Typed.End..];
        }

        return (Query with { Clauses = clauses }, found, text);
    }
}
