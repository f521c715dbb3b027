namespace Filmgate.Benchmarks;

/// <summary>The addresses that are timed. <see cref="ServedCatalogue"/> fills in what stands in braces.</summary>
internal static class PageList
{
    private static readonly string[] Site =
    [
        "/", "/search", "/search?page=200", "/search?sort=title", "/search?q=casablanca", "/search?q=western", "/search?source=second",
        "/api/suggest?q=cas", "/search/atom", "/search/atom?q=western", "/search/advanced", "/search/facets/subject", "/works/{work}",
        "/works/{work}/related", "/works/{work}/tree", "/works/{work}/download/pbcore", "/agents", "/agents?from=t", "/agents/{person}",
        "/agents/{director}", "/agents/{director}?page=9", "/agents/{studio}", "/subjects", "/subjects?from=t", "/archives",
        "/archives/partner", "/archives/second", "/collections", "/collections/{collection}", "/collections/{collection}?page=9",
        "/originals?title={title}", "/authors-as-subjects", "/partners", "/sitemap.xml", "/sitemaps/1.xml", "/health", "/metrics",
    ];

    private static readonly string[] Oai =
    [
        "/oai?verb=Identify", "/oai?verb=ListSets", "/oai?verb=ListMetadataFormats", "/oai?verb=ListRecords&metadataPrefix=oai_dc",
        "/oai?{last-page}", "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&set=source:partner&from=2020-01-01",
        "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&set=source:second",
        "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&from=2999-01-01", "/oai/union?verb=ListRecords&metadataPrefix=oai_dc",
        "/oai/union?verb=ListIdentifiers&metadataPrefix=oai_dc&set=source:second",
        "/oai/feeds/second?verb=ListRecords&metadataPrefix=oai_dc", "/oai/feeds/second?{last-page-of-feed}",
    ];

    private static readonly string[] OData =
    [
        "/odata/Works({work})", "/odata/Works?$top=100", "/odata/Works?$filter=Year eq 1985&$top=100",
        "/odata/Works?$filter=Year ge 1980 and Year le 1985&$top=100", "/odata/Works?$filter=Year eq 1850",
        "/odata/Works?$filter=Credits/any(c:c/Agent/Name eq '{name}')", "/odata/Agents?$filter=Name eq '{name}'&$expand=Contributions",
        "/odata/OriginalVersions(title='{title}')", "/odata/AuthorsAsSubjects()?$top=20", "/odata/RelatedWorks(id={work})",
        "/odata/CharacteristicTree(id={work})", "/odata/Incorporated(id={work})", "/odata/TiedTo(id={work})", "/odata/Genealogy(id={item})",
        "/odata/HoldingsAt(place='Vault 3')?$top=100", "/odata/HoldingsAt(place='Nowhere')",
        "/odata/MastersWithoutCopyElsewhere()?$top=100",
    ];

    /// <summary>The last two start work in the background, which would slow any page after them.</summary>
    private static readonly string[] Console =
    [
        "/admin", "/admin/sources", "/admin/sources/1", "/admin/sources/1/runs", "/admin/sources/1/rejected", "/admin/sources/1/rules",
        "/admin/sources/1/corrections", "/admin/runs", "/admin/runs/{run}", "/admin/records", "/admin/records?from={middle}",
        "/admin/records?source=1", "/admin/records?state=unpublished", "/admin/records?state=deleted",
        "/admin/records?corrections=corrected", "/admin/records?q=casablanca", "/admin/records?naming={director}",
        "/admin/records?run={run}", "/admin/records/{work}", "/admin/records/{work}/history", "/admin/conflicts", "/admin/agents",
        "/admin/agents?from-whom=all", "/admin/agents?from-whom=all&from=5000", "/admin/agents/{director}",
        "/admin/collections?from-whom=all", "/admin/agents/review", "/admin/agents/joined", "/admin/agents/known",
        "/admin/agents/decisions", "/admin/matches", "/admin/matches/linked", "/admin/matches/decisions", "/admin/holdings",
        "/admin/holdings?place=Vault 3", "/admin/holdings?atRisk=true", "/admin/holdings/{item}", "/admin/feeds", "/admin/feeds/second",
        "/admin/downloads", "/admin/import", "/admin/vocabularies", "/admin/records/new/work", "/admin/backups",
        "/admin/feeds/second/readiness", "/admin/sources/1/quality",
    ];

    public static string[] All { get; } = [.. Site, .. Oai, .. OData, .. Console];

    public static bool IsForStaff(string page) => Console.Contains(page)
        || page.Contains("HoldingsAt", StringComparison.Ordinal) || page.Contains("Masters", StringComparison.Ordinal);
}
