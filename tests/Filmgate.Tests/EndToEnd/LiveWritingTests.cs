using System.Globalization;
using static Filmgate.Tests.OaiCalls;

namespace Filmgate.Tests;

/// <summary>A server in one process, far from UTC, while other processes write to the same data.</summary>
public sealed class LiveWritingTests : IAsyncLifetime
{
    private const int Films = 40;
    private const int Rounds = 6;

    private readonly TestGateway gateway = new() { Environment = { ["TZ"] = "Pacific/Kiritimati", ["FILMGATE_OAI__PAGE_SIZE"] = "9" } };
    private readonly Dictionary<string, string> mirror = [];
    private string visited;

    public Task InitializeAsync() => gateway.ServeInOwnProcessAsync();

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Fact]
    public async Task A_harvester_that_comes_back_from_each_response_date_ends_with_exactly_the_catalogue()
    {
        var began = DateTime.UtcNow.AddSeconds(-1);
        await ImportInOwnProcessAsync(round: 0);
        var writing = Task.Run(async () =>
        {
            for (var round = 1; round <= Rounds; round++)
            {
                await gateway.JsonAsync("import", FileOf(round));
            }
        });
        while (!writing.IsCompleted)
        {
            await VisitAsync();
        }

        await writing;
        await VisitAsync();

        Assert.Equal(Enumerable.Range(0, Films).Select(film => TitleOf(film, Rounds)).Order(), mirror.Values.Order());
        var headers = await gateway.OaiHeadersAsync();
        Assert.All(headers, header =>
            Assert.InRange(DateTimeOffset.Parse(header.Datestamp, CultureInfo.InvariantCulture).UtcDateTime, began, DateTime.UtcNow));

        // Only once the clock has moved on could a needless new datestamp show.
        await Eventually.TrueAsync("the next second", async () =>
            string.CompareOrdinal((await gateway.OaiAsync("verb=Identify")).ResponseDate(), headers[^1].Datestamp) > 0);
        await ImportInOwnProcessAsync(Rounds);
        Assert.Equal(headers, await gateway.OaiHeadersAsync());
        Assert.Equal(Films, (await gateway.GetJsonAsync("/api/search")).GetProperty("total").GetInt32());
    }

    /// <summary>Each film is edited for the last time in a different round, so that a missed change is not mended by a later one.</summary>
    private static string TitleOf(int film, int round) => $"Reel {film} cut {Math.Min(round, film % (Rounds + 1))}";

    private static string RecordOf(int film, int round) =>
        $"<record xmlns=\"urn:filmgate:catalogue:1\"><work key=\"film-{film}\"><title>{TitleOf(film, round)}</title></work></record>";

    private string FileOf(int round) => gateway.Folder.Write("films.xml", $"""
        <records>{string.Concat(Enumerable.Range(0, Films).Select(film => RecordOf(film, round)))}</records>
        """);

    private async Task ImportInOwnProcessAsync(int round)
    {
        var import = gateway.Start("import", FileOf(round));
        var errors = await import.StandardError.ReadToEndAsync();
        await import.WaitForExitAsync();
        Assert.True(import.ExitCode == 0, errors);
    }

    private async Task VisitAsync()
    {
        var since = visited is null ? "" : $"&from={visited}";
        var pages = await gateway.OaiPagesAsync("ListRecords", $"metadataPrefix=oai_dc{since}");
        visited = pages[0].ResponseDate();
        foreach (var record in pages.SelectMany(page => page.Descendants(Ns + "record")))
        {
            mirror[record.Headers().Single().Identifier] = record.Descendants().First(element => element.Name.LocalName == "title").Value;
        }
    }
}
