using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Filmgate.Benchmarks;

/// <summary>A filmgate program, and a data folder for it.</summary>
internal sealed class Installation(string folder, Build build)
{
    public string Folder => folder;

    public Build Build => build;

    public Dictionary<string, string> Variables { get; } = [];

    public long BytesIn(string pattern) => new DirectoryInfo(folder).GetFileSystemInfos(pattern)
        .Sum(entry => entry is DirectoryInfo inner ? inner.GetFiles().Sum(file => file.Length) : ((FileInfo)entry).Length);

    public void CopyFrom(Installation other)
    {
        foreach (var file in Directory.GetFiles(other.Folder, "*", SearchOption.AllDirectories))
        {
            var copy = new FileInfo(Path.Combine(folder, Path.GetRelativePath(other.Folder, file)));
            copy.Directory!.Create();
            File.Copy(file, copy.FullName);

            // Or the system would still be writing it while the program is timed.
            using var written = copy.OpenWrite();
            written.Flush(flushToDisk: true);
        }
    }

    public async Task<Finished> RunAsync(params string[] arguments)
    {
        using var child = Start(arguments);
        return await child.FinishAsync();
    }

    public Task AddSourceAsync(string source, ReadyPages partner) =>
        RunAsync("source", "add", source, partner.Url, "--prefix", partner.Prefix);

    /// <summary>Adds a source and harvests it. Only the harvest is timed.</summary>
    public async Task<Finished> TakeInAsync(string source, ReadyPages partner)
    {
        await AddSourceAsync(source, partner);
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

    /// <summary>Makes an admin with a name of its own, so that a kept catalogue can be used again.</summary>
    public async Task<Account> AddAdminAsync()
    {
        var name = $"admin-{Guid.NewGuid():N}"[..14];
        var added = await RunAsync("user", "add", name, "--role", "admin");
        return new Account(name, (string)JsonNode.Parse(added.Output)!["password"]!);
    }

    /// <summary>Returns as soon as it listens.</summary>
    public async Task<Site> ServeAsync()
    {
        var server = Start("serve", "--urls", "http://127.0.0.1:0");
        return new Site(server, (string)JsonNode.Parse(await server.ReadLineAsync())!["urls"]![0]!);
    }

    private Child Start(params string[] arguments)
    {
        var start = new ProcessStartInfo(build.Path, [.. arguments, "--data", folder, "--json"]);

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
