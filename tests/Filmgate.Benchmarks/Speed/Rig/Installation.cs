using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Filmgate.Benchmarks;

/// <summary>The filmgate program that was built with the benchmark, and a data folder for it.</summary>
internal sealed class Installation(string folder)
{
    /// <summary>Another program to run instead, such as that of an earlier release.</summary>
    public string? Program { get; init; }

    public Dictionary<string, string> Variables { get; } = [];

    public long BytesIn(string pattern) => new DirectoryInfo(folder).GetFileSystemInfos(pattern)
        .Sum(entry => entry is DirectoryInfo inner ? inner.GetFiles().Sum(file => file.Length) : ((FileInfo)entry).Length);

    public async Task<Finished> RunAsync(params string[] arguments)
    {
        using var child = Start(arguments);
        return await child.FinishAsync();
    }

    /// <summary>Adds a source and harvests it. Only the harvest is timed.</summary>
    public async Task<Finished> TakeInAsync(string source, ReadyPages partner)
    {
        await RunAsync("source", "add", source, partner.Url, "--prefix", partner.Prefix);
        return await HarvestAsync(source, "added", partner.Count);
    }

    /// <summary>A full harvest, which must report this outcome for so many records.</summary>
    public async Task<Finished> HarvestAsync(string source, string outcome, int records)
    {
        var run = await RunAsync("harvest", source, "--full");
        return (int?)JsonNode.Parse(run.Output)?[outcome] == records
            ? run
            : throw new InvalidOperationException($"Expected {records} records {outcome}, and got {run.Output}");
    }

    public async Task<Site> ServeAsync()
    {
        var server = Start("serve", "--urls", "http://127.0.0.1:0");
        return new Site(server, (string)JsonNode.Parse(await server.ReadLineAsync())!["urls"]![0]!);
    }

    private Child Start(params string[] arguments)
    {
        var program = Program ?? Path.Combine(AppContext.BaseDirectory, "filmgate");
        var start = new ProcessStartInfo(program, [.. arguments, "--data", folder, "--json"]);

        // The user's own settings could point at a real catalogue.
        start.Environment.Keys.Where(name => name.StartsWith("FILMGATE_", StringComparison.OrdinalIgnoreCase)).ToList()
            .ForEach(name => start.Environment.Remove(name));
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return new Child(start);
    }
}
