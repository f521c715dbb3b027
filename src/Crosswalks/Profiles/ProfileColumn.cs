using System.Text.Json.Serialization;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

public enum Obligation
{
    Optional,
    Recommended,
    Mandatory,
}

public enum ValueFormat
{
    Text,
    Year,

    /// <summary>A whole date.</summary>
    Day,

    /// <summary>A running time with its unit, or a timecode.</summary>
    Duration,

    /// <summary>A running time in which a bare number means minutes.</summary>
    Minutes,
    Ratio,
    Language,
    Url,

    /// <summary>A place in a sequence, such as 2/3.</summary>
    Position,
}

public sealed class ProfileColumn
{
    public required string Name { get; init; }

    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>What a form calls it, where its name is not meant for people.</summary>
    [JsonInclude]
    internal string? Label { get; init; }

    public string? Help { get; init; }

    public Obligation Obligation { get; init; }

    public bool Repeatable { get; init; }

    public bool Private { get; init; }

    public ValueFormat Format { get; init; }

    /// <summary>The values allowed. Other spellings of one follow it after bars: "Colour|Color".</summary>
    public IReadOnlyList<string> Terms { get; init; } = [];

    /// <summary>A file of crosswalks/vocabularies whose terms are allowed too.</summary>
    public string? Vocabulary { get; init; }

    /// <summary>Makes a value that does not fit the terms or the format a warning instead of an error.</summary>
    public bool Open { get; init; }

    /// <summary>Makes only a value outside the terms a warning. The format and the types still hold.</summary>
    [JsonInclude]
    internal bool OpenTerms { get; init; }

    /// <summary>Terms that may stand before or after the value, parted from it by a comma, and become its type.</summary>
    public IReadOnlyList<string> Types { get; init; } = [];

    /// <summary>Whether the type is written before the value.</summary>
    public bool TypeFirst { get; init; }

    /// <summary>The table whose key this column holds.</summary>
    public string? References { get; init; }

    /// <summary>Where the value goes in the model.</summary>
    public required string To { get; init; }

    /// <summary>Further places that get the same value.</summary>
    public IReadOnlyList<string> AlsoTo { get; init; } = [];

    /// <summary>Where records from elsewhere may keep it.</summary>
    public IReadOnlyList<string> AlsoFrom { get; init; } = [];

    /// <summary>The profile gained it after rows were stored and exported without it. Those go on being read as they were.</summary>
    [JsonInclude]
    internal bool AddedLater { get; init; }

    internal ModelPath Path { get; set; } = null!;

    internal IReadOnlyList<ModelPath> FurtherTargets { get; set; } = [];

    /// <summary>Where its values are looked for, in order.</summary>
    internal ModelPath[] Sources { get; set; } = [];

    internal ProfileTable? Referenced { get; set; }

    /// <summary>Whether its path leads to an entity that the referenced row describes.</summary>
    internal bool IsLookUp => Path.EndsInEntity;

    internal TermList TermList { get; set; } = null!;

    /// <summary>What a template offers where the column has no terms. Any other value is as good.</summary>
    internal IReadOnlyList<string> Suggestions { get; set; } = [];

    internal TermList TypeList => field ??= new(Types, vocabulary: null);

    internal bool IsMandatory => Obligation is Obligation.Mandatory;

    internal string ObligationInWords => Obligation.ToString().ToLowerInvariant();

    internal bool HoldsPrivate => Private || (Path.Field is { } target && Privacy.Hides(new Statement(target, "")));

    /// <summary>A private value never stands for a column that would publish it.</summary>
    internal bool MayShow(FoundValue value) => !value.IsPrivate || HoldsPrivate;

    internal string MissingValue() => $"{Name} is {ObligationInWords} and has no value.";

    internal string NotATerm(string text) => $"{Wording.Quote(text)} is not a term for {Name}.{TermList.Advice(text)}";
}
