using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData.Edm;

namespace Filmgate.Tests;

/// <summary>Lists what an anonymous caller could ask, from the running program's own routes, formats, model and facets.</summary>
internal sealed class PublicProbes(TestGateway gateway)
{
    /// <summary>Stands for a word in an address.</summary>
    public const string Word = "WORD";

    /// <summary>More would pass the service's limit on the size of a filter.</summary>
    private const int ClausesInAFilter = 20;

    private const int MostSources = 10;

    private static readonly IEdmEntitySet[] Sets = [.. CatalogueEdm.Model.EntityContainer.EntitySets()];

    /// <summary>
    /// Every route with the id of every record, agent, collection, event and item, private ones too, and with every format.
    /// </summary>
    public async Task<IEnumerable<string>> PagesAsync()
    {
        var ids = await IdsAsync();
        var records = await RecordIdsAsync();
        var formats = gateway.Get<Downloads>().All.Select(download => download.Key).ToList();
        return from route in Routes.Of(gateway)
               let isConsole = route.RoutePattern.RawText.Contains("admin/")
               let numbers = isConsole ? ["1"] : route.RoutePattern.Parameters.Count > 1 ? records : ids.Prepend("0")
               from call in route.Calls()
               where call.Method is "GET"
               from path in route.Paths(parameter => parameter.IsNumber() ? numbers : formats)
               select path + call.Query;
    }

    public async Task<List<string>> HarvestsAsync()
    {
        var found = new List<string>();
        var feeds = (await gateway.Get<FeedList>().AllAsync(default)).Select(feed => feed.Path);
        foreach (var root in gateway.Get<IEnumerable<OaiRepository>>().Select(repository => repository.Path).Concat(feeds))
        {
            var sample = (await ValuesAsync($"{root}?verb=ListIdentifiers&metadataPrefix=oai_dc", "identifier"))[0];
            var stem = sample.TrimEnd("0123456789".ToCharArray());
            var identifiers = (await RecordIdsAsync()).ConvertAll(id => Uri.EscapeDataString(stem + id));
            found.AddRange([$"{root}?verb=Identify", $"{root}?verb=ListSets"]);
            found.AddRange(identifiers.Select(id => $"{root}?verb=ListMetadataFormats&identifier={id}"));
            foreach (var prefix in await ValuesAsync($"{root}?verb=ListMetadataFormats", "metadataPrefix"))
            {
                found.Add($"{root}?verb=ListRecords&metadataPrefix={prefix}");
                found.Add($"{root}?verb=ListIdentifiers&metadataPrefix={prefix}");
                found.AddRange(identifiers.Select(id => $"{root}?verb=GetRecord&metadataPrefix={prefix}&identifier={id}"));
            }
        }

        return found;
    }

    public async Task<IEnumerable<string>> ODataAsync()
    {
        var ids = await IdsAsync();
        return
        [
            .. Sets.Select(set => $"/odata/{set.Name}?$expand={Navigations(set)}".Replace("Sources?$expand=", "Sources")),
            .. Sets.Select(set => (set.Name, Texts: Texts(set.EntityType))).Where(set => set.Texts.Count > 0).SelectMany(set => new[]
            {
                $"/odata/{set.Name}?$apply=groupby(({string.Join(',', set.Texts)}),aggregate($count as Entries))",
                $"/odata/{set.Name}?$orderby={set.Texts[^1]} desc&$compute=concat({set.Texts[^1]},'') as Computed&$select=Computed",
            }),
            "/odata/Relations?$apply=groupby((Target/Type,Target/Key))",
            "/odata/Relations?$compute=concat(TargetKey,'') as Named&$select=Named,TargetKey",
            "/odata/Works?$select=Key&$expand=Items($select=Key),Relations($select=TargetKey)",
            "/odata/Entities?$apply=aggregate(Key with max as Last)",
            .. Enumerable.Range(1, MostSources).Select(id => $"/odata/Sources({id})/Name"),
            .. ids.SelectMany(id => new[]
            {
                $"/odata/Entities({id})", $"/odata/Entities({id})/Details",
                $"/odata/Works({id})/Title/$value", $"/odata/Relations({id})/Target",
                $"/odata/Entities({id})/Key", $"/odata/Relations({id})/TargetKey/$value",
            }),
            .. Functions().SelectMany(call =>
                call.Contains("ID") ? ids.Select(id => call.Replace("ID", id)) : [call.Replace(Word, PlantedCatalogue.PublicTitle)]),
        ];
    }

    /// <summary>Questions about a word. None may be answered otherwise for a private word than for one that is nowhere.</summary>
    public async Task<IEnumerable<string>> QuestionsAsync()
    {
        var facets = (await gateway.GetJsonAsync("/api/search")).GetProperty("facets").EnumerateObject().Select(facet => facet.Name);
        var plainRoutes = Routes.Of(gateway).Where(route => route.RoutePattern.Parameters.Count == 0 && route.Calls().Contains(("GET", "")))
            .SelectMany(route => route.Paths(_ => [])).Except(["/metrics", "/health", "/oai", "/oai/union"]);
        return
        [
            .. plainRoutes.Select(path => $"{path}?q={Word}"),
            .. facets.Select(facet => $"/api/search?{facet}={Word} {PlantedCatalogue.Secret}"),
            .. facets.Select(facet => $"/search?{facet}={Word} {PlantedCatalogue.Secret}"),
            $"/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&set=source:{Word}~20{PlantedCatalogue.Secret}",
            $"/odata/Sources/$count?$filter=startswith(Name,'{Word}')",
            $"/odata/Works?$expand=Relations($filter=contains(TargetKey,'{Word}');$count=true),Items($filter=contains(Key,'{Word}'))",
            $"/api/search?q=harbour -{Word}", $"/api/search?q=harbour {Word}",
            .. Functions().Where(call => call.Contains(Word)).Select(call => call.Replace(Word, $"{Word} {PlantedCatalogue.Secret}")),
            .. Sets.Select(set => $"/odata/{set.Name}?$count=true&$search={Word}"),
            .. Sets.SelectMany(set => Mentioning(set.EntityType).Chunk(ClausesInAFilter)
                .Select(clauses => $"/odata/{set.Name}?$count=true&$filter={string.Join(" or ", clauses)}")),
        ];
    }

    /// <summary>Conditions that look for the word in the type's own texts, or in those of anything one step away.</summary>
    private static IEnumerable<string> Mentioning(IEdmEntityType type)
    {
        var steps =
            from navigation in type.NavigationProperties()
            let texts = Texts(navigation.ToEntityType())
            where texts.Count > 0
            let text = texts.Intersect(["Text", "Title", "Name", "Role", "Type"]).Order().First()
            select navigation.Type.IsCollection()
                ? $"{navigation.Name}/any(x: contains(x/{text},'{Word}'))"
                : $"contains({navigation.Name}/{text},'{Word}')";
        return Texts(type).Select(text => $"contains({text},'{Word}')").Concat(steps);
    }

    private static string Navigations(IEdmEntitySet set) =>
        string.Join(',', set.EntityType.NavigationProperties().Select(navigation => navigation.Name));

    private static List<string> Texts(IEdmEntityType type) =>
        [.. type.StructuralProperties().Where(property => property.Type.IsString()).Select(property => property.Name)];

    private static IEnumerable<string> Functions() => CatalogueEdm.Model.EntityContainer.OperationImports().Select(function =>
        $"/odata/{function.Name}({string.Join(',', function.Operation.Parameters.Select(Argument))})");

    private static string Argument(IEdmOperationParameter parameter) =>
        $"{parameter.Name}={(parameter.Type.IsString() ? $"'{Word}'" : "ID")}";

    private async Task<List<string>> IdsAsync()
    {
        await using var db = gateway.Get<CatalogueStore>().Staff();
        var entities = await db.Set<EntityRow>()
            .Where(row => row.Kind != "credit" && row.Kind != "track" && row.Kind != "unit" && row.Source.Name == SourceRow.Local)
            .Select(row => row.Id).ToListAsync();
        return [.. entities.Select(id => $"{id}").Union(await RecordIdsAsync())];
    }

    private async Task<List<string>> RecordIdsAsync()
    {
        await using var db = gateway.Get<CatalogueStore>().Staff();
        return (await db.Set<RecordRow>().Select(row => row.Id).ToListAsync()).ConvertAll(id => $"{id}");
    }

    private async Task<List<string>> ValuesAsync(string path, string element) =>
    [
        .. XDocument.Parse(await gateway.Http.GetStringAsync(path)).Descendants()
            .Where(found => found.Name.LocalName == element).Select(found => found.Value),
    ];
}
