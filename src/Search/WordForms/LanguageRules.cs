namespace Filmgate.Search;

/// <summary>How one language shows itself and inflects its words, from languages.txt.</summary>
internal sealed class LanguageRules
{
    private const int ShortestRoot = 2;
    private const int ShortestWord = 3;

    // Short words of one language are too often inflections in another: "car" and "care", "man" and "mane".
    private const int ShortestRootUnchecked = 4;

    private readonly WordList list;
    private readonly string[] endings;
    private readonly string[][] irregular;
    private readonly Func<string, string>[] stemmers;

    private LanguageRules(WordList list)
    {
        this.list = list;
        endings = ["", .. list["endings"]];
        irregular = [.. list["irregular"].Select(pair => pair.Split(' ')).SelectMany(pair => new[] { pair, [pair[1], pair[0]] })];
        stemmers = Stemmers.For(list.Title);
    }

    public static IReadOnlyList<LanguageRules> All { get; } = WordList.Read("languages.txt").ConvertAll(list => new LanguageRules(list));

    public string Name => list.Title;

    public IReadOnlyList<string> Codes => list["codes"];

    public IReadOnlyList<string> Signs => list["signs"];

    /// <summary>The word with other endings.</summary>
    /// <param name="mark">Put before each term.</param>
    public IEnumerable<Guess> Inflect(string word, string mark = "")
    {
        if (word.Length < ShortestWord || !IsInAlphabet(word) || Signs.Contains(word))
        {
            yield break;
        }

        foreach (var root in RootsOf(word))
        {
            var scope = ScopeFor(root);
            foreach (var form in endings.Select(ending => root + ending).Where(form => form != word && form.Length >= ShortestWord))
            {
                yield return new Guess(mark + form, () => ShareAStem(word, form)) { Places = FormPlaces.NotInNames, Scope = scope };
            }
        }

        foreach (var pair in irregular.Where(pair => word.EndsWith(pair[0], StringComparison.Ordinal)))
        {
            var form = word[..^pair[0].Length] + pair[1];
            yield return new Guess(mark + form) { Places = FormPlaces.NotInNames, Scope = ScopeFor(word) };
        }
    }

    private bool IsInAlphabet(string word)
    {
        if (list["letters"] is [var first, var last])
        {
            return word.AsSpan().ContainsAnyInRange(first[0], last[0]);
        }

        return !word.AsSpan().ContainsAnyExceptInRange('a', 'z');
    }

    private HashSet<string> RootsOf(string word)
    {
        var shortest = stemmers.Length == 0 ? ShortestRootUnchecked : ShortestRoot;
        var roots = new HashSet<string>();
        foreach (var ending in endings.Where(end => word.Length - end.Length >= shortest && word.EndsWith(end, StringComparison.Ordinal)))
        {
            var root = word[..^ending.Length];
            roots.Add(root);
            if (list["doubled"].Contains(root[^1..]))
            {
                roots.Add(root[^1] == root[^2] ? root[..^1] : root + root[^1]);
            }
        }

        return roots;
    }

    private LanguageScope? ScopeFor(string root)
    {
        if (list["tried"] is ["all"])
        {
            return null;
        }

        return new LanguageScope(this, TakesUnknown: list["tried"] is ["unknown"] && root.Length >= ShortestRootUnchecked);
    }

    private bool ShareAStem(string word, string form)
    {
        if (Signs.Contains(form))
        {
            return false;
        }

        return stemmers.Length == 0 || stemmers.Select(stem => stem(word)).Intersect(stemmers.Select(stem => stem(form))).Any();
    }
}
