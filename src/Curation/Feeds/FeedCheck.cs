using System.Text.RegularExpressions;
using System.Xml;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>Tidies what was typed for a feed, and refuses what cannot be meant. Each refusal names its field.</summary>
internal sealed partial class FeedCheck(CrosswalkSet crosswalks, ProfileSet profiles)
{
    // The search reads no more of a query than this.
    private const int LongestText = 1000;

    public static string Name(string typed)
    {
        var name = typed.Trim();
        if (name.Length > FeedRow.MaxNameLength || !AddressPiece().IsMatch(name))
        {
            throw new FieldException(
                "Name",
                $"A feed's name is part of its address. Use up to {FeedRow.MaxNameLength} letters from a to z, digits, - _ and ., "
                + "and begin with a letter or a digit.");
        }

        return name;
    }

    /// <param name="before">What it named already is let pass, so that a missing file does not block every other edit.</param>
    public FeedDefinition Definition(FeedDefinition typed, FeedDefinition? before) => typed with
    {
        Query = Line(typed.Query, "Query", "The query") ?? "",
        Filters = Filters(typed.Filters),
        Profile = Profile(Line(typed.Profile, "Profile", "The profile's name"), before),
        Formats = Formats(typed.Formats, before),
        Provider = Line(typed.Provider, "Provider", "The provider's name"),
    };

    private static List<FeedFilter> Filters(IEnumerable<FeedFilter> typed)
    {
        var filters =
            from filter in typed
            let value = Line(filter.Value, filter.Facet, $"A value of {filter.Facet}")
            where value is not null
            select filter with { Value = value };
        if (YearRanges.FaultIn([.. filters.Where(filter => filter.Facet is YearRanges.Filter).Select(filter => filter.Value)]) is { } fault)
        {
            throw new FieldException(YearRanges.Filter, fault);
        }

        return [.. filters.Distinct().OrderBy(filter => $"{filter.Facet} {filter.Value}", StringComparer.Ordinal)];
    }

    private static string? Line(string? typed, string field, string noun)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            return null;
        }

        var text = typed.Trim();
        if (text.Length > LongestText || text.Any(letter => char.IsControl(letter) || !IsXml(letter)))
        {
            throw new FieldException(field, $"{noun} must be one line of at most {LongestText} characters.");
        }

        return text;
    }

    private static bool IsXml(char letter) => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter);

    private static T InField<T>(string field, Func<T> find)
    {
        try
        {
            return find();
        }
        catch (FilmgateException unknown)
        {
            throw new FieldException(field, unknown.Message);
        }
    }

    [GeneratedRegex(@"\A[A-Za-z0-9][A-Za-z0-9._\-]*\z")]
    private static partial Regex AddressPiece();

    private string? Profile(string? name, FeedDefinition? before)
    {
        if (name is null || name == before?.Profile)
        {
            return name;
        }

        return InField("Profile", () => profiles.Get(name)).Name;
    }

    private List<string> Formats(IEnumerable<string> typed, FeedDefinition? before)
    {
        var prefixes = typed.Select(prefix => prefix.Trim()).Where(prefix => prefix.Length > 0).Distinct().ToList();
        foreach (var prefix in prefixes.Except(before?.Formats ?? []))
        {
            InField("Formats", () => crosswalks.Writer(prefix));
        }

        return prefixes;
    }
}
