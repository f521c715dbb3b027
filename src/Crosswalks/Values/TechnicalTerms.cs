using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Finds the carrier, gauge, colour, sound or media type in a phrase such as "1 videocassette (VHS)" or "b&amp;w with colour".
/// </summary>
internal static class TechnicalTerms
{
    private static readonly string[] GeneralCarriers = ["film", "video", "audio", "disc", "file"];

    public static Parsed Parse(Field field, string text, Vocabulary vocabulary)
    {
        if (vocabulary.Find(text) is { } exact)
        {
            return Parsed.Of(exact);
        }

        var terms = vocabulary.Mentions(text);
        if (field is Field.Carrier && terms.Any(term => !GeneralCarriers.Contains(term.Code)))
        {
            terms = [.. terms.Where(term => !GeneralCarriers.Contains(term.Code))];
        }

        if (terms.Count == 0)
        {
            return default;
        }

        if (field is Field.Colour or Field.Sound && IsNegated(text))
        {
            return Parsed.Doubtful("The text denies something, so no term was taken from it.");
        }

        if (terms.Count == 1 || field is Field.MediaType || terms.All(term => term.Code.StartsWith("file", StringComparison.Ordinal)))
        {
            return Parsed.Of(terms[0]);
        }

        if (field is Field.Colour && CombinedColour([.. terms.Select(term => term.Code)]) is { } combined)
        {
            return Parsed.Of(vocabulary.Find(combined));
        }

        return Parsed.Doubtful($"Names more than one: {string.Join(", ", terms.Select(term => term.Label))}.");
    }

    private static string? CombinedColour(HashSet<string> codes)
    {
        if (codes.Contains("mixed") || codes.IsSupersetOf(["colour", "black-and-white"]))
        {
            return "mixed";
        }

        return codes.Contains("tinted") && !codes.Contains("colour") ? "tinted" : null;
    }

    private static bool IsNegated(string text) => Vocabulary.Fold(text).Split(' ').Any(word => word is "no" or "not" or "without" or "non");
}
