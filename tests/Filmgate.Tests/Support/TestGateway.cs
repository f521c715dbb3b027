using System.Data;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using SQLitePCL;

namespace Filmgate.Tests;

/// <summary>One installation: a data folder on which the real program runs, in this process or in one of its own.</summary>
internal sealed class TestGateway : IAsyncDisposable
{
    /// <summary>These are handed a migrated file. Other commands, and processes, make their own.</summary>
    private static readonly string[] UsualFirstCommands = ["serve", "source", "import", "user", "key"];

    private readonly List<Process> processes = [];
    private CancellationTokenSource stop;
    private Task<int> serving;
    private WebApplication app;
    private TestDatabase database;

    /// <summary>For tests of whether a command makes the catalogue.</summary>
    public bool StartsFromNothing { get; init; }

    public TempFolder Folder { get; } = new();

    public string Data => Folder["data"];

    /// <summary>FILMGATE_* variables and the like, for every later run.</summary>
    public Dictionary<string, string> Environment { get; } = [];

    /// <summary>
    /// SQLite, unless the test class says otherwise with <see cref="OnDatabaseAttribute"/>. FILMGATE_CONNECTION overrides it.
    /// </summary>
    public DatabaseKind Database { get; init; } = TestDatabase.Chosen.Value;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>What the server wrote to standard error.</summary>
    public StringWriter Log { get; } = new();

    /// <summary>The same, safe to read while the server writes.</summary>
    public string LogText
    {
        get
        {
            lock (SharedLog)
            {
                return Log.ToString();
            }
        }
    }

    /// <summary>A program, with its arguments, through which processes are started.</summary>
    public string[] Launcher { get; init; } = [];

    public HttpClient Http { get; private set; }

    /// <summary>The running server's root, with no final slash.</summary>
    public string Url => Http.BaseAddress.ToString().TrimEnd('/');

    private TextWriter SharedLog => LazyInitializer.EnsureInitialized(ref field, () => TextWriter.Synchronized(Log));

    public static async Task<TestGateway> ServingAsync()
    {
        var gateway = new TestGateway();
        await gateway.ServeAsync();
        return gateway;
    }

    /// <summary>A service of the server that runs in this process.</summary>
    public T Get<T>() => app.Services.GetRequiredService<T>();

    public async Task<CommandResult> RunAsync(params string[] args)
    {
        await SpareMigratingAsync(args);
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var code = await Commands.RunAsync(args, NewTerminal(output, error), CancellationToken.None);
        return new CommandResult(code, output.ToArray(), error.ToString());
    }

    /// <summary>Runs a command with --json, and fails unless it exits with 0.</summary>
    public async Task<JsonElement> JsonAsync(params string[] args)
    {
        var result = await RunAsync([.. args, "--json"]);
        Assert.True(result.Code == Exit.Done, $"Exit code {result.Code}: {result.Error}{result.Output}");
        return result.Json;
    }

    /// <summary>Starts <c>serve</c> or <c>demo</c> in this process, on a free port.</summary>
    public async Task ServeAsync(string command = "serve")
    {
        await SpareMigratingAsync([command]);
        var ready = new TaskCompletionSource<WebApplication>(TaskCreationOptions.RunContinuationsAsynchronously);
        stop = new CancellationTokenSource();
        var terminal = NewTerminal(Stream.Null, SharedLog) with { Serving = ready.SetResult };
        serving = Task.Run(() => Commands.RunAsync([command, "--urls", "http://127.0.0.1:0"], terminal, stop.Token));
        if (await Task.WhenAny(ready.Task, serving) == serving)
        {
            Assert.Fail($"The server ended with code {await serving}: {LogText}");
        }

        app = await ready.Task;
        Connect(app.Urls.First());
    }

    /// <summary>Starts <c>serve</c> as a process of its own, on a free port.</summary>
    public async Task<Process> ServeInOwnProcessAsync()
    {
        var process = Start("serve", "--urls", "http://127.0.0.1:0", "--json");
        process.ErrorDataReceived += (_, line) => SharedLog.WriteLine(line.Data);
        process.BeginErrorReadLine();
        var ready = JsonElement.Parse(await process.StandardOutput.ReadLineAsync() ?? "{}");
        Assert.True(ready.TryGetProperty("urls", out var urls), $"The server did not start: {ready} {LogText}");
        Connect(urls[0].GetString());
        return process;
    }

    /// <summary>Starts the program as a process of its own, with its output redirected. It is killed on disposal.</summary>
    public Process Start(params string[] args)
    {
        string[] line = [.. Launcher, "dotnet", typeof(Cli).Assembly.Location, .. args];
        var start = new ProcessStartInfo(line[0], line[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in Variables())
        {
            start.Environment[name] = value;
        }

        processes.Add(Process.Start(start));
        return processes[^1];
    }

    /// <summary>Stops the server that runs in this process.</summary>
    public async Task StopAsync()
    {
        if (serving is not null)
        {
            await stop.CancelAsync();
            await serving;
            stop.Dispose();
            (serving, app) = (null, null);
        }
    }

    /// <summary>
    /// Stores catalogue XML (the content of a record element) through the running server's write path, and returns the record's id.
    /// </summary>
    public async Task<long> PutAsync(string identifier, string xml, string source = SourceRow.Local, bool published = true) =>
        (await WriteAsync(source, Documents.Upsert(identifier, xml, published)))[0].Id;

    public Task DeleteAsync(string identifier, string source = SourceRow.Local) => WriteAsync(source, new RecordDeletion(identifier));

    public async Task<IReadOnlyList<RecordResult>> WriteAsync(string source, params RecordChange[] changes)
    {
        var writer = Get<CatalogueWriter>();
        return await writer.WriteAsync(new RecordBatch(await writer.EnsureSourceAsync(source, default), changes), default);
    }

    /// <summary>Fetches a path that must answer with success, and parses the whole body.</summary>
    public async Task<JsonElement> GetJsonAsync(string path)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        return await GetJsonAsync(request);
    }

    public async Task<JsonElement> GetJsonAsync(HttpRequestMessage request)
    {
        using var response = await Http.SendAsync(request);
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"{request.RequestUri} gave {response.StatusCode}: {body}\n{LogText}");
        return JsonElement.Parse(body);
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        foreach (var process in processes)
        {
            process.Kill();
            await process.WaitForExitAsync();
            process.Dispose();
        }

        Http?.Dispose();
        var orphans = TablesWithOrphans();
        Folder.Dispose();
        await (database?.DisposeAsync() ?? ValueTask.CompletedTask);
        Assert.Empty(orphans);
    }

    /// <summary>The variables of a run. The first call makes the database on a server.</summary>
    public Dictionary<string, string> Variables()
    {
        lock (Environment)
        {
            if (Database is not DatabaseKind.Sqlite && !Environment.ContainsKey("FILMGATE_CONNECTION"))
            {
                database = new TestDatabase(Database);
                Task.Run(database.PrepareAsync).GetAwaiter().GetResult();
                database.NameIn(Environment);
            }

            return new(Environment) { ["FILMGATE_DATA"] = Data };
        }
    }

    /// <summary>On SQLite the write path inserts most rows without checking their foreign keys, so every test checks them here.</summary>
    private List<string> TablesWithOrphans()
    {
        try
        {
            using var connection = new SqliteConnection($"Data Source={Path.Combine(Data, "catalogue.db")};Mode=ReadWrite;Pooling=False");
            connection.Open();
            using var check = new SqliteCommand("PRAGMA foreign_key_check", connection);
            using var rows = check.ExecuteReader();
            return [.. rows.Cast<IDataRecord>().Select(row => row.GetString(0)).Distinct()];
        }
        catch (SqliteException e) when (e.SqliteErrorCode is raw.SQLITE_CANTOPEN or raw.SQLITE_NOTADB or raw.SQLITE_CORRUPT)
        {
            // The test made no catalogue there, or damaged it on purpose.
            return [];
        }
    }

    private async Task SpareMigratingAsync(string[] args)
    {
        var usesOwnFolder = !StartsFromNothing && !args.Contains("--data") && !Variables().ContainsKey("FILMGATE_CONNECTION");
        if (usesOwnFolder && UsualFirstCommands.Contains(args.FirstOrDefault()) && !args.Contains("--dry-run"))
        {
            await SqliteTemplate.PutInAsync(Data);
        }
    }

    private void Connect(string url)
    {
        Http?.Dispose();
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(url) };
    }

    private Terminal NewTerminal(Stream output, TextWriter error) =>
        new(output, TextWriter.Synchronized(error), TextReader.Null, Variables()) { Clock = Clock };
}

internal sealed record CommandResult(int Code, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonElement Json => JsonElement.Parse(Bytes);
}
