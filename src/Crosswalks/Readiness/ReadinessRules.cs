using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>What the aggregators ask of one feed's records. A verdict has a digit for each gap. Safe for many threads.</summary>
internal sealed class ReadinessRules
{
    // Raise it with any change to the C# that alters a verdict.
    private const string CodeVersion = "1";

    private readonly ProviderNames names;
    private readonly string siteUrl;
    private readonly Dictionary<Gap, int> places = [];

    /// <param name="archive">With the address that records are judged under, also where none is set.</param>
    public ReadinessRules(
        AggregatorSet aggregators, CrosswalkSet crosswalks, ProfileSet profiles, ArchiveSettings archive, string? provider)
    {
        names = new ProviderNames(archive.Name, provider ?? "");
        siteUrl = archive.SiteUrl;
        Problems = [.. aggregators.Problems.Select(problem => problem.ToString())];
        foreach (var aggregator in aggregators.All)
        {
            try
            {
                var profile = aggregator.Profile is { } name ? profiles.Get(name) : null;
                Add(new AggregatorCheck(aggregator, crosswalks.Writer(aggregator.Format).WithProvider(provider), profile));
            }
            catch (FilmgateException problem)
            {
                Problems.Add($"{aggregator.Title} is left out. {problem.Message}");
            }
        }

        var writers = string.Join(' ', Checks.Select(check => $"{check.Aggregator.Name} {check.Format.WriterFingerprint}"));
        var files = Checks.SelectMany(check => check.Files).Concat(crosswalks.Values.Vocabularies.Files(_ => true));
        Version = Fingerprint.Of(files, $"{CodeVersion} {ProfileSet.CodeVersion} {writers} {names} {siteUrl}");
    }

    public List<AggregatorCheck> Checks { get; } = [];

    /// <summary>Mistakes in the archive's own files, for which an aggregator is left out.</summary>
    public List<string> Problems { get; }

    public string Version { get; }

    public Gap? Find(string key) => places.Keys.FirstOrDefault(gap => gap.Key == key);

    /// <summary>Which digit of a verdict stands for the gap.</summary>
    public int PlaceOf(Gap gap) => places[gap];

    public bool Has(string verdict, Gap gap) => verdict.AsSpan(Math.Min(places[gap], verdict.Length)).StartsWith(ReadinessRow.Lacking);

    public string VerdictOn(byte[] catalogueXml)
    {
        var record = new JudgedRecord(catalogueXml, siteUrl);
        var digits = new string('0', places.Count).ToCharArray();
        foreach (var gap in Checks.SelectMany(check => check.GapsOf(record, names)))
        {
            digits[places[gap]] = ReadinessRow.Lacking[0];
        }

        return new string(digits);
    }

    private void Add(AggregatorCheck check)
    {
        if (places.Count + check.Gaps.Count > ReadinessRow.MostNeeds)
        {
            throw new FilmgateException($"All the aggregators together may have {ReadinessRow.MostNeeds} needs.");
        }

        Checks.Add(check);
        check.Gaps.ForEach(gap => places[gap] = places.Count);
    }
}
