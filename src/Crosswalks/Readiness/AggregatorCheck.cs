using System.Xml.XPath;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A need of one aggregator.</summary>
/// <param name="Key">Names it in an address: europeana.rights, europeana.content.open.</param>
/// <param name="Scale">Null unless it is needed for a tier.</param>
internal sealed record Gap(string Key, Need Need, Scale? Scale)
{
    public bool Refuses => Scale is null && !Need.IsAdvised;
}

/// <summary>A record in the forms that needs are tested on, each made when first wanted. For one thread.</summary>
internal sealed class JudgedRecord(byte[] xml, string siteUrl)
{
    private readonly Dictionary<Crosswalk, XPathNavigator> outputs = [];

    public string SiteUrl => siteUrl;

    public XPathNavigator Tree => field ??= Crosswalk.TreeToWrite(xml, siteUrl);

    public Entity Work => field ??= CatalogueXml.ReadStored(xml).Root;

    public XPathNavigator WrittenAs(Crosswalk format)
    {
        if (!outputs.TryGetValue(format, out var output))
        {
            output = SourceTree.Of(format.Draft(xml, siteUrl));
            outputs[format] = output;
        }

        return output;
    }
}

/// <summary>All that one aggregator asks: the needs of its format, of its profile and its own, and those of its tiers.</summary>
internal sealed class AggregatorCheck
{
    private readonly NeedList? own;
    private readonly List<(Need Need, ProfileColumn Column)> columns;
    private readonly List<(Scale Scale, NeedList List)> scales;
    private readonly Dictionary<(Scale?, string Name), Gap> byName = [];
    private readonly Gap unwritable;

    /// <exception cref="FilmgateException">One of its files has a mistake.</exception>
    public AggregatorCheck(Aggregator aggregator, Crosswalk format, Profile? profile)
    {
        Aggregator = aggregator;
        Format = format;
        own = aggregator.Needs is { } name ? aggregator.NeedsIn(name) : null;
        columns = profile is null ? [] : ProfileNeeds.Of(profile);
        scales = [.. aggregator.Scales.Select(scale => (scale, aggregator.NeedsOf(scale)))];
        foreach (var need in format.Needs.Concat(columns.Select(column => column.Need)).Concat(own?.All ?? []))
        {
            Add(need, scale: null);
        }

        unwritable = Add(new Need("writable", $"values that can be written as {format.Prefix}: exporting it says why not"), scale: null);
        foreach (var (scale, list) in scales)
        {
            list.All.ToList().ForEach(need => Add(need, scale));
        }

        var lists = scales.Select(pair => pair.List).Prepend(own).OfType<NeedList>();
        var sources = lists.SelectMany(list => list.Stylesheet.Sources);
        Files = [.. sources.Append(aggregator.Source).Append(profile?.File).OfType<CrosswalkFile>()];
    }

    public Aggregator Aggregator { get; }

    public Crosswalk Format { get; }

    public List<Gap> Gaps { get; } = [];

    public List<CrosswalkFile> Files { get; }

    /// <summary>What the record lacks. Of a scale's needs, only a record that is taken has any, and only those of its next tier.</summary>
    public List<Gap> GapsOf(JudgedRecord record, ProviderNames names)
    {
        var gaps = new List<Gap>();
        try
        {
            Note(Format.Lacks(record.Tree, record.SiteUrl), scale: null);
            Note(columns.Where(column => Conformance.Lacks(column.Column, record.Work)).Select(column => column.Need), scale: null);
            Note(own is null ? [] : Unmet(own), scale: null);
            foreach (var (scale, list) in gaps.Exists(gap => gap.Refuses) ? [] : scales)
            {
                var unmet = Unmet(list).ToLookup(need => need.Tier);
                Note(unmet[scale.Tiers.FirstOrDefault(unmet.Contains)], scale);
            }
        }
        catch (FilmgateException)
        {
            // A writer may count on its format's needs, so its failure is news only if they are met.
            if (!gaps.Exists(gap => gap.Refuses))
            {
                gaps.Add(unwritable);
            }
        }

        return gaps;

        void Note(IEnumerable<Need> needs, Scale? scale) => gaps.AddRange(needs.Select(need => byName[(scale, need.Name)]));

        List<Need> Unmet(NeedList list) => list.UnmetBy(list.TestsOutput ? record.WrittenAs(Format) : record.Tree, record.SiteUrl, names);
    }

    /// <summary>Needs of one name are one gap, in the words of the first.</summary>
    private Gap Add(Need need, Scale? scale)
    {
        var gap = new Gap(string.Join('.', new[] { Aggregator.Name, scale?.Name, need.Name }.OfType<string>()), need, scale);
        if (byName.TryAdd((scale, need.Name), gap))
        {
            Gaps.Add(gap);
        }

        return byName[(scale, need.Name)];
    }
}
