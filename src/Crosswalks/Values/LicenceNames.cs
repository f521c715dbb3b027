using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Finds Creative Commons licences that are named in words or letters, such as "Attribution-ShareAlike 3.0 Germany".</summary>
internal sealed partial class LicenceNames(Vocabularies vocabularies)
{
    private static readonly string[] Conditions = ["nc", "nd", "sa"];

    /// <param name="words">The licence words of the sentence.</param>
    public IEnumerable<RightsMention> In(string sentence, IReadOnlyList<TermPlace> words)
    {
        foreach (var (index, word) in words.Index())
        {
            if (word.Code is "cc-zero" or "cc-mark")
            {
                yield return new(RightsStatements.Find(word.Code["cc-".Length..], version: null, port: null), word.Start, IsAddress: false);
            }
            else if (word.Code is "cc-by" or "attribution" && LicenceFrom(sentence, words, index) is { } mention)
            {
                yield return mention;
            }
        }
    }

    private static bool Continues(string sentence, TermPlace last, TermPlace next) =>
        (next.Code is "name-filler" || Conditions.Contains(next.Code)) && !sentence[last.End..next.Start].Any(char.IsLetterOrDigit);

    private RightsMention? LicenceFrom(string sentence, IReadOnlyList<TermPlace> words, int first)
    {
        List<TermPlace> run = [words[first]];
        for (var next = first + 1; next < words.Count && Continues(sentence, run[^1], words[next]); next++)
        {
            run.Add(words[next]);
        }

        var edition = Edition().Match(sentence, run[^1].End);
        if (!edition.Success)
        {
            // "Attribution required" names no licence.
            return run[0].Code is "cc-by" ? new RightsMention(null, run[0].Start, IsAddress: false) : null;
        }

        var name = string.Join('-', Conditions.Where(condition => run.Exists(word => word.Code == condition)).Prepend("by"));
        var version = edition.Groups["version"].Value;
        var port = version is "4.0" ? null : PortIn(edition.Groups["place"].Value);
        return new RightsMention(RightsStatements.Find(name, version, port), run[0].Start, IsAddress: false);
    }

    /// <summary>The port that the first words after a version name, if they name a place.</summary>
    private string? PortIn(string place)
    {
        var words = place.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words is [var first, ..] && first.ToUpperInvariant() is "IGO" or "SCOTLAND")
        {
            return first;
        }

        for (var count = words.Length; count > 0; count--)
        {
            if (vocabularies.Get("countries").Find(string.Join(' ', words, 0, count)) is { } country)
            {
                return country.Code is "GB" ? "uk" : country.Code;
            }
        }

        return null;
    }

    // A port in small letters counts only at the end, since "at" and "in" are words too.
    [GeneratedRegex(@"\G[\W_]{0,4}[vV]?(?<version>[1-9]\.[0-9])(?![0-9])(?:[ _/(-]+(?<place>(?:\p{Lu}\p{L}+ ?){1,3}|[a-z]{2,3}(?=\W*$)))?")]
    private static partial Regex Edition();
}
