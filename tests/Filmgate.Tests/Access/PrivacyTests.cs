using System.Net;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Gateway;
using Microsoft.OData.Edm;
using static Filmgate.Tests.PlantedCatalogue;

namespace Filmgate.Tests;

/// <summary>
/// Private stays private: by no route, format, filter, order, count, facet, snippet or suggestion does it reach an anonymous caller.
/// </summary>
public partial class PrivacyTests
{
    private readonly List<string> leaks = [];
    private readonly Caller anonymous = new();

    [Fact]
    public async Task A_marker_in_every_private_place_is_found_by_no_anonymous_request()
    {
        await using var gateway = new TestGateway();
        PlantedSources.PlantSettings(gateway);
        await gateway.ServeAsync();
        var (withSecrets, without) = await PlantAsync(gateway);
        var probes = new PublicProbes(gateway);

        // A reader comes first: that proves the marker is there, and leaves it in any cache that does not tell callers apart.
        var reader = Caller.WithKey(await gateway.Get<ApiKeys>().AddAsync(Marker, StaffRole.Reader, default));
        foreach (var set in new[] { "Works", "Items", "Agents", "Collections", "Titles", "Details", "Identifiers", "Relations", "Sources" })
        {
            Assert.Contains(Secret, (await reader.GetAsync(gateway, $"/odata/{set}")).Body);
        }

        Assert.Contains(Secret, (await reader.GetAsync(gateway, "/metrics")).Body);
        await reader.GetAsync(gateway, $"/works/{withSecrets}");
        string[] searches = ["/api/search?q=harbour", "/api/suggest?q=open"];
        var seen = await LookAsync(
            gateway, [.. await probes.PagesAsync(), .. await probes.HarvestsAsync(), .. await probes.ODataAsync(), .. searches]);
        var links = seen.Values.SelectMany(reply => Links().Matches(reply.Body))
            .Select(link => WebUtility.HtmlDecode(link.Groups[1].Value));
        var starts = Enumerable.Range(3, 6).Select(length => Asked[..length]).Append(Asked[..^1] + "d");
        await LookAsync(gateway, [.. links.Except(seen.Keys), .. starts.SelectMany(Completions)]);
        await AskAsync(gateway, await probes.QuestionsAsync());
        await CompareAsync(gateway, withSecrets, without);
        await ExportAsync(gateway);
        Assert.True(leaks.Count == 0, string.Join('\n', leaks));

        // The probes reach real answers: the public title shows in the default formats, and no query of the model was refused.
        var records = seen.Where(answer =>
            answer.Key.Contains("ListRecords") || answer.Key.StartsWith($"/works/{withSecrets}/", StringComparison.Ordinal));
        Assert.All(records, answer =>
            Assert.True(answer.Value.Body.Contains(PublicTitle) || answer.Value.Body.Contains("noRecordsMatch"), answer.Key));
        Assert.All(seen.Where(answer => answer.Key.Contains("?$")), answer =>
            Assert.True(answer.Value.Status == 200, $"{answer.Key}: {answer.Value.Body}"));
        Assert.Contains("<baseURL>https://example.org/oai</baseURL>", seen["/oai?verb=ListRecords&metadataPrefix=oai_dc"].Body);
        Assert.Contains("source=\"keyed\"", seen["/metrics"].Body);
        Assert.Contains(seen, answer => answer.Key.Contains("sitemap") && answer.Value.Body.Contains($"/works/{withSecrets}<"));

        static string[] Completions(string start) => [$"/api/suggest?q={start}", $"/api/search?q={start}", $"/search?q={start}"];
    }

    private async Task<Dictionary<string, Reply>> LookAsync(TestGateway gateway, IEnumerable<string> paths)
    {
        var seen = new Dictionary<string, Reply>();
        foreach (var path in paths.Distinct())
        {
            var reply = seen[path] = await anonymous.GetAsync(gateway, path);
            var text = reply.Headers + reply.Body;
            if (reply.Status >= 500 || Array.Exists([Secret, Asked], word => text.Contains(word, StringComparison.OrdinalIgnoreCase)))
            {
                leaks.Add($"{path} gave {reply.Status}: {Surrounded().Match(text)}");
            }
        }

        return seen;
    }

    private async Task AskAsync(TestGateway gateway, IEnumerable<string> questions)
    {
        foreach (var question in questions)
        {
            var (planted, absent) = (await AnswerAsync(Asked), await AnswerAsync(Absent));
            if (planted != absent || (question.Contains("$filter") && planted.Status != 200))
            {
                var start = planted.Body[..Math.Min(planted.Body.Length, 300)];
                leaks.Add($"{question} tells a private word from an absent one, or fails: {planted.Status} {start}");
            }

            async Task<(int Status, string Body)> AnswerAsync(string word)
            {
                var reply = await anonymous.GetAsync(gateway, question.Replace(PublicProbes.Word, word));
                return (reply.Status, Transient().Replace(reply.Body.Replace(word, ""), ""));
            }
        }
    }

    private async Task ExportAsync(TestGateway gateway)
    {
        var prefixes = gateway.Get<CrosswalkSet>().All.Where(format => format.CanWrite).Select(format => format.Prefix);
        foreach (var format in prefixes.Append("csv"))
        {
            var export = await gateway.RunAsync("export", "--to", format, "--public");
            if (!export.Output.Contains(PublicTitle) || Surrounded().IsMatch(export.Output))
            {
                leaks.Add($"export --to {format} --public gave {export.Code}: {Surrounded().Match(export.Output)}");
            }
        }
    }

    /// <summary>Two works that differ only in private parts must tie in every count, and so keep their order by key both ways.</summary>
    private async Task CompareAsync(TestGateway gateway, long withSecrets, long without)
    {
        var odata = new ODataCalls(gateway, null);
        var counts = CatalogueEdm.SetOf(typeof(WorkRow)).EntityType.NavigationProperties()
            .Where(navigation => navigation.Type.IsCollection()).Select(navigation => $"{navigation.Name}/$count");
        var order = string.Join(" add ", counts);
        foreach (var direction in new[] { "asc", "desc" })
        {
            var ids = await odata.ListAsync($"Works?$filter=Id in ({withSecrets},{without})&$orderby={order} {direction},Id", "Id");
            if (!ids.SequenceEqual([$"{withSecrets}", $"{without}"]))
            {
                leaks.Add($"$orderby {direction} counts private rows");
            }
        }
    }

    [GeneratedRegex("href=\"(/[^\"#]*)")]
    private static partial Regex Links();

    [GeneratedRegex($".{{0,100}}({Secret}|{Asked})", RegexOptions.IgnoreCase)]
    private static partial Regex Surrounded();

    [GeneratedRegex("<input name=\"__RequestVerificationToken\"[^>]*>|<responseDate>[^<]*")]
    private static partial Regex Transient();
}
