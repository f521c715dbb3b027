using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>One condition: a word, a phrase, a range of years, or a choice between conditions.</summary>
/// <param name="Fields">Where the words may stand.</param>
/// <param name="Words">In order, with nothing between them.</param>
/// <param name="Typed">Where the words stand in the query.</param>
internal sealed record Clause(string[] Fields, string[] Words, Range Typed)
{
    public bool IsExcluded { get; init; }

    public bool IsQuoted { get; init; }

    /// <summary>Words that also meet it: "spiderman" for "spider-man", or the near spellings of a word that is in no record.</summary>
    public string[] Alternatives { get; init; } = [];

    /// <summary>Years that also meet it, or that alone do if it has no words.</summary>
    public YearSpan? Years { get; init; }

    /// <summary>A pattern whose words also meet it.</summary>
    public Wildcard? Wildcard { get; init; }

    /// <summary>The clause as one word, whose other forms also meet it.</summary>
    public SoughtWord? Sought { get; init; }

    /// <summary>One for each word of a phrase, if other ways to write them may stand in their places.</summary>
    public SoughtWord[] SoughtInPhrase { get; init; } = [];

    /// <summary>If there are any, it is met by meeting all of one of these.</summary>
    public Clause[][] Choices { get; init; } = [];

    public bool IsPlain => !IsExcluded && !IsQuoted && Fields.Length > 1 && Wildcard is null;

    /// <summary>Itself or the clauses of its choices, leaving out what is excluded.</summary>
    public IEnumerable<Clause> Wanted
    {
        get
        {
            if (IsExcluded)
            {
                return [];
            }

            return Choices.Length == 0 ? [this] : Choices.SelectMany(choice => choice).SelectMany(clause => clause.Wanted);
        }
    }

    public IEnumerable<SoughtWord> SoughtWords => Sought is null ? SoughtInPhrase : SoughtInPhrase.Append(Sought);

    /// <summary>With no other forms of its words.</summary>
    public Clause Exact() => this with
    {
        Sought = null,
        SoughtInPhrase = [],
        Choices = Array.ConvertAll(Choices, choice => Array.ConvertAll(choice, clause => clause.Exact())),
    };
}
