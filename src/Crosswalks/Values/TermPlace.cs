namespace Filmgate.Crosswalks;

/// <summary>A term, and the stretch of a text that names it.</summary>
internal readonly record struct TermPlace(Term Term, int Start, int End)
{
    public string Code => Term.Code;

    public bool Overlaps(TermPlace other) => Start < other.End && other.Start < End;
}
