using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

internal enum Facet : byte
{
    Source,
    Decade,
    Genre,
    Form,
    Language,
    Country,
    Carrier,
    Colour,
    Sound,
    Creator,
    Online,
    Subject,
    Kind,
    Rights,
    Collection,
    Holder,
}

/// <summary>The facets by which works are counted and narrowed.</summary>
public static class Facets
{
    /// <summary>The kind of a work that names none.</summary>
    internal const string MovingImage = "moving image";

    // Longer words about rights are terms of use, which no two archives share.
    private const int LongestRights = 80;

    /// <summary>Each is also a parameter of a search.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Enum.GetNames<Facet>().Select(name => name.ToLowerInvariant())];

    /// <summary>All that a search can be narrowed by: the facets, and ranges of years.</summary>
    internal static IReadOnlyList<string> Filters { get; } = [.. Names, YearRanges.Filter];

    internal static Facet Named(string name) => Enum.Parse<Facet>(name, ignoreCase: true);

    /// <summary>The term that a statement gives its work; null if it gives none.</summary>
    internal static string? TermOf(Entity level, Statement said)
    {
        if (said.Field is Field.Rights or Field.Link)
        {
            return RightsIn(said) is { } rights ? Term(Facet.Rights, rights) : null;
        }

        var named = level.NamesHolder(said) ? Facet.Holder : Of(said.Field);
        return named is { } facet && !string.IsNullOrWhiteSpace(said.Display) ? Term(facet, said.Display) : null;
    }

    internal static string KindOf(string? type) => type?.Trim().ToLowerInvariant() switch
    {
        null or "" or "film" or "moving-image" or "moving_image" or "movingimage" => MovingImage,
        var kind => kind,
    };

    private static Facet? Of(Field field) => field switch
    {
        Field.Genre => Facet.Genre,
        Field.Form => Facet.Form,
        Field.Language => Facet.Language,
        Field.Country => Facet.Country,
        Field.Carrier or Field.Gauge => Facet.Carrier,
        Field.Colour => Facet.Colour,
        Field.Sound => Facet.Sound,
        Field.Subject => Facet.Subject,
        _ => null,
    };

    /// <summary>All facets share one field of the index; the first character of a term says which it belongs to.</summary>
    internal static string Term(Facet facet, string value) => (char)('a' + (int)facet) + Words.Cut(value.Trim()).TrimEnd();

    internal static Facet FacetOf(char first) => (Facet)(first - 'a');

    /// <summary>The term as the index has it. A subject has its key before it, so that the same term serves the list of subjects.</summary>
    internal static string Filed(string term)
    {
        if (FacetOf(term[0]) is not Facet.Subject)
        {
            return term;
        }

        var subject = term[1..];
        return $"{term[0]}{Filing.KeyOf(subject)}{Filing.EndOfKey}{subject}";
    }

    internal static string Unfiled(string filed)
    {
        if (FacetOf(filed[0]) is not Facet.Subject)
        {
            return filed;
        }

        return string.Concat(filed.AsSpan(0, 1), filed.AsSpan(filed.IndexOf(Filing.EndOfKey, StringComparison.Ordinal) + 1));
    }

    internal static string Decade(int year) => string.Create(CultureInfo.InvariantCulture, $"{year / 10 * 10}s");

    /// <summary>The term for a value as a caller may write it: 1970 for 1970s, true for yes.</summary>
    internal static string TermAsked(Facet facet, string value) => Term(facet, (facet, value.Trim().ToUpperInvariant()) switch
    {
        (Facet.Decade, var text) when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var year) => Decade(year),
        (Facet.Online, "TRUE" or "1" or "ON") => "yes",
        (Facet.Online, "FALSE" or "0") => "no",
        (Facet.Kind, _) when KindOf(value) is MovingImage => MovingImage,
        _ => value,
    });

    /// <summary>The name of a rights statement, else the source's own few words. The name of a rights holder is neither.</summary>
    private static string? RightsIn(Statement said) => said switch
    {
        { Field: Field.Link, TypeCode: not "rights" } => null,
        { Code: not null, Label: { } label } => label,
        { Field: Field.Link } or { Text.Length: > LongestRights } => null,
        _ when said.Type?.Contains("holder", StringComparison.OrdinalIgnoreCase) is true || string.IsNullOrWhiteSpace(said.Text) => null,
        _ => said.Text,
    };
}
