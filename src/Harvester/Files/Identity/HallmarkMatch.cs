using static Filmgate.Harvester.Agreement;

namespace Filmgate.Harvester;

/// <summary>How two records agree, and what follows from that. docs/importing.md has the rules in words.</summary>
internal sealed record HallmarkMatch
{
    public bool IsOfOneKind { get; init; }

    /// <summary>Titles agree if one could be a slip for the other.</summary>
    public Agreement Title { get; init; }

    public bool HasSameTitle { get; init; }

    public Agreement Year { get; init; }

    public Agreement Code { get; init; }

    public Agreement Creator { get; init; }

    public Agreement Description { get; init; }

    public Agreement Place { get; init; }

    /// <summary>Under one identifier, any single one of title, year and inventory number may have been corrected.</summary>
    public bool IsAnotherDespiteIdentifier =>
        !IsOfOneKind
        || new[] { Title, Year, Code }.Count(agreement => agreement is Other) > 1
        || DiffersBeyondTitle;

    /// <summary>A title or a file's name is weaker than an identifier.</summary>
    public bool IsAnotherDespiteName =>
        !IsOfOneKind
        || Code is Other
        || DiffersBeyondTitle
        || (Title is Other && (Year is Other || !HasSupport))
        || (Year is Other && Description is Other);

    public bool HasNoDifference => Year is not Other && Code is not Other && Creator is not Other;

    /// <summary>Nothing by which a row without an identifier is known has changed, though some of it may be missing.</summary>
    public bool IsSameWork => HasSameTitle && HasNoDifference && (HasSupport || Description is not Other);

    /// <summary>Just one of title, year and creator has changed, and nothing else speaks for another work.</summary>
    public bool MayBeCorrection =>
        Code is not Other
        && (Code is Same || Description is not Other)
        && new[] { !HasSameTitle, Year is Other, Creator is Other }.Count(differs => differs) <= 1;

    /// <summary>Many films are of one year, so that does not make two of them one.</summary>
    private bool DiffersBeyondTitle =>
        Title is Other && !HasSupportBesidesYear && (Creator is Other || Description is Other || Place is Other);

    private bool HasSupport => Year is Same || HasSupportBesidesYear;

    private bool HasSupportBesidesYear => Code is Same || Creator is Same || Description is Same;
}
