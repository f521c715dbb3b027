using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;
using Xunit.Abstractions;

namespace Filmgate.Tests;

/// <summary>All the real records, of whatever format, through every writer.</summary>
public sealed class EveryOutputTests(ITestOutputHelper output)
{
    private static readonly bool TakesAll = Environment.GetEnvironmentVariable("FILMGATE_TEST_EVERY_RECORD") is "true";

    private readonly HashSet<string> traits = [];

    [FactNeeding(Need.ReferenceData)]
    public void Every_real_record_is_valid_in_every_format()
    {
        var problems = new List<string>();
        var counts = new Dictionary<string, int>();
        foreach (var file in Directory.GetFiles(ReferenceData.PathOf("records"), "*", SearchOption.AllDirectories).Order())
        {
            var documents = DocumentsIn(file).Where(document => TakesAll || !IsInBulk(file) || HasSomethingNew(document));
            foreach (var (format, written) in documents.SelectMany(document => Formats.WriteInAll(document.Root)))
            {
                counts[format.Prefix] = counts.GetValueOrDefault(format.Prefix) + 1;
                problems.AddRange(OutputSchemas.Problems(written).Select(problem => $"{file} as {format.Prefix}: {problem}"));
            }
        }

        output.WriteLine(string.Join(", ", counts.Select(count => $"{count.Key} {count.Value}")));
        Assert.True(problems.Count == 0, $"{problems.Count} problems:\n{string.Join('\n', problems.Distinct().Take(20))}");
        Assert.InRange(counts[CrosswalkSet.CataloguePrefix], 500, int.MaxValue);
        Assert.All(Formats.BuiltIn.All.Where(format => format.CanWrite), format => Assert.Contains(format.Prefix, counts));
    }

    /// <summary>Some of the files are broken on purpose, or in formats that Filmgate does not read.</summary>
    private static List<RecordDocument> DocumentsIn(string file)
    {
        if (Path.GetFileName(Path.GetDirectoryName(file)) == "sheets" || file.EndsWith("adlib.xml", StringComparison.Ordinal))
        {
            return [.. Sheets.Read([new SheetFile(file)]).Records().Select(record => record.Document)];
        }

        var records = UnlessRefused(() => XmlFile.Read(file, Formats.BuiltIn, null));
        return
        [
            .. records.Where(record => record is { IsDeleted: false, Fault: null })
                .SelectMany(record => UnlessRefused(() => record.Crosswalk.Read(record.Xml))),
        ];
    }

    /// <summary>Sheets and saved responses have thousands of records that are alike.</summary>
    private static bool IsInBulk(string file) =>
        Path.GetRelativePath(ReferenceData.PathOf("records"), file).Split(Path.DirectorySeparatorChar)[0] is "sheets" or "oai";

    /// <summary>Whether it has a field, a code or a doubt that no earlier one has.</summary>
    private bool HasSomethingNew(RecordDocument document)
    {
        var known = traits.Count;
        traits.UnionWith(document.Root.AndDescendants().SelectMany(TraitsOf));
        return traits.Count > known;
    }

    private static IEnumerable<string> TraitsOf(Entity entity) => entity.Statements.Select(said =>
        $"{entity.Kind} {said.Field} {said.Type} {said.Doubt} {string.Concat((said.Code ?? "").Select(AnyDigit))}");

    private static char AnyDigit(char letter) => char.IsDigit(letter) ? '0' : letter;

    private static List<T> UnlessRefused<T>(Func<IEnumerable<T>> read)
    {
        try
        {
            return [.. read()];
        }
        catch (FilmgateException)
        {
            return [];
        }
    }
}
