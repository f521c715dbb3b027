namespace Filmgate.Search;

/// <summary>The works that show a language, and perhaps those that show none.</summary>
internal sealed record LanguageScope(LanguageRules Language, bool TakesUnknown);

/// <summary>In which of a work's values another form of a word counts.</summary>
internal enum FormPlaces
{
    Everywhere,

    /// <summary>Williams is not the plural of William.</summary>
    NotInNames,

    /// <summary>In running text, I is a pronoun and not a numeral.</summary>
    TitlesAndSubjects,
}

/// <summary>A term that, if the index has it, may be another form of a query's word.</summary>
/// <param name="check">A costly test, which is made only for a term that exists.</param>
internal sealed class Guess(string term, Func<bool>? check = null)
{
    private bool? isRight;

    public string Term => term;

    public FormPlaces Places { get; init; }

    /// <summary>Null if it counts in every work.</summary>
    public LanguageScope? Scope { get; init; }

    public bool IsRight => isRight ??= check is null || check();
}
