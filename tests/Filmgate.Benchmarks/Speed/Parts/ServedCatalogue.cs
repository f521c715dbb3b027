using System.Text.Json.Nodes;
using Filmgate.Catalogue;

namespace Filmgate.Benchmarks;

/// <summary>A server on a <see cref="LargeCatalogue"/>, and the ids and names by which its pages are asked for.</summary>
internal sealed class ServedCatalogue(int size, Site site, StaffConsole console, HttpClient keyHolder) : IDisposable
{
    private readonly Dictionary<string, string> blanks = [];

    public int Size => size;

    public long PeakBytes => site.Process.Usage().PeakBytes;

    public static async Task<ServedCatalogue> StartAsync(Bench bench, int size)
    {
        var filmgate = await new LargeCatalogue(bench, bench.Program, size).OpenAsync();
        var admin = await filmgate.AddAdminAsync();
        var key = JsonNode.Parse((await filmgate.RunAsync("key", "add", admin.Name, "--role", "reader")).Output)!["key"]!;
        var runs = JsonNode.Parse((await filmgate.RunAsync("source", "show", LargeCatalogue.First)).Output)!["runs"]!;

        // With no cache, so that every record is read from the database.
        filmgate.Variables["FILMGATE_OAI__CACHE_MEGABYTES"] = "0";
        var site = await filmgate.ServeAsync();
        try
        {
            var keyHolder = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            keyHolder.DefaultRequestHeaders.Authorization = new("Bearer", (string)key!);
            var served = new ServedCatalogue(size, site, await StaffConsole.SignInAsync(site, admin), keyHolder);
            served.blanks["run"] = $"{runs[0]!["id"]}";
            await served.FindBlanksAsync(bench.Works);
            return served;
        }
        catch
        {
            site.Dispose();
            throw;
        }
    }

    /// <returns>Milliseconds.</returns>
    public Task<double> TimeAsync(string page)
    {
        var path = blanks.Aggregate(page, (text, blank) => text.Replace($"{{{blank.Key}}}", blank.Value, StringComparison.Ordinal));
        return Timing.OnceAsync(() => ClientFor(page).GetByteArrayAsync($"{site.Url}{path}"));
    }

    public void Dispose()
    {
        keyHolder.Dispose();
        console.Dispose();
        site.Dispose();
    }

    private static string Quoted(string text) => Uri.EscapeDataString(text.Replace("'", "''", StringComparison.Ordinal));

    /// <summary>The query of the last page that is full.</summary>
    private static async Task<string> LastPageAsync(string url)
    {
        var pages = new List<string>();
        await OaiList.WalkAsync(url, "ListIdentifiers", "metadataPrefix=oai_dc", (address, _) => pages.Add(address));
        return new Uri(pages[Math.Max(0, pages.Count - 2)]).Query[1..];
    }

    private HttpClient ClientFor(string page)
    {
        if (!PageList.IsForStaff(page))
        {
            return Site.Http;
        }

        return page.StartsWith("/odata", StringComparison.Ordinal) ? keyHolder : console.Http;
    }

    private async Task FindBlanksAsync(MadeUpWorks works)
    {
        await site.UntilHealthyAsync();
        var item = (await site.JsonAsync("/odata/Items?$top=1"))["value"]![0]!;
        blanks["item"] = $"{item["Id"]}";
        blanks["work"] = $"{item["WorkId"]}";
        blanks["middle"] = $"{(long)item["Id"]! / 2}";

        // The next work is a version of this one.
        blanks["title"] = Quoted(works[size - 1].DisplayTitle());
        blanks["name"] = Quoted(works[size / 2].Children[^1].Children[0].DisplayTitle());
        blanks["person"] = $"{await site.FirstIdAsync($"Agents?$filter=Name eq '{blanks["name"]}'")}";
        blanks["director"] = $"{await site.FirstIdAsync($"Agents?$filter=Name eq '{LifelikeXml.ProlificDirector}'")}";
        blanks["studio"] = $"{await site.FirstIdAsync($"Agents?$filter=Name eq '{LifelikeXml.LargeStudio}'")}";
        blanks["collection"] = $"{await site.FirstIdAsync($"Collections?$filter=Title eq '{LifelikeXml.LargeCollection}'")}";
        blanks["last-page"] = await LastPageAsync(site.Oai);
        blanks["last-page-of-feed"] = await LastPageAsync($"{site.Oai}/feeds/{LargeCatalogue.Feed}");
    }
}
