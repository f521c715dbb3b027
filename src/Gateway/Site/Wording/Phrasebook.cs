namespace Filmgate.Gateway;

/// <summary>A phrase of the site, by its English.</summary>
/// <param name="Context">The sense, for a word that has several, or the vocabulary of a label.</param>
/// <param name="Many">The plural, for a phrase that depends on a number.</param>
internal readonly record struct PhraseKey(string? Context, string English, string? Many = null);

/// <param name="Forms">One text, or one for each of the language's plural forms.</param>
/// <param name="FormOf">Which form a number takes.</param>
internal sealed record Translation(IReadOnlyList<string> Forms, Func<long, int> FormOf)
{
    public string For(long number) => Forms[Math.Clamp(FormOf(number), 0, Forms.Count - 1)];
}

/// <summary>The translations into one language.</summary>
internal sealed class Phrasebook
{
    private readonly Dictionary<PhraseKey, Translation> phrases = [];

    // Sources write a label in any case: "Feature film", "feature film", "Feature Film".
    private readonly Dictionary<PhraseKey, Translation> labels = [];

    /// <param name="translations">Of two for one phrase, the later wins.</param>
    public Phrasebook(IEnumerable<KeyValuePair<PhraseKey, Translation>> translations)
    {
        foreach (var (key, translation) in translations)
        {
            phrases[key] = translation;
            labels[key with { English = Folded(key.English) }] = translation;
        }
    }

    public IReadOnlyDictionary<PhraseKey, Translation> All => phrases;

    public Translation? Find(PhraseKey key) => phrases.GetValueOrDefault(key);

    public string? FindLabel(string? context, string label) =>
        labels.GetValueOrDefault(new PhraseKey(context, Folded(label)))?.Forms[0];

    private static string Folded(string label) => label.Trim().ReplaceLineEndings("\n").ToUpperInvariant();
}
