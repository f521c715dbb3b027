namespace Filmgate.Search;

/// <summary>Whom two records both credit, and what that is worth.</summary>
internal sealed class SharedCredits
{
    private readonly Candidate a;
    private readonly Candidate b;

    /// <summary>The places, among the people of each record, of two names that match.</summary>
    private readonly List<(int Ours, int Theirs)> shared = [];

    private readonly List<(int Ours, int Theirs)> persons;

    public SharedCredits(Candidate a, Candidate b)
    {
        this.a = a;
        this.b = b;
        for (var ours = 0; ours < a.People.Length; ours++)
        {
            for (var theirs = 0; theirs < b.People.Length; theirs++)
            {
                if (a.People[ours].Matches(b.People[theirs]))
                {
                    shared.Add((ours, theirs));
                }
            }
        }

        persons = shared.FindAll(pair => !a.People[pair.Ours].IsOrganisation && !b.People[pair.Theirs].IsOrganisation);
    }

    public bool HasAny => shared.Count > 0;

    public bool HasPerson => persons.Count > 0;

    public bool HasDirector => persons.Exists(pair => pair.Ours < a.Directors || pair.Theirs < b.Directors);

    private bool ShareSurname => a.People.Any(ours => b.People.Any(theirs => ours.Name.SharesSurname(theirs.Name)));

    private bool AreDated => a.Evidence.Date is not null && b.Evidence.Date is not null;

    private bool EachNamesOne => a.People.Length == 1 && b.People.Length == 1;

    // A creator may be the writer in one catalogue and the director in another. That is no excuse where each names one person only,
    // or where both describe the work fully enough to date it.
    private bool HaveOtherMakers =>
        !HasAny && a.Makers > 0 && b.Makers > 0 && (EachNamesOne || (AreDated)) && !ShareSurname;

    /// <param name="isSerial">They come from one maker's long output, in which titles differ by a word.</param>
    public Authorship AuthorshipOf(bool isSerial)
    {
        if ((IsReleased(a) && b.People.Length == 0) || (IsReleased(b) && a.People.Length == 0))
        {
            return Authorship.OneReleased;
        }

        if (!CreditsPerson(a.People) || !CreditsPerson(b.People) || HaveOtherMakers)
        {
            return Authorship.Unknown;
        }

        var haveCasts = HasCast(a) && HasCast(b);
        return haveCasts && !isSerial ? Authorship.Released : Authorship.Authored;
    }

    /// <summary>The records whose first maker is credited in both.</summary>
    public IEnumerable<Candidate> WithSharedMaker()
    {
        if (a.Makers > 0 && shared.Exists(pair => pair.Ours == 0))
        {
            yield return a;
        }

        if (b.Makers > 0 && shared.Exists(pair => pair.Theirs == 0))
        {
            yield return b;
        }
    }

    /// <param name="areTitlesExact">A firm or a prolific maker has many works with nearly the same title.</param>
    public void Weigh(Findings findings, bool isMakerProlific, bool areTitlesExact)
    {
        WeighDifferences(findings);
        if (!HasAny)
        {
            if (ShareSurname)
            {
                findings.Agree(Weights.Surname, "A surname in common");
            }

            return;
        }

        var reason = $"Both credit {string.Join("; ", shared.Select(pair => a.People[pair.Ours].Text).Distinct().Take(3))}";
        if (HasPerson && !isMakerProlific)
        {
            var count = Math.Min(persons.DistinctBy(pair => pair.Ours).Count(), persons.DistinctBy(pair => pair.Theirs).Count());
            var first = HasDirector ? Weights.Director : Weights.Person;
            findings.Agree(count > 1 ? first + Weights.SecondPerson : first, reason);
            return;
        }

        // A crew goes with its producer from film to film, so further names add nothing.
        if (isMakerProlific)
        {
            reason += ", as many other works do";
        }

        if (HasDirector)
        {
            findings.Agree(Weights.ProlificDirector, reason);
            return;
        }

        var points = HasPerson ? Weights.ProlificMaker : Weights.Organisation;
        findings.Agree(areTitlesExact ? points : 0, reason);
    }

    private static bool CreditsPerson(IEnumerable<Credited> credits) => credits.Any(credit => !credit.IsOrganisation);

    // Some catalogues call everyone a creator, so a second person counts whatever the role.
    private static bool HasCast(Candidate record) => CreditsPerson(record.People.Skip(Math.Min(record.Makers, 1)));

    private static bool IsReleased(Candidate record) => record.Directors > 0 || (record.Makers > 0 && HasCast(record));

    private void WeighDifferences(Findings findings)
    {
        var shareMaker = shared.Exists(pair => pair.Ours < a.Makers || pair.Theirs < b.Makers);
        if (a.Directors > 0 && b.Directors > 0 && !shareMaker)
        {
            var reason = $"Different directors: {a.People[0].Text} and {b.People[0].Text}";
            if (HasAny || ShareSurname)
            {
                findings.Object(reason);
            }
            else
            {
                findings.Contradict(reason);
            }
        }
        else if (HaveOtherMakers)
        {
            var reason = $"Different creators: {a.People[0].Text} and {b.People[0].Text}";
            if (EachNamesOne)
            {
                findings.Object(reason);
            }
            else
            {
                findings.Differ(Weights.OtherMakers, reason);
            }
        }
    }
}
