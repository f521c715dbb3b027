using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What would join two agents if nothing stood in the way, weakest first.</summary>
internal enum Bond
{
    None,
    LikeName,
    SameName,

    /// <summary>The same name under two keys of one source. Only evidence on these two joins them, never a third that fits both.</summary>
    Duplicate,
    Identifier,
}

/// <summary>What speaks for and against two agents being one.</summary>
internal sealed class AgentComparison(AgentEvidence first, AgentEvidence second, AgentPair pair)
{
    private const int MostLettersCounted = 20;

    public AgentPair Pair => pair;

    public NameFit Fit { get; } = NameLikeness.Best(first.Names, second.Names);

    public Authority? SharedIdentifier { get; } = first.Identifiers.Find(second.Identifiers.Contains);

    /// <inheritdoc cref="Traits.Contradiction"/>
    public string? Contradiction { get; } = new Traits(first).Contradiction(new Traits(second));

    public bool MayBeOne => Fit is not NameFit.None || SharedIdentifier is not null;

    public bool HasMoreThanName => pair.Films > 0 || SharedIdentifier is not null;

    public Bond Bond
    {
        get
        {
            if (SharedIdentifier is not null)
            {
                return Bond.Identifier;
            }

            if (Fit is NameFit.Same && (pair.Films > 0 || HaveOneHeading))
            {
                return HaveTwoKeysOfOneSource ? Bond.Duplicate : Bond.SameName;
            }

            return Fit >= NameFit.Shortened && pair.TellingFilms > 0 ? Bond.LikeName : Bond.None;
        }
    }

    /// <summary>Orders the pairs for review. A longer name is a rarer one.</summary>
    public int Score
    {
        get
        {
            (bool Holds, int Points)[] findings =
            [
                (SharedIdentifier is not null, 80),
                (pair.Films > 0, 60),
                (Fit is NameFit.Same, 40),
                (Fit is NameFit.Close, 25),
                (ShareLifeDate, 40),
                (Contradiction is not null, -40),
                (HaveTwoKeysOfOneSource, -20),
            ];
            var letters = Math.Min(LettersOf(first), LettersOf(second));
            return findings.Where(finding => finding.Holds).Sum(finding => finding.Points) + Math.Min(letters, MostLettersCounted);
        }
    }

    public List<string> Reasons
    {
        get
        {
            var films = string.Create(CultureInfo.InvariantCulture, $"{pair.Films:N0} {(pair.Films == 1 ? "work" : "works")}");
            (bool Holds, string Text)[] findings =
            [
                (SharedIdentifier is not null, $"Both are {SharedIdentifier}"),
                (Fit is NameFit.Same, "The same name"),
                (Fit is NameFit.Close, "Nearly the same name"),
                (Fit is NameFit.Shortened, "One name may be short for the other"),
                (Fit is NameFit.Possible, "Similar names"),
                (pair.Films > 0, $"Both are credited on {films}"),
                (ShareLifeDate, "A year of birth or death agrees"),
                (Contradiction is not null, $"Their {Contradiction} differ"),
                (HaveTwoKeysOfOneSource, "Their source gives them different keys"),
            ];
            return [.. findings.Where(finding => finding.Holds).Select(finding => finding.Text)];
        }
    }

    /// <summary>A full name with both years is what a library takes for one person.</summary>
    private bool HaveOneHeading => first.Life.IsExact && first.Life == second.Life && first.Names.Exists(name => !name.StartsWithInitial);

    private bool ShareLifeDate => first.Births.Intersect(second.Births).Any() || first.Deaths.Intersect(second.Deaths).Any();

    private bool HaveTwoKeysOfOneSource => first.HasKey && second.HasKey && first.SourceId == second.SourceId;

    private static int LettersOf(AgentEvidence agent) => agent.Names is [var name, ..] ? name.Key.Length : 0;
}
