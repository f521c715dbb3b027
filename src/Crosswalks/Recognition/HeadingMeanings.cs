using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Tells the field that one heading means, however it is prefixed, numbered or remarked on.</summary>
internal sealed partial class HeadingMeanings(HeadingLists lists, ValueKinds kinds)
{
    private const int LongestHeading = 200;
    private const double Most = 0.6;

    /// <summary>A word that says nothing at the start of this sheet's headings.</summary>
    public string? Prefix { get; init; }

    public static string[] WordsOf(string heading) =>
        heading.Length > LongestHeading ? [] : Array.FindAll(Lexicon.WordsOf(heading), word => !word.All(char.IsDigit));

    /// <summary>The field that the whole heading names.</summary>
    public KnownField? Exact(string heading)
    {
        var words = WordsOf(heading);
        var known = Exact(words) ?? Exact(WordsOf(Aside().Replace(heading, " ")));
        if (known is null && words is [var first, .. var rest] && first == Prefix)
        {
            known = Exact(rest);
        }

        if (known?.Name is "Length" && Array.Exists(words, lists["time units"].Has))
        {
            return lists.Field("Duration");
        }

        return known;
    }

    public KnownField? Exact(string[] words)
    {
        // Noise is taken off a word at a time, from the left, since some of it is part of a heading: "pbcore asset type".
        var rest = words.ToList();
        while (rest.Count > 0)
        {
            if ((lists.Headings.FindAnyNumber(rest) ?? Role(rest)) is { } name)
            {
                return lists.Field(name);
            }

            var noise = rest.FindIndex(lists["noise"].Has);
            if (noise < 0)
            {
                break;
            }

            rest.RemoveAt(noise);
        }

        return null;
    }

    /// <summary>Whether the heading is about the archive's own business, such as donors, prices and changes to the record.</summary>
    public bool IsOffice(string heading) => lists["office"].Mentions(WordsOf(heading)).Count > 0;

    /// <summary>The mapping that some words of the heading speak for, if the cells agree.</summary>
    public ColumnMapping? Loose(SampledColumn column)
    {
        var words = WordsOf(column.Heading);
        var mentions = lists.Headings.Mentions(words).FindAll(mention => !IsNoise(mention));
        var mentioned = mentions.ConvertAll(mention => lists.Field(mention.Meaning)!);
        if (Array.Exists(words, lists["code"].Has))
        {
            return Code(column, words, mentioned);
        }

        if (lists["other works"].Mentions(words).Count > 0)
        {
            return mentioned.Exists(field => field.Name is "Title") ? new(column.Heading, "Related Work") : null;
        }

        if (Choose(column, mentioned) is not { } known)
        {
            return null;
        }

        // "Assistant producer" is not the producer, but a role of its own.
        var otherWords = words.Count(word => !lists["noise"].Has(word) && !lists["role"].Has(word)) - mentions.Sum(found => found.Words);
        if (known.Values is ValueKind.Names && otherWords > 0)
        {
            var isCredit = kinds.Share(ValueKind.Names, column.Sample) >= Most;
            return isCredit ? new(column.Heading, "Credit") { Type = column.Heading.Replace('_', ' ') } : null;
        }

        return new(column.Heading, known.Name);
    }

    /// <summary>The field that the heading means, given what the cells are: "Sound" full of names is a credit.</summary>
    public KnownField Judged(KnownField known, SampledColumn column)
    {
        // Under "Title" anything is a title, but not under "Film".
        if (known.Name is "Title" && !kinds.IsCarrier(column.Heading))
        {
            return known;
        }

        var sample = column.Sample;
        var isPlainLink = known.Values is ValueKind.Links;
        var isPlainName = known.Values is ValueKind.Names;
        if (known.Mixed || (!isPlainLink && !isPlainName && kinds.Share(known.Values, sample) >= 1 - Most))
        {
            return known;
        }

        // A few words may by chance be both a title and a carrier.
        var needed = known.Values is ValueKind.Text ? 0.8 : Most;
        return known.Otherwise.Select(name => lists.Field(name)!).FirstOrDefault(other => kinds.Share(other.Values, sample) >= needed)
            ?? known;
    }

    private bool IsNoise(FoundPhrase mention) => mention.Words == 1 && lists["noise"].Has(mention.Phrase);

    private string? Role(List<string> words)
    {
        // Relator codes have three letters, as have "art" and "con".
        var text = string.Join(' ', words);
        var roles = lists.Parser.Vocabularies.Get("roles");
        var role = text.Length > 4 ? roles.Find(text) ?? roles.Find(text.TrimEnd('s')) : null;
        return role is null || IsOffice(text) ? null : role.Label;
    }

    // "BFI identifier" is the work's, but "Artist ID" is not.
    private static ColumnMapping? Code(SampledColumn column, string[] words, List<KnownField> mentioned)
    {
        var isOfWork = mentioned.Count > 0 && mentioned.TrueForAll(known => known.Name is "Identifier");
        if (!isOfWork || words.Length > 3 || column.Sample.Distinct().Count() < column.Sample.Count)
        {
            return null;
        }

        return new(column.Heading, "Other Identifier") { Type = column.Heading };
    }

    private KnownField? Choose(SampledColumn column, List<KnownField> mentioned)
    {
        // Names under "Image" are the camera's, but not those under "Image copyright".
        var shown = mentioned.Where(known => known.Loose).Select(known => Judged(known, column))
            .Where(known => known.Values is not ValueKind.Names || mentioned.Contains(known))
            .Where(known => kinds.Share(known.Values, column.Sample) >= Most).ToList();
        if (shown.Count > 0)
        {
            return shown[0].Values is ValueKind.Names ? shown[0] : shown[^1];
        }

        // "Title notes" is no title, and "Thumbnail copyright" not the work's. Otherwise the last word says what a thing is.
        if (mentioned.Count == 0 || !mentioned.TrueForAll(known => known.Loose && known.Values == mentioned[^1].Values))
        {
            return null;
        }

        var last = mentioned[^1];
        var needsEvidence = last.Values
            is not (ValueKind.Text or ValueKind.Names or ValueKind.Links or ValueKind.Images or ValueKind.Videos);
        var isText = kinds.Admits(ValueKind.Names, column.Sample) || last.Values is not ValueKind.Text;
        return !needsEvidence && isText && kinds.Admits(last.Values, column.Sample) ? last : null;
    }

    // FileMaker puts the name of a related table before two colons.
    [GeneratedRegex(@"^[^:]+::|\([^)]*\)|\[[^\]]*\]|\n.*", RegexOptions.Singleline)]
    private static partial Regex Aside();
}
