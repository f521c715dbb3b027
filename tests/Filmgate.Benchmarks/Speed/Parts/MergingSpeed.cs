using System.Text.Json.Nodes;

namespace Filmgate.Benchmarks;

/// <summary>What one view of a merged work costs, where two sources each describe thousands of its copies.</summary>
internal static class MergingSpeed
{
    private static readonly string[] Sources = ["first", "second"];

    public static async Task RunAsync(Bench bench)
    {
        foreach (var copies in bench.Copies)
        {
            await MeasureAsync(bench, copies);
        }
    }

    private static async Task MeasureAsync(Bench bench, int copies)
    {
        var filmgate = bench.Install();
        foreach (var source in Sources)
        {
            var file = Path.Combine(bench.NewFolder(), $"{source}.xml");
            await File.WriteAllTextAsync(file, Record(source, copies / Sources.Length));
            await filmgate.RunAsync("import", file, "--source", source);
        }

        using var site = await filmgate.ServeAsync();
        var hit = JsonNode.Parse(await Site.Http.GetStringAsync($"{site.Url}/api/search?q=newsreel"))!["hits"]!.AsArray().Single()!;
        foreach (var (what, path) in new[] { ("page", ""), ("catalogue XML", "/download/filmgate") })
        {
            var times = new List<double>();
            while (times.Count < bench.Views)
            {
                var before = site.Process.Usage().Processor;
                await Site.Http.GetByteArrayAsync($"{site.Url}/works/{hit["id"]}{path}");
                times.Add((site.Process.Usage().Processor - before).TotalSeconds);
            }

            Bench.Print($"{copies:N0} copies, {what}", $"{times.Percentile(50):F2} s of processor time");
        }
    }

    /// <summary>Each copy is an instantiation, and so a manifestation of its own.</summary>
    private static string Record(string source, int copies)
    {
        var instantiations = Enumerable.Range(1, copies).Select(number => $"""
            <pbcoreInstantiation>
              <instantiationIdentifier source="{source}">{source}-{number}</instantiationIdentifier>
              <instantiationPhysical>Film: {(number % 2 == 0 ? 16 : 35)}mm</instantiationPhysical>
              <instantiationLocation>Archive {source}</instantiationLocation>
              <instantiationDuration>{TimeSpan.FromSeconds(300 + (number % 900))}</instantiationDuration>
            </pbcoreInstantiation>
            """);
        return $"""
            <pbcoreDescriptionDocument xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html">
              <pbcoreAssetDate>1952</pbcoreAssetDate>
              <pbcoreIdentifier source="{source}">1</pbcoreIdentifier>
              <pbcoreTitle>The Harbour Lights Newsreel</pbcoreTitle>
              <pbcoreDescription>Made up.</pbcoreDescription>
              <pbcoreCreator><creator>Mary Keane</creator><creatorRole>Director</creatorRole></pbcoreCreator>
              {string.Concat(instantiations)}
            </pbcoreDescriptionDocument>
            """;
    }
}
