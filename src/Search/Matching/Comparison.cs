namespace Filmgate.Search;

internal enum Verdict
{
    /// <summary>Nothing says that they are one work, and nothing that they are two.</summary>
    Unrelated,
    Different,
    Doubtful,
    Same,
}

/// <summary>Weighs what two records say. What only one of them says counts neither way.</summary>
internal sealed class Comparison
{
    /// <summary>The score of a shared authority identifier, which no other evidence reaches.</summary>
    public const int Certain = 100;

    /// <summary>Works whose years are further apart than this are different, unless an identifier says otherwise.</summary>
    public const int WidestGap = 2;

    private readonly Findings findings;
    private readonly bool sameIdentifier;

    /// <summary>Null if no two of their titles are alike.</summary>
    private readonly TitleMatch? titles;

    public Comparison(Candidate a, Candidate b)
    {
        findings = new Findings(a, b);
        sameIdentifier = findings.CompareIdentifiers();
        titles = findings.CompareTitles();
        Verdict = Judge(a, b);
    }

    public Verdict Verdict { get; }

    /// <summary>Whether something speaks against the two being one work, and no identifier settles it.</summary>
    public bool IsContested => Verdict is Verdict.Different || (findings.IsDoubted && Verdict is not Verdict.Same);

    /// <summary>Ranks the rivals for one record. It is not a probability.</summary>
    public int Score => findings.Score + (sameIdentifier ? Certain : 0);

    public bool TitlesAgree => titles?.Likeness >= Likeness.Subtitled;

    public IReadOnlyList<string> Reasons => findings.Reasons;

    private static bool AreEnough(TitleMatch titles, Agreement agreed, bool bothDated) => titles.Likeness switch
    {
        Likeness.Same => true,
        Likeness.Equivalent => agreed.Count > 0 || titles.Shorter.Whole.Length >= 8,
        Likeness.Spelling => agreed.IsStrong || (titles.Shorter.Whole.Length >= 12 && !titles.HasLetterReplaced),
        Likeness.Subtitled => agreed.IsStrong || titles.Shorter.AllWords.Length + agreed.Count >= 3 || titles.Shorter.Numbers.Length > 0
            || titles.Shorter.Whole.Length >= 8,
        Likeness.Sounding => agreed.People,
        _ => agreed.People && (agreed.Duration || !bothDated),
    };

    private Verdict Judge(Candidate a, Candidate b)
    {
        var year = findings.CompareYears();
        if (findings.IsContradicted && !sameIdentifier)
        {
            return Verdict.Different;
        }

        var people = findings.ComparePeople(titles?.Shorter);
        var duration = findings.CompareDurations(otherwiseCertain: year && people);
        var areEpisodes = findings.AreDifferentEpisodes(titlesAgree: titles?.Likeness >= Likeness.Sounding);
        if (sameIdentifier)
        {
            // An identifier may be that of a whole series, or mistyped, which shows when all else disagrees.
            var allElseDisagrees = findings.IsContradicted && titles is null && !people;
            return areEpisodes || allElseDisagrees ? Verdict.Doubtful : Verdict.Same;
        }

        if (findings.IsContradicted || areEpisodes)
        {
            return Verdict.Different;
        }

        if (titles is not null && !findings.SharePerson && !duration)
        {
            findings.DoubtNeighbouringYears();
        }

        return Weigh(a, b, new Agreement(year, people, duration));
    }

    private Verdict Weigh(Candidate a, Candidate b, Agreement agreed)
    {
        var allElseAgrees = agreed.Count == 3 && !findings.IsDoubted;
        if (titles is null)
        {
            findings.Reasons.Add("No title in common");
            return allElseAgrees && a.Years == b.Years ? Verdict.Doubtful : Verdict.Unrelated;
        }

        if (titles.Shorter.IsGeneric || a.Evidence.Titles is null || b.Evidence.Titles is null)
        {
            findings.Reasons.Add("The title is that of a series, or of a kind that many works carry");
            if (titles.Likeness < Likeness.Equivalent || !agreed.People)
            {
                return Verdict.Unrelated;
            }

            return allElseAgrees && !titles.Shorter.IsGeneric ? Verdict.Same : Verdict.Doubtful;
        }

        if (TitlesAgree && WhyNamesakes(a, b, titles, agreed) is { } reason)
        {
            findings.Reasons.Add(reason);
            return Verdict.Doubtful;
        }

        if (!findings.IsDoubted && AreEnough(titles, agreed, bothDated: a.Years is not null && b.Years is not null))
        {
            return Verdict.Same;
        }

        return agreed.IsStrong || TitlesAgree ? Verdict.Doubtful : Verdict.Unrelated;
    }

    /// <summary>Why the two may well share their title and be different works; null if enough else agrees.</summary>
    private string? WhyNamesakes(Candidate a, Candidate b, TitleMatch match, Agreement agreed)
    {
        if (findings.SharePerson || (agreed.Year && agreed.Duration))
        {
            return null;
        }

        if (match.IsHeadingOnly)
        {
            return "One may be a series, and the other an episode of it";
        }

        if (match.Shorter.NamesOccasion)
        {
            return "The title names an occasion that many films show";
        }

        var bothCredit = a.People.Length > 0 && b.People.Length > 0;
        if (match.Shorter is { AllWords.Length: 1, Whole.Length: < 8 } && agreed.Count == 0 && !bothCredit)
        {
            return "There is nothing to compare but a title of one short word";
        }

        return null;
    }

    /// <summary>What agrees besides the titles.</summary>
    private readonly record struct Agreement(bool Year, bool People, bool Duration)
    {
        public int Count => new[] { Year, People, Duration }.Count(agrees => agrees);

        public bool IsStrong => People || (Year && Duration);
    }
}
