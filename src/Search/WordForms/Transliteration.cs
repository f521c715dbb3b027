namespace Filmgate.Search;

/// <summary>
/// All the spellings of a word in another alphabet. They can be millions, so they are never listed: each is followed letter by letter, for
/// only as long as some term begins that way.
/// </summary>
internal sealed class Transliteration
{
    private const int LongestRun = 7;

    // For each place in the word, what may be written next and at which place the word then goes on.
    private readonly List<Step>[] steps;

    /// <param name="ways">What a run of the word's letters may be written as. The empty run gives the letters that have no sound.</param>
    public Transliteration(string word, ILookup<string, string> ways)
    {
        steps = new List<Step>[word.Length + 1];
        for (var at = 0; at <= word.Length; at++)
        {
            steps[at] = [];
            for (var next = Math.Max(at, 1); next <= Math.Min(at + LongestRun, word.Length); next++)
            {
                foreach (var letters in ways[word[at..next]])
                {
                    steps[at].Add(new Step(letters, next));
                }
            }

            steps[at].Sort((one, other) => string.CompareOrdinal(one.Letters, other.Letters));
        }
    }

    /// <summary>The spellings that a dictionary has.</summary>
    /// <param name="firstFrom">Gives its first term that is not before a text, if there is one.</param>
    public HashSet<string> In(Func<string, string?> firstFrom)
    {
        var found = new HashSet<string>();
        var tried = new HashSet<Step>();
        Follow("", 0);
        return found;

        void Follow(string start, int at)
        {
            foreach (var step in steps[at])
            {
                var spelt = start + step.Letters;
                var term = firstFrom(spelt);
                if (term is null || !term.StartsWith(spelt, StringComparison.Ordinal) || !tried.Add(step with { Letters = spelt }))
                {
                    continue;
                }

                if (step.Next == steps.Length - 1 && term == spelt)
                {
                    found.Add(term);
                }

                Follow(spelt, step.Next);
            }
        }
    }

    private sealed record Step(string Letters, int Next);
}
