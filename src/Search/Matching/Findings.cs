using System.Globalization;

namespace Filmgate.Search;

/// <summary>The two titles, one of each record, that are most alike.</summary>
internal sealed record TitleMatch(Likeness Likeness, FilmTitle Ours, FilmTitle Theirs)
{
    public FilmTitle Shorter => Ours.Whole.Length <= Theirs.Whole.Length ? Ours : Theirs;

    /// <summary>The shorter is the heading of the longer, as a series is of each of its episodes.</summary>
    public bool IsHeadingOnly => Likeness is Likeness.Subtitled && Shorter.Numbers.Length == 0
        && (TitleLikeness.IsMain(Ours, Theirs) || TitleLikeness.IsMain(Theirs, Ours));

    /// <summary>A letter more or less is a spelling, and so are two swapped. One letter for another may be John for Joan.</summary>
    public bool HasLetterReplaced => Ours.Whole.Length == Theirs.Whole.Length && !Ours.Whole.Order().SequenceEqual(Theirs.Whole.Order());
}

/// <summary>Compares two records point by point, and notes what speaks for and against. Each comparison says whether they agree.</summary>
internal sealed class Findings(Candidate a, Candidate b)
{
    public List<string> Reasons { get; } = [];

    public int Score { get; private set; }

    public bool IsDoubted { get; private set; }

    public bool IsContradicted { get; private set; }

    /// <summary>Both credit one person. A firm says less, since it makes every episode and every year's newsreel.</summary>
    public bool SharePerson { get; private set; }

    private bool AreYearsOneApart { get; set; }

    public bool CompareIdentifiers()
    {
        if (a.Evidence.Identifiers is not { } ours || b.Evidence.Identifiers is not { } theirs)
        {
            return false;
        }

        if (ours.Find(theirs.Contains) is { } shared)
        {
            return Agree(0, $"Same identifier: {shared}");
        }

        // EIDR numbers each edit and each encoding too, so two of its numbers may well be one work.
        var authority = ours.Select(AuthorityIdentifier.Authority).Intersect(theirs.Select(AuthorityIdentifier.Authority)).FirstOrDefault();
        return authority is not null && Disagree($"Different {authority} identifiers", decisive: authority is not "EIDR");
    }

    public TitleMatch? CompareTitles()
    {
        var best = a.Titles.SelectMany(ours => b.Titles.Select(theirs => new TitleMatch(TitleLikeness.Between(ours, theirs), ours, theirs)))
            .Where(match => match.Likeness is not Likeness.None)
            .MaxBy(match => (!match.Ours.IsGeneric, match.Likeness));
        if (best is null)
        {
            return null;
        }

        var score = best.Likeness switch
        {
            Likeness.Same when best.Ours.Shape == best.Theirs.Shape => 34,
            Likeness.Same => 30,
            Likeness.Equivalent => 24,
            Likeness.Spelling => 18,
            Likeness.Subtitled => 12,
            _ => 6,
        };
        var reason = best.Likeness switch
        {
            _ when best.Ours.Text == best.Theirs.Text => $"Same title: “{best.Ours.Text}”",
            >= Likeness.Equivalent => $"Same title: “{best.Ours.Text}” and “{best.Theirs.Text}”",
            _ => $"Similar titles: “{best.Ours.Text}” and “{best.Theirs.Text}”",
        };
        Agree(score, reason);
        return best;
    }

    public bool CompareYears()
    {
        if (a.Evidence.Kind != b.Evidence.Kind && a.Evidence.Kind is not null && b.Evidence.Kind is not null)
        {
            Disagree($"Different kinds of work: {a.Evidence.Kind} and {b.Evidence.Kind}", decisive: false);
        }

        if (a.Years is not { } ours || b.Years is not { } theirs)
        {
            return false;
        }

        // One catalogue gives the year of making and another that of release, so neighbouring years are no contradiction.
        var gap = Math.Max(ours.From - theirs.To, theirs.From - ours.To);
        AreYearsOneApart = gap == 1;
        return gap switch
        {
            <= 0 when ours == theirs => Agree(16, $"Same year: {ours}"),
            <= 0 => Agree(8, $"Years overlap: {ours} and {theirs}"),
            1 => Agree(4, $"Years one apart: {ours} and {theirs}"),
            _ => Disagree($"Different years: {ours} and {theirs}", decisive: gap > Comparison.WidestGap),
        };
    }

    public bool ComparePeople(FilmTitle? title)
    {
        static bool Among((string, PersonName Name) person, IEnumerable<(string, PersonName Name)> people) =>
            people.Any(other => person.Name.Matches(other.Name));

        var shared = a.People.Where(person => Among(person, b.People)).Select(person => person.Text).Distinct().ToList();
        var sameMaker = a.People.Take(a.Makers).Any(person => Among(person, b.People))
            || b.People.Take(b.Makers).Any(person => Among(person, a.People));
        var sameSurname = a.People.Any(person => b.People.Any(other => person.Name.SharesSurname(other.Name)));
        var eachNamesOne = a.People.Length == 1 && b.People.Length == 1;
        var shareLittleElse = a.Years is not null && b.Years is not null && (title?.AllWords.Length < 3 || a.Years != b.Years);
        if (!sameMaker && a.Directors > 0 && b.Directors > 0)
        {
            Disagree($"Different directors: {a.People[0].Text} and {b.People[0].Text}", decisive: shared.Count == 0 && !sameSurname);
        }
        else if (shared.Count == 0 && !sameSurname && a.Makers > 0 && b.Makers > 0 && (eachNamesOne || shareLittleElse))
        {
            // A creator may be the writer in one catalogue and the director in another. That is no excuse where each names one person
            // only, or where two full descriptions have little but a title in common.
            Disagree($"Different creators: {a.People[0].Text} and {b.People[0].Text}", decisive: false);
        }

        SharePerson = shared.Exists(name => !Organisations.IsNameOfOne(name));
        var byOnePerson = sameMaker && SharePerson;
        if (!byOnePerson && a.Evidence.Date is { Length: 10 } day && b.Evidence.Date is { Length: 10 } otherDay && day != otherDay)
        {
            Disagree($"Different dates: {day} and {otherDay}", decisive: false);
        }

        if (shared.Count == 0 && sameSurname)
        {
            Agree(6, "A surname in common");
        }

        return shared.Count > 0 && Agree(shared.Count > 1 ? 24 : 20, $"Both credit {string.Join("; ", shared.Take(3))}");
    }

    public bool CompareDurations(bool otherwiseCertain)
    {
        if (a.Evidence.Seconds is not { } ours || b.Evidence.Seconds is not { } theirs)
        {
            return false;
        }

        var (shorter, longer) = ours
            .SelectMany(one => theirs.Select(other => (Shorter: Math.Min(one, other), Longer: Math.Max(one, other))))
            .MinBy(pair => (double)pair.Longer / pair.Shorter);
        var both = string.Create(CultureInfo.InvariantCulture, $"{shorter / 60.0:0.#} and {longer / 60.0:0.#} minutes");

        // Video runs 4% faster than film, and a television cut may be twice as long as the cinema's.
        if (longer <= (shorter * 1.06) + 30)
        {
            return Agree(8, $"Similar running times: {both}");
        }

        var widestRatio = otherwiseCertain ? 5.0 : 2.0;
        return longer > (shorter * widestRatio) + 60 && Disagree($"Different running times: {both}", decisive: false);
    }

    /// <summary>Call it where neither a person nor the running time agrees.</summary>
    public void DoubtNeighbouringYears()
    {
        if (AreYearsOneApart)
        {
            Disagree("They may show the same event in two years", decisive: false);
        }
    }

    public bool AreDifferentEpisodes(bool titlesAgree)
    {
        static bool Apart(IEnumerable<FilmTitle> ours, IEnumerable<FilmTitle> theirs) =>
            ours.Any() && theirs.Any() && !ours.Any(one => theirs.Any(other => TitleLikeness.Between(one, other) >= Likeness.Subtitled));

        static IEnumerable<string> Numbers(Candidate record) =>
            record.Titles.Select(title => title.Numbers).Where(numbers => numbers.Length > 0);

        if (Apart(a.Series, b.Series))
        {
            Disagree($"Different series: “{a.Series[0].Text}” and “{b.Series[0].Text}”", decisive: false);
        }

        // Without this, a record that has the shared half alone would chain two episodes together.
        if (!titlesAgree && a.Titles.Any(one => b.Titles.Any(other => TitleLikeness.AreSiblings(one, other))))
        {
            Disagree("Different subtitles under one heading, or one subtitle under different headings", decisive: false);
        }

        var apart = Apart(a.Episodes, b.Episodes) || (Numbers(a).Any() && Numbers(b).Any() && !Numbers(a).Intersect(Numbers(b)).Any());
        if (apart)
        {
            Reasons.Add("Different episodes or parts");
        }

        return apart;
    }

    private bool Agree(int score, string reason)
    {
        Score += score;
        Reasons.Add(reason);
        return true;
    }

    private bool Disagree(string reason, bool decisive)
    {
        IsContradicted |= decisive;
        IsDoubted = true;
        Reasons.Add(reason);
        return false;
    }
}
