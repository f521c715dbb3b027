namespace Filmgate.Search;

/// <summary>The two titles, one of each record, that are most alike, and what their likeness is worth.</summary>
internal sealed class TitleMatch
{
    private readonly bool isOfSeries;

    private TitleMatch(Likeness likeness, Candidate a, FilmTitle ours, Candidate b, FilmTitle theirs)
    {
        Likeness = likeness;
        Ours = ours;
        Theirs = theirs;
        isOfSeries = a.Evidence.Titles is null || b.Evidence.Titles is null;
        MayBeEpisode = likeness is Likeness.Heading || IsOverEpisode(a, ours, b) || IsOverEpisode(b, theirs, a);
    }

    public Likeness Likeness { get; }

    public FilmTitle Ours { get; }

    public FilmTitle Theirs { get; }

    /// <summary>Whether both records give the same words as the name of the work itself.</summary>
    public bool IsExact => Likeness >= Likeness.Equivalent && !MayBeEpisode && !isOfSeries;

    /// <summary>Whether the titles alone are reason enough to ask staff.</summary>
    public bool IsClose => Likeness >= Likeness.Heading && !isOfSeries;

    private bool MayBeEpisode { get; }

    // An episode has a short name. A subtitle that describes the film runs on.
    private bool HasLongSubtitle => Math.Max(Ours.SubtitleLength, Theirs.SubtitleLength) >= 4;

    // A letter makes another title of a short one: "Hunted" and "Haunted".
    private bool AreLong => Math.Min(Ours.Whole.Length, Theirs.Whole.Length) >= 10;

    /// <summary>Null if no two of their titles are alike. Which record comes first makes no difference.</summary>
    public static TitleMatch? Best(Candidate a, Candidate b)
    {
        List<TitleMatch>? matches = null;
        foreach (var ours in a.Titles)
        {
            foreach (var theirs in b.Titles)
            {
                if (TitleLikeness.Between(ours, theirs) is not Likeness.None and var likeness)
                {
                    matches ??= [];
                    matches.Add(new TitleMatch(likeness, a, ours, b, theirs));
                }
            }
        }

        if (matches is null or [_])
        {
            return matches?[0];
        }

        return matches.OrderByDescending(match => match.Points(Authorship.Unknown))
            .ThenByDescending(match => match.Likeness)
            .ThenBy(match => match.InOneOrder(), StringComparer.Ordinal)
            .FirstOrDefault();
    }

    public void Weigh(Findings findings, Authorship authorship, int namesakes)
    {
        var points = Points(authorship);
        findings.Agree(points, Describe());
        if (namesakes == 0)
        {
            return;
        }

        var each = authorship is Authorship.Released ? Weights.Remake : Weights.Namesake;
        var discount = Math.Max(namesakes * each, Weights.AllNamesakes);
        if (authorship < Authorship.Authored)
        {
            discount = Math.Min(discount, Weights.RecurringTitle - points);
        }

        findings.Discount(discount, "Other works in the catalogue have this title too");
    }

    /// <summary>Why these titles are not enough by themselves; null if they are.</summary>
    public string? Weakness(Authorship authorship)
    {
        if (Points(authorship) >= Weights.Enough)
        {
            return null;
        }

        if (isOfSeries)
        {
            return "The title is that of a series";
        }

        if (MayBeEpisode)
        {
            return "One may be a series, and the other an episode of it";
        }

        if (!IsExact)
        {
            return "The titles are not the same, and too little else agrees";
        }

        if (Ours.IsEveryday)
        {
            return "Many films have a title like this, and too little else agrees";
        }

        return "The title is short, and too little else agrees";
    }

    // A record that names its episode may carry the name of the series as just another title.
    private static bool IsOverEpisode(Candidate record, FilmTitle title, Candidate other) =>
        record.Episodes.Length > 0 && other.Episodes.Length == 0
            && !record.Episodes.Any(episode => title.Text.Contains(episode.Text, StringComparison.Ordinal));

    private int Points(Authorship authorship)
    {
        if (isOfSeries)
        {
            return Weights.SeriesTitle;
        }

        var whole = Math.Min(TitleWeight.Of(Ours, authorship), TitleWeight.Of(Theirs, authorship));
        var near = Math.Min(whole, Weights.NearTitle);
        var isReleased = authorship is Authorship.Released;
        return Likeness switch
        {
            Likeness.Heading when isReleased && HasLongSubtitle => whole + Weights.PartOfTitle,
            Likeness.Heading when isReleased || HasLongSubtitle => near,
            _ when MayBeEpisode => Weights.Heading,
            Likeness.Same => whole,
            Likeness.Equivalent => whole + Weights.OtherwiseWritten,
            Likeness.Spelling => Math.Max(near, whole + Weights.SlipOfSpelling),
            Likeness.Subtitled => whole + Weights.PartOfTitle,
            Likeness.Near when isReleased && AreLong => Math.Max(near, whole + Weights.OtherLetter),
            Likeness.Near or Likeness.Sounding => near,
            Likeness.Contained when isReleased => near,
            _ => Weights.ContainedTitle,
        };
    }

    private string Describe()
    {
        if (Ours.Text == Theirs.Text)
        {
            return $"Same title: “{Ours.Text}”";
        }

        var verdict = Likeness >= Likeness.Equivalent ? "Same title" : "Similar titles";
        return $"{verdict}: “{Ours.Text}” and “{Theirs.Text}”";
    }

    private string InOneOrder() => string.Join('\n', new[] { Ours.Text, Theirs.Text }.Order(StringComparer.Ordinal));
}
