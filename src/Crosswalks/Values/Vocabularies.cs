using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// The files of crosswalks/vocabularies, each read when first used. The console adds to a built-in one, and an archive's file of the same
/// name to both. Each wins where it disagrees with those before it.
/// </summary>
public sealed class Vocabularies
{
    private const string Folder = "vocabularies";

    private readonly Dictionary<string, Lazy<Vocabulary>> byName = new(StringComparer.Ordinal);
    private readonly List<CrosswalkProblem> problems = [];
    private readonly Dictionary<string, CrosswalkFile> own = [];
    private readonly Dictionary<string, CrosswalkFile> fromConsole;

    internal Vocabularies(string? ownFolder, ConsoleFiles console)
    {
        fromConsole = CrosswalkFile.AllFromConsole(console, Folder).ToDictionary(file => Path.GetFileNameWithoutExtension(file.Path));
        foreach (var path in CrosswalkFile.OwnPathsIn(ownFolder, Folder, "*.tsv").Order(StringComparer.Ordinal))
        {
            AddOwn(ownFolder, path);
        }

        var builtIn = CrosswalkFile.BuiltInPathsIn(Folder).Order(StringComparer.Ordinal);
        foreach (var name in builtIn.Select(path => Path.GetFileNameWithoutExtension(path)).Union(own.Keys.Union(fromConsole.Keys)))
        {
            // The archive's files are read now, so that their mistakes are known.
            List<string[]> ownRows = [.. Rows(OnDisk(name), problems), .. Rows(fromConsole.GetValueOrDefault(name), problems)];
            byName[name] = new(() => new Vocabulary([.. ownRows, .. Rows(BuiltIn(name), problems)]));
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
        .SelectMany(name => new[] { BuiltIn(name), fromConsole.GetValueOrDefault(name), OnDisk(name) })
        .OfType<CrosswalkFile>();

    /// <summary>The archive's file in its data folder, if it has one.</summary>
    internal CrosswalkFile? OnDisk(string name) => own.GetValueOrDefault(name);

    internal static string PathOf(string name) => $"{Folder}/{name}.tsv";

    internal static CrosswalkFile? BuiltIn(string name) => CrosswalkFile.BuiltIn(PathOf(name));

    private void AddOwn(string? ownFolder, string path)
    {
        try
        {
            if (CrosswalkFile.Own(ownFolder, path) is { } file)
            {
                own[Path.GetFileNameWithoutExtension(path)] = file;
            }
        }
        catch (CrosswalkException error)
        {
            problems.Add(error.Problem);
        }
    }

    /// <summary>Each line is a code, a label and other spellings, between tabs. Spellings may also be divided by |.</summary>
    internal static List<string[]> Rows(CrosswalkFile? file, List<CrosswalkProblem> problems)
    {
        if (file is null)
        {
            return [];
        }

        using var reader = new StringReader(file.Text());
        var rows = new List<string[]>();
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var cells = line.Split(['\t', '|'], StringSplitOptions.TrimEntries);
            if (line.Trim().Length == 0 || line[0] == '#' || line.StartsWith("code\tlabel", StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            if (MistakeIn(line, cells) is { } mistake)
            {
                problems.Add(new(file.Location, number, mistake));
                continue;
            }

            rows.Add(file.IsOwn ? [.. cells.Select(cell => cell.Trim('"'))] : cells);
        }

        return rows;
    }

    private static string? MistakeIn(string line, string[] cells) => cells switch
    {
        _ when line.Contains('\uFFFD', StringComparison.Ordinal) => "The line is not in UTF-8. Save the file as UTF-8.",
        [_] or ["", ..] => "A line needs a code, a tab and a label, and then any other spellings.",
        _ when line.Any(letter => char.IsControl(letter) && letter != '\t') => "The line holds a control character.",
        _ => null,
    };
}
