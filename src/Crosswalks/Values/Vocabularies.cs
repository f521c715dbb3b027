using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// The files of crosswalks/vocabularies, each read when first used. An archive's file of the same name adds to the built-in one,
/// and wins where the two disagree.
/// </summary>
public sealed class Vocabularies
{
    private const string Folder = "vocabularies";

    private readonly Dictionary<string, Lazy<Vocabulary>> byName = new(StringComparer.Ordinal);
    private readonly List<CrosswalkProblem> problems = [];
    private readonly Dictionary<string, CrosswalkFile> own;

    internal Vocabularies(string? ownFolder)
    {
        own = OwnFiles(ownFolder).ToDictionary(file => Path.GetFileNameWithoutExtension(file.Path));
        var builtIn = CrosswalkFile.BuiltInPaths.Where(path => path.StartsWith($"{Folder}/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);
        foreach (var name in builtIn.Select(path => Path.GetFileNameWithoutExtension(path)).Union(own.Keys))
        {
            var ownRows = own.TryGetValue(name, out var file) ? Rows(file) : [];
            byName[name] = new(() => new Vocabulary(
                CrosswalkFile.BuiltIn($"{Folder}/{name}.tsv") is { } shipped ? [.. ownRows, .. Rows(shipped)] : ownRows));
        }
    }

    public IEnumerable<string> Names => byName.Keys;

    internal IReadOnlyList<CrosswalkProblem> Problems => problems;

    public Vocabulary? Find(string name) => byName.GetValueOrDefault(name)?.Value;

    /// <exception cref="FilmgateException">There is no vocabulary of that name.</exception>
    public Vocabulary Get(string name) =>
        Find(name) ?? throw new FilmgateException($"Unknown vocabulary \"{name}\". The known ones are {string.Join(", ", Names)}.");

    /// <summary>The vocabulary that gives a field's values their codes, if it has one.</summary>
    public Vocabulary? ValuesOf(Field field) => field switch
    {
        Field.Language => Get("languages"),
        Field.Country => Get("countries"),
        Field.Role => Get("roles"),
        Field.Carrier => Get("carriers"),
        Field.Gauge => Get("gauges"),
        Field.Colour => Get("colours"),
        Field.Sound => Get("sounds"),
        Field.AspectRatio => Get("aspect-ratios"),
        Field.MediaType => Get("media-types"),
        _ => null,
    };

    /// <summary>The vocabulary that gives a field's types their codes, if it has one.</summary>
    public Vocabulary? TypesOf(Field field) => field switch
    {
        Field.Title => Get("title-types"),
        Field.Date => Get("date-types"),
        Field.Language => Get("language-usages"),
        Field.Link => Get("link-types"),
        Field.Coverage => Get("coverage-types"),
        Field.Carrier => Get("carrier-types"),
        _ => null,
    };

    /// <summary>The built-in and own files of the chosen vocabularies.</summary>
    internal IEnumerable<CrosswalkFile> Files(Func<string, bool> isChosen) => Names.Where(isChosen)
        .SelectMany(name => new[] { CrosswalkFile.BuiltIn($"{Folder}/{name}.tsv"), own.GetValueOrDefault(name) }).OfType<CrosswalkFile>();

    private IEnumerable<CrosswalkFile> OwnFiles(string? ownFolder)
    {
        var folder = ownFolder is null ? null : Path.Combine(ownFolder, Folder);
        foreach (var path in Directory.Exists(folder) ? Directory.GetFiles(folder, "*.tsv").Order(StringComparer.Ordinal).ToArray() : [])
        {
            CrosswalkFile? file = null;
            try
            {
                file = CrosswalkFile.Own(ownFolder, $"{Folder}/{Path.GetFileName(path)}");
            }
            catch (CrosswalkException error)
            {
                problems.Add(error.Problem);
            }

            if (file is not null)
            {
                yield return file;
            }
        }
    }

    /// <summary>Each line is a code, a label and other spellings, between tabs. Spellings may also be divided by |.</summary>
    private List<string[]> Rows(CrosswalkFile file)
    {
        using var reader = new StreamReader(file.Open(), Encoding.UTF8);
        var rows = new List<string[]>();
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var cells = line.Split(['\t', '|'], StringSplitOptions.TrimEntries);
            if (line.Trim().Length == 0 || line[0] == '#' || line.StartsWith("code\tlabel", StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            var mistake = line.Contains('\uFFFD', StringComparison.Ordinal) ? "The line is not in UTF-8. Save the file as UTF-8."
                : cells.Length < 2 || cells[0].Length == 0 ? "A line needs a code, a tab and a label, and then any other spellings."
                : file.IsOwn && line.Any(letter => char.IsControl(letter) && letter != '\t') ? "The line holds a control character."
                : null;
            if (mistake is null)
            {
                rows.Add(file.IsOwn ? [.. cells.Select(cell => cell.Trim('"'))] : cells);
            }
            else
            {
                problems.Add(new(file.Location, number, mistake));
            }
        }

        return rows;
    }
}
