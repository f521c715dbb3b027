using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// The files of crosswalks/headings: what a column can be, the headings that mean it in each language, and lists of telling words.
/// The archive's own lists come before the built-in ones.
/// </summary>
internal sealed class HeadingLists
{
    private const string Folder = "headings";

    private readonly Dictionary<string, KnownField> fields = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Lexicon> lists = [];

    /// <exception cref="FilmgateException">One of the archive's lists has a mistake.</exception>
    public HeadingLists(string? ownFolder, ValueParser parser)
    {
        Parser = parser;
        var known = new DataFile(CrosswalkFile.BuiltIn($"{Folder}/fields.json")!).Parse<List<KnownField>>();
        var roles = parser.Vocabularies.Get("roles").Terms.Select(RoleField);
        Fields = [.. known.Concat(roles).Where(field => fields.TryAdd(field.Name, field))];

        // English comes first, because it wins where two languages share a word.
        var own = CrosswalkFile.OwnPathsIn(ownFolder, Folder, "*.tsv").Order(StringComparer.Ordinal);
        var builtIn = CrosswalkFile.BuiltInPathsIn(Folder).Where(path => path.EndsWith(".tsv", StringComparison.Ordinal))
            .OrderBy(path => path != $"{Folder}/en.tsv").ThenBy(path => path, StringComparer.Ordinal);
        var files = own.Select(path => CrosswalkFile.Own(ownFolder, path)).Concat(builtIn.Select(CrosswalkFile.BuiltIn));
        foreach (var file in files.OfType<CrosswalkFile>())
        {
            Read(file);
        }
    }

    public ValueParser Parser { get; }

    /// <summary>In the order of their file, and then the roles.</summary>
    public IReadOnlyList<KnownField> Fields { get; }

    /// <summary>Each heading, with the name of its field.</summary>
    public Lexicon Headings { get; } = new();

    /// <summary>The words of all the lists that say yes or no to publishing, each with the name of its list.</summary>
    public Lexicon Verdicts { get; } = new();

    public Lexicon this[string list] => lists[list];

    public KnownField? Field(string name) => fields.GetValueOrDefault(name);

    /// <summary>Whether the text has a phrase of the list anywhere.</summary>
    public bool Mentions(string list, string text) => this[list].Mentions(Lexicon.WordsOf(text)).Count > 0;

    private static KnownField RoleField(Term role) => new(role.Label)
    {
        To = $"credit[type={Credits.KindOf([role.Code])}][role={role.Label.Replace(']', ')')}]/agent/name",
        Repeatable = true,
        Values = ValueKind.Names,
    };

    private void Read(CrosswalkFile file)
    {
        foreach (var (index, line) in file.Text().Split('\n', StringSplitOptions.TrimEntries).Index())
        {
            if (line is "" or ['#', ..])
            {
                continue;
            }

            var cells = line.Split(['\t', '|'], StringSplitOptions.TrimEntries);
            if (cells[0] is ['(', .. var list, ')'])
            {
                AddWords(list, cells[1..]);
                continue;
            }

            var field = Field(cells[0]) ?? throw file.Mistake(
                index + 1, $"There is no field {Wording.Quote(cells[0])}.{Wording.Suggestion(cells[0], fields.Keys)}");
            Array.ForEach(cells[1..], heading => Headings.Add(heading, field.Name));
        }
    }

    private void AddWords(string list, string[] words)
    {
        lists.TryAdd(list, new Lexicon());
        foreach (var word in words)
        {
            lists[list].Add(word, list);
            if (list is "yes" or "no" or "open" or "closed" or "limited")
            {
                Verdicts.Add(word, list);
            }
        }
    }
}
