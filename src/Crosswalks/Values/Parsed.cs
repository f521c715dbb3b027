namespace Filmgate.Crosswalks;

/// <summary>What a text was found to mean. A doubt may stand beside a code, which then holds only as much as is likely.</summary>
public readonly record struct Parsed(string? Code, string? Label = null, string? Doubt = null)
{
    internal static Parsed Of(Term? term) => new(term?.Code, term?.Label);

    internal static Parsed Doubtful(string doubt, string? code = null) => new(code, null, doubt);

    internal static Parsed Several(IEnumerable<Term> terms) =>
        Doubtful($"Names more than one: {string.Join(", ", terms.Select(term => term.Label))}.");
}
