using Filmgate.Catalogue;

namespace Filmgate.Search;

internal enum Verdict
{
    /// <summary>Nothing says that they are one work, and nothing that they are two.</summary>
    Unrelated,
    Different,
    Doubtful,
    Same,
}

/// <summary>
/// Adds up what two records say. What only one of them says counts neither way. The <see cref="Rarity"/> changes the score, and so may
/// turn <see cref="Verdict.Same"/> into <see cref="Verdict.Doubtful"/>, but it has no say in whether the two are a likely pair at all.
/// </summary>
internal sealed class Comparison
{
    /// <summary>Works whose years are further apart than this are different, unless an identifier says otherwise.</summary>
    public const int WidestGap = 2;

    private readonly Findings findings = new();
    private readonly Authorship authorship;

    public Comparison(Candidate a, Candidate b, Rarity rarity = default)
        : this(a, b, TitleMatch.Best(a, b), new SharedCredits(a, b), rarity)
    {
    }

    private Comparison(Candidate a, Candidate b, TitleMatch? titles, SharedCredits credits, Rarity rarity)
    {
        First = a;
        Second = b;
        Titles = titles;
        Credits = credits;
        authorship = Credits.AuthorshipOf(isSerial: rarity.IsMakerProlific);
        var particulars = new Particulars(a, b, findings);
        ShareIdentifier = particulars.WeighIdentifiers();
        WeighTitles(rarity);
        var areYearsClose = particulars.WeighDates(mayDifferInDay: Credits.HasDirector);
        Credits.Weigh(findings, rarity.IsMakerProlific, areTitlesExact: Titles is { IsExact: true });
        var isAsLong = particulars.WeighRunningTimes(otherwiseCertain: areYearsClose && Credits.HasAny);
        particulars.WeighTerms();
        particulars.WeighKinds();
        var areEpisodes = particulars.WeighSeries(titlesAgree: Titles?.Likeness >= Likeness.Sounding);
        Verdict = ShareIdentifier ? JudgeIdentified(areEpisodes) : Judge(agreeInYearAndTime: areYearsClose && isAsLong);
    }

    public Candidate First { get; }

    public Candidate Second { get; }

    /// <summary>Null if no two of their titles are alike.</summary>
    public TitleMatch? Titles { get; }

    public SharedCredits Credits { get; }

    public bool ShareIdentifier { get; }

    public Verdict Verdict { get; }

    /// <summary>Whether they are linked, or else put before staff.</summary>
    public bool IsLikely => Verdict is Verdict.Same or Verdict.Doubtful;

    /// <inheritdoc cref="Findings.HasObjection"/>
    public bool HasObjection => findings.HasObjection;

    /// <summary>Whether something differs that may make two works of one title. It may be outweighed.</summary>
    public bool HasDifference => findings.HasDifference && Titles is not null;

    /// <summary>Ranks the rivals for one record, and the pairs that wait. It is not a probability.</summary>
    public int Score => findings.Score;

    /// <summary>What agrees, and then what gives reason to doubt. The last of a doubtful pair's says why it is doubtful.</summary>
    public IReadOnlyList<string> Reasons => Weakness is { } weakness ? [.. findings.Reasons, weakness] : [.. findings.Reasons];

    // Where nothing differs, the doubt comes from the title.
    private string? Weakness => Verdict is Verdict.Doubtful && !findings.HasDifference ? Titles?.Weakness(authorship) : null;

    /// <summary>Null unless they are a likely pair. Most are not, and their titles show it before any name is read.</summary>
    public static Comparison? IfLikely(Candidate a, Candidate b)
    {
        var titles = TitleMatch.Best(a, b);
        var haveIdentifiers = a.Evidence.Identifiers is not null && b.Evidence.Identifiers is not null;
        var haveRunningTimes = a.Evidence.Seconds is not null && b.Evidence.Seconds is not null;
        if (titles is null && !haveIdentifiers && !haveRunningTimes)
        {
            return null;
        }

        var comparison = new Comparison(a, b, titles, new SharedCredits(a, b), rarity: default);
        return comparison.IsLikely ? comparison : null;
    }

    public Comparison With(Rarity rarity) => new(First, Second, Titles, Credits, rarity);

    public MatchPair ToPair() => new()
    {
        FirstId = First.WorkId,
        SecondId = Second.WorkId,
        Score = Score,
        IsConvincing = Verdict is Verdict.Same,
        Reasons = string.Join('\n', Reasons.Select(reason => reason.ReplaceLineEndings(" "))),
    };

    private void WeighTitles(Rarity rarity)
    {
        if (Titles is null)
        {
            findings.Discount(Weights.NoTitle, "No title in common");
            return;
        }

        Titles.Weigh(findings, authorship, rarity.Namesakes);
    }

    // An identifier may be that of a whole series, or mistyped, which shows when all else disagrees.
    private Verdict JudgeIdentified(bool areEpisodes)
    {
        var allElseDisagrees = findings.IsContradicted && Titles is null && !Credits.HasAny;
        return areEpisodes || allElseDisagrees ? Verdict.Doubtful : Verdict.Same;
    }

    private Verdict Judge(bool agreeInYearAndTime)
    {
        if (findings.IsContradicted)
        {
            return Verdict.Different;
        }

        if (Titles is null)
        {
            var allElseAgrees = agreeInYearAndTime && Credits.HasPerson && !findings.HasDifference;
            return allElseAgrees ? Verdict.Doubtful : Verdict.Unrelated;
        }

        if (!Titles.IsClose && !Credits.HasPerson && !agreeInYearAndTime)
        {
            return Verdict.Unrelated;
        }

        return Score >= Weights.Enough && !findings.HasObjection ? Verdict.Same : Verdict.Doubtful;
    }
}
