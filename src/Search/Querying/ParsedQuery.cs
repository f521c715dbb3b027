namespace Filmgate.Search;

/// <summary>What a visitor typed, as clauses that must all be met.</summary>
internal sealed record ParsedQuery(string Text, IReadOnlyList<Clause> Clauses)
{
    private const int LongestText = 1000;

    /// <summary>Whether it lists everything.</summary>
    public bool IsEmpty => Text is "" or "*" or "*:*";

    /// <summary>Whether it is only words, and so may be a title.</summary>
    public bool IsPlain => Clauses.Count > 0 && Clauses.All(clause => clause.IsPlain);

    /// <summary>The clauses that are not excluded, with those inside choices.</summary>
    public IEnumerable<Clause> WantedClauses => Clauses.SelectMany(clause => clause.Wanted);

    /// <summary>The words that are looked for, in order.</summary>
    public string[] Wanted => [.. WantedClauses.SelectMany(clause => clause.Words)];

    public static ParsedQuery Parse(string typed)
    {
        var text = Words.Cut(typed.Trim(), LongestText);
        return new ParsedQuery(text, QueryParser.Parse(text));
    }
}
