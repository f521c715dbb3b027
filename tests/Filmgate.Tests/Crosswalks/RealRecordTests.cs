using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Xunit.Abstractions;

namespace Filmgate.Tests;

/// <summary>Real records, written again in their own format and validated.</summary>
public sealed class RealRecordTests(ITestOutputHelper output)
{
    /// <summary>Signs of records whose names differ from those that are written.</summary>
    private static readonly string[] OlderForms = ["<PBCoreDescriptionDocument", "ebuCore_2012"];

    /// <summary>
    /// A value is kept if the same text comes back under the same name. This counts without the product's loss report, and then checks it.
    /// </summary>
    [TheoryNeeding(Need.ReferenceData)]
    [InlineData("pbcore", 98, 95, true)]
    [InlineData("ebucore", 89, 67, true)]
    [InlineData("datacite", 93, 59, true)]
    [InlineData("avefi", 97, 0, true)]
    [InlineData("efg", 99, 90, true)]
    [InlineData("edm/tib", 85, 78, true)]
    [InlineData("edm", 35, 18, true)]
    [InlineData("en15907", 99, 95, false)]
    public void A_round_trip_keeps_the_values_and_the_report_names_the_rest(
        string prefix, double elementShare, double attributeShare, bool byName)
    {
        var (all, kept) = (new List<Value>(), new List<Value>());
        foreach (var record in Files(prefix).Where(IsOffered).SelectMany(Formats.SplitFile))
        {
            var stored = record.Crosswalk.Read(record.Xml).Select(document => CatalogueXml.Read(CatalogueXml.Write(document))).ToList();
            var outputs = stored.ConvertAll(document => Formats.WriteBytes(prefix.Split('/')[0], document.Root));
            var (source, written) = (ValuesOf(record.Xml), outputs.SelectMany(ValuesOf).ToList());
            var isOlder = OlderForms.Any(Encoding.UTF8.GetString(record.Xml).Contains);
            Value KeyOf(Value value) => byName && !isOlder ? value : value with { Name = "" };
            var counts = written.CountBy(KeyOf).ToDictionary();
            all.AddRange(source);
            kept.AddRange(source.Where(value => KeyOf(value) is var key && counts.GetValueOrDefault(key) > 0 && counts[key]-- > 0));

            var (texts, fates) = (written.Select(value => value.Text).ToHashSet(), new RecordLoss(record, stored, outputs).Fates);
            Assert.Empty(source.Select(value => value.Text).Where(text => !texts.Contains(text)).Except(fates.Select(fate => fate.Value)));
            Assert.DoesNotContain(fates, fate => fate.Fate is Fate.Lost && texts.Contains(fate.Value));
        }

        foreach (var (isAttribute, least) in new[] { (false, elementShare), (true, attributeShare) })
        {
            var (some, of) = (kept.Count(value => value.IsAttribute == isAttribute), all.Count(value => value.IsAttribute == isAttribute));
            if (of == 0)
            {
                Assert.Equal(0, least);
                continue;
            }

            output.WriteLine($"{prefix} {(isAttribute ? "attribute" : "element")} values kept: {some} of {of}, {100.0 * some / of:0.0}%");
            Assert.InRange(100.0 * some / of, least, 100);
        }
    }

    [FactNeeding(Need.ReferenceData)]
    public void Validation_without_the_official_schemas_agrees_with_them()
    {
        var validator = new RecordValidator(schema: null);
        var verdicts = Verdicts().Where(row => row.Verdict is "valid" or "invalid" && !row.Error.Contains("No matching global declaration")
            && (row.File.Contains("/pbcore/") || row.File.Contains("/efg/"))).ToList();
        Assert.True(verdicts.Count > 200);
        string VerdictOn(string file) => Formats.SplitFile(ReferenceData.PathOf(file))
            .SelectMany(record => validator.Check(record).Problems).Any(problem => problem.IsError) ? "invalid" : "valid";

        Assert.All(verdicts, row => Assert.Equal((row.File, row.Verdict), (row.File, VerdictOn(row.File))));
    }

    [FactNeeding(Need.ReferenceData)]
    public void Validation_passes_the_valid_EDM_and_LIDO_and_names_what_a_record_lacks()
    {
        var validator = new RecordValidator(schema: null);
        IEnumerable<RecordProblem> Errors(IEnumerable<SplitRecord> records) =>
            records.SelectMany(record => validator.Check(record).Problems).Where(problem => problem.IsError);
        var valid = Files("edm").Concat(Files("lido/not-moving-image").Where(file => !file.Contains("finna")));

        Assert.Empty(Errors(valid.SelectMany(Formats.SplitFile)));
        Assert.Contains(Errors(Files("lido/made-up-by-others").SelectMany(Formats.SplitFile)), error => error.Field == "recordSource");
        var withoutRights = Edm.Graph(Edm.Film("tide", "Tide")).Replace("<e:rights ", "<e:intermediateProvider ");
        Assert.Equal("rights", Assert.Single(Errors(Formats.Split(withoutRights))).Field);
    }

    [FactNeeding(Need.ReferenceData)]
    public void Validation_passes_the_valid_EBUCore_DataCite_and_AVefi_and_refuses_misspelt_durations()
    {
        var validator = new RecordValidator(schema: null);
        var refused = Files("ebucore").Concat(Files("datacite")).Concat(Files("avefi"))
            .Where(file => Formats.SplitFile(file).SelectMany(record => validator.Check(record).Problems).Any(problem => problem.IsError))
            .Select(file => Path.GetRelativePath(ReferenceData.PathOf("records"), file).Replace('\\', '/'));

        Assert.Equal(["avefi/official-examples/data_analytic_works.json", "avefi/tib/efi_records.json"], refused.Order());
    }

    /// <summary>One file among the EFG records is RDF in the FIAFcore ontology, which is not a format of Filmgate's.</summary>
    internal static IEnumerable<string> Files(string folder) => Directory
        .GetFiles(ReferenceData.PathOf($"records/{folder}"), folder is "avefi" ? "*.json" : "*.xml", SearchOption.AllDirectories)
        .Except(Verdicts().Where(row => row.Verdict == "not-well-formed" || row.Error.StartsWith("Element 'RDF'", StringComparison.Ordinal))
            .Select(row => ReferenceData.PathOf(row.File)));

    /// <summary>The OpenAIRE sample has no DOI, so it cannot be written as DataCite.</summary>
    private static bool IsOffered(string file) => !file.Contains("openaire-samples", StringComparison.Ordinal);

    private static IEnumerable<(string File, string Verdict, string Error)> Verdicts() => File
        .ReadLines(ReferenceData.PathOf("records/VALIDATION.tsv")).Select(line => line.Split('\t'))
        .Select(cells => (cells[0], cells[2], cells[3]));

    private static List<Value> ValuesOf(byte[] xml) =>
    [
        .. XElement.Parse(Encoding.UTF8.GetString(xml)).DescendantsAndSelf().SelectMany(element => element.Attributes()
                .Where(attribute => !attribute.IsNamespaceDeclaration && attribute.Name.LocalName is not ("schemaLocation" or "xmlns"))
                .Select(attribute => new Value(attribute.Name.LocalName, attribute.Value, IsAttribute: true))
                .Append(new Value(element.Name.LocalName, OwnText(element), IsAttribute: false)))
            .Select(value => value with { Text = string.Join(' ', value.Text.Split((char[])null, StringSplitOptions.RemoveEmptyEntries)) })
            .Where(value => value.Text.Length > 0),
    ];

    private static string OwnText(XElement element) => string.Concat(element.Nodes().OfType<XText>().Select(text => text.Value));

    private sealed record Value(string Name, string Text, bool IsAttribute);
}
