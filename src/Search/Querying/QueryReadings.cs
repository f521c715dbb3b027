namespace Filmgate.Search;

/// <summary>Decides which reading of a query gives the hits: as typed, as it was meant, or with a slip forgiven.</summary>
internal static class QueryReadings
{
    private const int MostWordsNamed = 5;

    public static QueryMatches For(Selection all, SearchRequest request) =>
        request.IsLiteral ? Steady(all, request.Text) : Best(all, request.Text);

    public static QueryMatches AsTyped(Selection all, string text) => new(all, ParsedQuery.Parse(text));

    /// <summary>For a visitor: the first reading that finds something.</summary>
    public static QueryMatches Best(Selection all, string text)
    {
        var typed = AsTyped(all, text);
        var best = typed.Query.IsEmpty || typed.IsTitle ? typed : TryOthers(all, typed);
        if (!best.IsTitle)
        {
            NameWildcardWords(all, best);
        }

        return best;
    }

    /// <summary>
    /// For a feed, where a work's fate may not depend on which others there are. So nothing is tried in turn, and no slip is forgiven:
    /// what was clearly meant always counts, beside what was typed.
    /// </summary>
    public static QueryMatches Steady(Selection all, string text)
    {
        var typed = AsTyped(all, text);
        if (MeantQuery.Of(typed.Query.Text, loosely: false) is not { } meant)
        {
            return typed;
        }

        var matches = AsTyped(all, meant.Text);
        matches.Add(meant.HasOperators ? typed.Named() : typed.Found);
        return matches;
    }

    private static QueryMatches TryOthers(Selection all, QueryMatches typed)
    {
        typed.AddNearTitles();
        var clear = typed.NearTitles is null ? MeantQuery.Of(typed.Query.Text, loosely: false) : null;
        if (clear is not null && Prefer(AsTyped(all, clear.Text), clear, typed) is { } preferred)
        {
            return preferred;
        }

        typed.Respell();
        if (typed.Found.Count > 0)
        {
            return typed;
        }

        var loose = MeantQuery.Of(typed.Query.Text, loosely: true);
        foreach (var text in new[] { clear?.Text, loose?.Text }.OfType<string>().Distinct())
        {
            var meant = AsTyped(all, text);
            meant.Respell();
            if (meant.Found.Count > 0)
            {
                return InPlaceOfTyped(meant);
            }
        }

        typed.ProposeSpelling();
        return typed;
    }

    // A long description has "or" and "not" by chance, so only a title or a name outweighs an operator in capitals.
    private static QueryMatches? Prefer(QueryMatches meant, MeantQuery reading, QueryMatches typed)
    {
        if (typed.Found.Count == 0)
        {
            return meant.Found.Count > 0 ? InPlaceOfTyped(meant) : null;
        }

        if (reading.HasOperators && typed.Named().Count == 0)
        {
            return InPlaceOfTyped(meant);
        }

        if (meant.Found.Count > 0)
        {
            typed.DidYouMean = reading.Text;
        }

        return typed;
    }

    private static QueryMatches InPlaceOfTyped(QueryMatches meant)
    {
        meant.DidYouMean ??= meant.Query.Text;
        meant.ReadAs = meant.DidYouMean;
        meant.IsCorrected = true;
        return meant;
    }

    /// <summary>Says what each wildcard stood for. It stays beside its commonest words if it has more.</summary>
    private static void NameWildcardWords(Selection all, QueryMatches matches)
    {
        var wild = matches.Query.WantedClauses.Where(clause => clause.Wildcard is not null).ToList();
        if (wild.Count == 0 || matches.Found.Count == 0 || matches.IsCorrected)
        {
            return;
        }

        var text = matches.Query.Text;
        foreach (var clause in wild.OrderByDescending(clause => clause.Typed.Start.Value))
        {
            var words = matches.Found.WordsFor(clause.Wildcard!, clause.Fields, MostWordsNamed + 1);
            var named = string.Join(" | ", words.Count > MostWordsNamed ? [.. words[..^1], text[clause.Typed]] : words);
            if (words.Count > 1 && text[clause.Typed] != matches.Query.Text)
            {
                named = $"({named})";
            }

            if (words.Count > 0)
            {
                text = text[..clause.Typed.Start] + named + text[clause.Typed.End..];
            }
        }

        matches.ReadAs = text;
        if (all.Meeting([.. matches.Query.Clauses.Select(clause => clause with { Wildcard = null })]).Count == 0)
        {
            matches.DidYouMean = text;
            matches.IsCorrected = true;
        }
    }
}
