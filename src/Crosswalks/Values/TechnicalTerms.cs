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

        bool Has(string code) => terms.Any(term => term.Code == code);
        return terms.Count == 0 ? default
            : field is Field.Colour or Field.Sound && IsNegated(text)
                ? Parsed.Doubtful("The text denies something, so no term was taken from it.")
            : terms.Count == 1 || field is Field.MediaType || terms.All(term => term.Code.StartsWith("file", StringComparison.Ordinal))
                ? Parsed.Of(terms[0])
            : field is Field.Colour && (Has("mixed") || (Has("colour") && Has("black-and-white"))) ? Parsed.Of(vocabulary.Find("mixed"))
            : field is Field.Colour && Has("tinted") && !Has("colour") ? Parsed.Of(vocabulary.Find("tinted"))
            : Parsed.Doubtful($"Names more than one: {string.Join(", ", terms.Select(term => term.Label))}.");
    }

    private static bool IsNegated(string text) => Vocabulary.Fold(text).Split(' ').Any(word => word is "no" or "not" or "without" or "non");
}
