using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Weighs what two records say besides their titles and credits. Where a method answers, it says whether they agree.</summary>
internal sealed class Particulars(Candidate a, Candidate b, Findings findings)
{
    // Most items of a newsreel are a minute or two long, so among short films only the very same time says much.
    private const int ShortFilmSeconds = 600;

    private const int FewestSharedTerms = 2;
    private const int MostMainTerms = 3;

    public bool WeighIdentifiers()
    {
        if (a.Evidence.Identifiers is not { } ours || b.Evidence.Identifiers is not { } theirs)
        {
            return false;
        }

        if (ours.Find(theirs.Contains) is { } shared)
        {
            findings.Agree(Weights.Identifier, $"Same identifier: {shared}");
            return true;
        }

        foreach (var authority in ours.Select(AuthorityIdentifier.Authority).Intersect(theirs.Select(AuthorityIdentifier.Authority)))
        {
            // EIDR numbers each edit and each encoding too, so two of its numbers may well be one work.
            if (authority is "EIDR")
            {
                findings.Object("Different EIDR identifiers");
            }
            else
            {
                findings.Contradict($"Different {authority} identifiers");
            }
        }

        return false;
    }

    /// <param name="mayDifferInDay">A director's film opens on another day in each country.</param>
    /// <returns>Whether they are no more than a year apart: one catalogue gives the year of making, and another that of release.</returns>
    public bool WeighDates(bool mayDifferInDay)
    {
        if (a.Years is not { } ours || b.Years is not { } theirs)
        {
            return false;
        }

        var gap = Math.Max(ours.From - theirs.To, theirs.From - ours.To);
        if (gap > Comparison.WidestGap)
        {
            findings.Contradict($"Different years: {ours} and {theirs}");
        }
        else if (gap > 1)
        {
            findings.Object($"Different years: {ours} and {theirs}");
        }
        else if (!mayDifferInDay && a.Day is { } day && b.Day is { } otherDay && !IsWithin(day, otherDay) && !IsWithin(otherDay, day))
        {
            findings.Differ(Weights.OtherDay, $"Different dates, {day} and {otherDay}: they may show two occasions");
        }
        else if (gap == 1)
        {
            findings.Differ(Weights.NeighbouringYears, $"Years one apart, {ours} and {theirs}: they may show the same event in two years");
        }
        else
        {
            WeighOverlap(ours, theirs);
        }

        return gap <= 1;
    }

    /// <param name="otherwiseCertain">A television cut may be far longer than the cinema's.</param>
    public bool WeighRunningTimes(bool otherwiseCertain)
    {
        if (a.Evidence.Seconds is not { } ours || b.Evidence.Seconds is not { } theirs)
        {
            return false;
        }

        var (shorter, longer) = ours
            .SelectMany(one => theirs.Select(other => (Shorter: Math.Min(one, other), Longer: Math.Max(one, other))))
            .MinBy(pair => ((double)pair.Longer / pair.Shorter, -pair.Shorter));
        var both = string.Create(CultureInfo.InvariantCulture, $"{shorter / 60.0:0.#} and {longer / 60.0:0.#} minutes");

        // Video runs 4% faster than film.
        if (longer <= (shorter * 1.06) + 30)
        {
            var isRare = shorter >= ShortFilmSeconds || (longer - shorter <= 1 && shorter % 30 != 0);
            findings.Agree(isRare ? Weights.RunningTime : Weights.ShortRunningTime, $"Similar running times: {both}");
            return isRare;
        }

        var widestRatio = otherwiseCertain ? 5.0 : 2.0;
        if (longer > (shorter * widestRatio) + 60)
        {
            findings.Object($"Different running times: {both}");
        }

        return false;
    }

    /// <summary>
    /// Archives that index a film each in their own way share hardly a term, and a copy of a record has the same ones, or only the main
    /// few. Lists that overlap in any other way are what one cataloguer gives to two items of one shoot.
    /// </summary>
    public void WeighTerms()
    {
        var shared = a.Terms.Count(b.Terms.Contains);
        if (shared < FewestSharedTerms)
        {
            return;
        }

        var areTheSame = shared == a.Terms.Length && shared == b.Terms.Length;
        var oneHasTheMainFew = shared <= MostMainTerms && shared == Math.Min(a.Terms.Length, b.Terms.Length);
        if (areTheSame || oneHasTheMainFew)
        {
            findings.Agree(Weights.Terms, "Same subjects and places");
        }
        else
        {
            findings.Differ(Weights.OtherTerms, "Their subjects and places only overlap: they may be two items on one topic");
        }
    }

    public void WeighKinds()
    {
        if (a.Evidence.Kind is { } ours && b.Evidence.Kind is { } theirs && ours != theirs)
        {
            findings.Object($"Different kinds of work: {ours} and {theirs}");
        }
    }

    /// <returns>Whether they are different episodes or parts.</returns>
    public bool WeighSeries(bool titlesAgree)
    {
        if (AreApart(a.Series, b.Series))
        {
            findings.Object($"Different series: “{a.Series[0].Text}” and “{b.Series[0].Text}”");
        }

        // Without this, a record that has the shared half alone would chain two episodes together.
        if (!titlesAgree && a.Titles.Any(one => b.Titles.Any(other => TitleLikeness.AreSiblings(one, other))))
        {
            findings.Object("Different subtitles under one heading, or one subtitle under different headings");
        }

        var haveOtherNumbers = Numbers(a).Any() && Numbers(b).Any() && !Numbers(a).Intersect(Numbers(b)).Any();
        if (!haveOtherNumbers && !AreApart(a.Episodes, b.Episodes))
        {
            return false;
        }

        findings.Contradict("Different episodes or parts");
        return true;
    }

    private static bool IsWithin(string day, string month) => day.StartsWith(month, StringComparison.Ordinal);

    private static bool AreApart(FilmTitle[] ours, FilmTitle[] theirs) => ours.Length > 0 && theirs.Length > 0
        && !ours.Any(one => theirs.Any(other => TitleLikeness.Between(one, other) >= Likeness.Heading));

    private static IEnumerable<string> Numbers(Candidate record) =>
        record.Titles.Select(title => title.Numbers).Where(numbers => numbers.Length > 0);

    private void WeighOverlap(YearSpan ours, YearSpan theirs)
    {
        if (a.Day is not null && a.Day == b.Day)
        {
            findings.Agree(Weights.Day, $"Same date: {a.Day}");
            return;
        }

        var span = Math.Max(1, Math.Max(ours.To - ours.From, theirs.To - theirs.From) + 1);
        var points = Math.Max(0, Weights.Year + (int)(Weights.WiderYears * Math.Log2(span)));
        findings.Agree(points, ours == theirs ? $"Same year: {ours}" : $"Years overlap: {ours} and {theirs}");
    }
}
