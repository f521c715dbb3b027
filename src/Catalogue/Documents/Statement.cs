namespace Filmgate.Catalogue;

/// <summary>One value on an entity: the text as the source typed it, beside what was parsed from it.</summary>
public sealed record Statement(Field Field, string Text)
{
    /// <summary>The source's word for what sort of title, date or description this is.</summary>
    public string? Type { get; init; }

    /// <summary><see cref="Type"/> as a term of Filmgate's vocabulary, if it is one.</summary>
    public string? TypeCode { get; init; }

    /// <summary>The language of the text.</summary>
    public string? Language { get; init; }

    /// <summary>The authority or vocabulary that the text comes from.</summary>
    public string? Scheme { get; init; }

    /// <summary>The parsed value; <see cref="Catalogue.Field"/> gives the notation for each field.</summary>
    public string? Code { get; init; }

    /// <summary>The vocabulary's name for <see cref="Code"/>.</summary>
    public string? Label { get; init; }

    /// <summary>Why the text could not be parsed with certainty.</summary>
    public string? Doubt { get; init; }

    public bool IsPrivate { get; init; }

    public IReadOnlyList<Qualifier> Qualifiers { get; init; } = [];

    /// <summary>What to show a reader. A sentence about rights says more than its label, such as whom to credit.</summary>
    public string Display => Field is Field.Rights && Text.Contains(' ', StringComparison.Ordinal) ? Text : Label ?? Text;
}

/// <summary>An attribute that the model gives no meaning but keeps, so that a format can have it back.</summary>
public readonly record struct Qualifier(string Name, string Value);
