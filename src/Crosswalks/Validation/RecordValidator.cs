using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Something wrong with a record. An error makes it invalid; a warning does not.</summary>
public sealed record RecordProblem(int Line, string? Field, bool IsError, string Message);

/// <param name="Documents">What Filmgate reads from it; none if it cannot.</param>
public sealed record RecordVerdict(IReadOnlyList<RecordDocument> Documents, IReadOnlyList<RecordProblem> Problems);

/// <summary>Checks records against their format, and warns of values that could not be parsed. Use one from one thread.</summary>
/// <param name="schema">A schema that takes the place of the format's own rules.</param>
public sealed class RecordValidator(SchemaCheck? schema)
{
    private readonly Dictionary<Crosswalk, FormatRules> rules = [];

    /// <summary>Checks a whole file, which need not be in a known format, against a schema.</summary>
    /// <exception cref="FilmgateException">The file is not well-formed.</exception>
    public static IReadOnlyList<RecordProblem> Check(Stream file, SchemaCheck schema)
    {
        try
        {
            using var reader = XmlReader.Create(file, SafeXml.Settings());
            return schema.Run(XElement.Load(reader, LoadOptions.SetLineInfo))
                .ConvertAll(found => new RecordProblem(((IXmlLineInfo)found.At).LineNumber, found.Field, found.IsError, found.Message));
        }
        catch (XmlException error)
        {
            throw new FilmgateException($"Not well-formed XML: {error.Message}", error);
        }
    }

    public RecordVerdict Check(SplitRecord record)
    {
        IReadOnlyList<RecordDocument> documents = [];
        var problems = new List<RecordProblem>();
        try
        {
            documents = record.Crosswalk.Read(record.Xml);
        }
        catch (FilmgateException error)
        {
            problems.Add(new RecordProblem(record.Line, null, IsError: true, error.Message));
        }

        using var reader = SafeXml.Reader(record.Xml);
        var root = XElement.Load(reader);
        var ordinals = root.DescendantsAndSelf().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var findings = Findings(root, record.Crosswalk)
            .Select(finding => new RecordProblem(record.LineOf(ordinals[finding.At]), finding.Field, finding.IsError, finding.Message));
        problems.AddRange(findings.Concat(Doubts(record, documents)).OrderBy(problem => problem.Line));
        return new RecordVerdict(documents, problems);
    }

    private List<Finding> Findings(XElement root, Crosswalk format)
    {
        if (schema is not null)
        {
            return schema.Run(root);
        }

        if (!rules.TryGetValue(format, out var formatRules))
        {
            formatRules = format.LoadRules();
            rules[format] = formatRules;
        }

        return formatRules.Check(root);
    }

    private static IEnumerable<RecordProblem> Doubts(SplitRecord record, IReadOnlyList<RecordDocument> documents)
    {
        var doubted = documents
            .SelectMany(document => document.Root.AndDescendants())
            .SelectMany(entity => entity.Statements)
            .Where(said => said.Doubt is not null)
            .DistinctBy(said => (said.Field, said.Text));
        ILookup<string, XmlValue>? places = null;
        foreach (var said in doubted)
        {
            places ??= XmlValues.Of(record.Xml, record.Crosswalk.Manifest.Keys).ToLookup(value => value.Text);
            var place = places[XmlValues.Tidy(said.Text)].FirstOrDefault();
            var line = place is null ? record.Line : record.LineOf(place.Element);
            yield return new RecordProblem(line, place?.Name ?? said.Field.XmlName(), IsError: false, $"\"{said.Text}\": {said.Doubt}");
        }
    }
}
