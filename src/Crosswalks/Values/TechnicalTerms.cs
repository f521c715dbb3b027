using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Finds the carrier, gauge or media type in a phrase such as "1 videocassette (VHS)".</summary>
internal sealed partial class TechnicalTerms(Vocabularies vocabularies)
{
    /// <summary>Whether a carrier is only a family of them, which yields to anything more exact.</summary>
    public static bool IsGeneral(string carrierCode) => carrierCode is "film" or "video" or "audio" or "disc" or "file";

    public static bool IsFile(string carrierCode) => carrierCode.StartsWith("file", StringComparison.Ordinal);

    public Parsed Parse(Field field, string text)
    {
        if (vocabularies.ValuesOf(field)!.Find(text) is { } exact)
        {
            return Parsed.Of(exact);
        }

        var mentions = Locate(field, text);
        if (mentions.Exists(mention => IsDenied(mention, text)))
        {
            return Parsed.Doubtful("The text denies something, so no term was taken from it.");
        }

        // A 35mm slide is no film.
        mentions.RemoveAll(mention => Words(text, "object").Any(word => word.Start == mention.End + 1 && text[mention.End] is ' '));
        var terms = mentions.Select(mention => mention.Term).Distinct().ToList();
        if (field is Field.Carrier && terms.Exists(term => !IsGeneral(term.Code)))
        {
            terms.RemoveAll(term => IsGeneral(term.Code));
        }

        // In "video, colour and audio" the audio is that of the video.
        if (field is Field.Carrier && terms.Count > 1)
        {
            terms.RemoveAll(term => term.Code is "audio");
        }

        if (terms.Count == 0)
        {
            return default;
        }

        if (field is Field.MediaType)
        {
            return Parsed.Of(terms.Find(term => term.Code is "moving-image") ?? terms[0]);
        }

        return terms.Count == 1 || terms.TrueForAll(term => IsFile(term.Code)) ? Parsed.Of(terms[0]) : Parsed.Several(terms);
    }

    /// <summary>The terms in the text, without those that are the tail of a larger number, as in 2.8 mm or 4 3/4 in.</summary>
    public List<TermPlace> Locate(Field field, string text) =>
        [.. vocabularies.ValuesOf(field)!.Locate(text).Where(mention => !WithinNumber().IsMatch(text, mention.Start))];

    private bool IsDenied(TermPlace mention, string text) =>
        Words(text, "not").Any(word => word.End + 1 == mention.Start && text[word.End] is ' ' or '-');

    private IEnumerable<TermPlace> Words(string text, string kind) =>
        vocabularies.Get("phrase-words").Locate(text).Where(word => word.Code == kind);

    [GeneratedRegex(@"\G(?:(?<=[0-9][.,/])[0-9]|(?<=[0-9] )[0-9]/[0-9])")]
    private static partial Regex WithinNumber();
}
