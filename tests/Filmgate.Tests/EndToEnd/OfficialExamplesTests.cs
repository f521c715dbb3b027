using System.Diagnostics;
using System.Text.RegularExpressions;
using static Filmgate.Tests.OaiCalls;

namespace Filmgate.Tests;

public sealed class OfficialExamplesTests : IAsyncLifetime
{
    private readonly TestGateway gateway = new() { Environment = { ["FILMGATE_OAI__PAGE_SIZE"] = "7" } };

    private static string Folder => ReferenceData.PathOf("records/pbcore/official-examples");

    public Task InitializeAsync() => gateway.ServeAsync();

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [FactNeeding(Need.ReferenceData)]
    public async Task Every_official_PBCore_example_imports_is_found_and_is_published_valid()
    {
        var files = Directory.GetFiles(Folder, "*.xml");
        Assert.NotEmpty(files);
        foreach (var file in files)
        {
            var source = Path.GetFileNameWithoutExtension(file);
            var added = (await gateway.JsonAsync("import", file, "--source", source)).GetProperty("added").GetInt32();

            var works = (await gateway.GetJsonAsync($"/odata/Works?$filter=Source/Name eq '{source}'")).GetProperty("value");
            Assert.True(added > 0 && works.GetArrayLength() == added, $"{source}: {added} added, {works.GetArrayLength()} in OData");
            foreach (var title in works.EnumerateArray().Select(work => work.GetProperty("Title").GetString()))
            {
                var found = await gateway.GetJsonAsync($"/api/search?source={source}&q={Uri.EscapeDataString(title)}");
                Assert.True(found.GetProperty("total").GetInt32() > 0, $"{source}: nothing found for {title}");
            }

            foreach (var prefix in new[] { "oai_dc", "pbcore" })
            {
                var pages = await gateway.OaiPagesAsync("ListRecords", $"metadataPrefix={prefix}&set=source:{source}");
                Assert.Empty(pages.SelectMany(OaiSchemas.Problems).Select(problem => $"{source} as {prefix}: {problem}"));
                Assert.Equal(added, pages.Sum(page => page.Descendants(Ns + "metadata").Count()));
            }
        }
    }

    [TheoryNeeding(Need.ReferenceData | Need.OaiPmhClient)]
    [InlineData("oai_dc")]
    [InlineData("pbcore")]
    public async Task A_client_not_written_here_harvests_everything(string prefix)
    {
        var added = (await gateway.JsonAsync("import", Folder)).GetProperty("added").GetInt32();
        await gateway.PutAsync("gone", "<work/>");
        await gateway.DeleteAsync("gone");

        string[] arguments = ["-X", "ListRecords", "--metadataPrefix", prefix, $"{gateway.Url}/oai"];
        using var client = Process.Start(new ProcessStartInfo(Surroundings.OaiPmhClient, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var (output, errors) = (client.StandardOutput.ReadToEndAsync(), client.StandardError.ReadToEndAsync());
        await client.WaitForExitAsync();

        Assert.True(client.ExitCode == 0, await errors);
        var harvested = Regex.Matches(await output, @"(?:^|\f)identifier: (\S+)", RegexOptions.Multiline)
            .Select(match => match.Groups[1].Value).ToList();
        Assert.Equal(added + 1, harvested.Count);
        Assert.Equal((await gateway.OaiHeadersAsync()).Select(header => header.Identifier), harvested);
        Assert.Single(Regex.Matches(await output, "^status: deleted", RegexOptions.Multiline));
    }
}
