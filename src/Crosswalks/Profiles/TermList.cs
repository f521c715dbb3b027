namespace Filmgate.Crosswalks;

/// <summary>A column's value list. A term is found under any of its spellings, in any case and with any punctuation.</summary>
internal sealed class TermList
{
    private readonly Dictionary<string, string> terms = [];
    private readonly Vocabulary? vocabulary;

    public TermList(IReadOnlyList<string> entries, Vocabulary? vocabulary)
    {
        this.vocabulary = vocabulary;
        var spellings = entries.Select(entry => entry.Split('|', StringSplitOptions.TrimEntries))
            .Concat(vocabulary?.Terms.Select(term => new[] { term.Label }) ?? []).ToList();
        Preferred = [.. spellings.Select(entry => entry[0])];
        foreach (var entry in spellings)
        {
            Array.ForEach(entry, spelling => terms.TryAdd(Key(spelling), entry[0]));
        }
    }

    public IReadOnlyList<string> Preferred { get; }

    public bool IsEmpty => Preferred.Count == 0;

    public string? Find(string text) => terms.GetValueOrDefault(Key(text)) ?? vocabulary?.Find(text)?.Label;

    public string? Nearest(string text) => Wording.Nearest(text, terms.Keys) is { } nearest ? terms[nearest] : null;

    /// <summary>What to tell someone whose text is not in the list, with a space before it.</summary>
    public string Advice(string text)
    {
        var suggestion = Wording.DidYouMean(Nearest(text));
        return Preferred.Count > 12 ? suggestion : $"{suggestion} The terms are: {string.Join("; ", Preferred)}.";
    }

    private static string Key(string text) =>
        Wording.Fold(text.Replace("&", " and ", StringComparison.Ordinal)) is { Length: > 0 } key ? key : text;
}
