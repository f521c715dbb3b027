using System.Collections.Concurrent;
using Filmgate.Gateway;

namespace Filmgate.Tests;

/// <summary>One start of the program in this process, with a browser that only notes where it is sent.</summary>
internal sealed class StartedProgram : IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly TaskCompletionSource<string> serving = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly StringWriter said = new();

    public StartedProgram(Dictionary<string, string> variables, Func<Terminal, CancellationToken, Task<int>> run)
    {
        var terminal = new Terminal(Stream.Null, TextWriter.Synchronized(said), Typed, variables)
        {
            Serving = app => serving.SetResult(app.Urls.First()),
            Browse = link =>
            {
                Opened.Enqueue(link);
                return true;
            },
        };
        Ended = Task.Run(() => run(terminal, stop.Token));
    }

    public StringReader Typed { get; } = new("\n");

    public ConcurrentQueue<string> Opened { get; } = new();

    public Task<int> Ended { get; }

    public string Said => said.ToString();

    public async Task<string> UrlAsync()
    {
        await Task.WhenAny(serving.Task, Ended);
        Assert.True(serving.Task.IsCompleted, Said);
        return await serving.Task;
    }

    public async Task<int> StopAsync()
    {
        await stop.CancelAsync();
        return await Ended;
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        stop.Dispose();
    }
}
