using System.ComponentModel;
using System.Diagnostics;

namespace Filmgate.Benchmarks;

/// <param name="Output">What it wrote to standard output.</param>
internal sealed record Finished(TimeSpan Elapsed, TimeSpan Processor, long PeakBytes, string Output);

/// <summary>A process that the benchmark started. Disposing of it ends it.</summary>
internal sealed class Child : IDisposable
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Process process;
    private readonly Task<string> errors;
    private (TimeSpan Processor, long PeakBytes) usage;

    public Child(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        process = Process.Start(start)!;
        errors = ReadErrorsAsync();
    }

    /// <summary>The last line that it wrote to standard error.</summary>
    public string LastMessage { get; private set; } = "";

    /// <summary>As of the last call of <see cref="Usage"/>.</summary>
    public long ResidentBytes => process.WorkingSet64;

    /// <summary>The system forgets these when the process ends, so the last reading stands.</summary>
    public (TimeSpan Processor, long PeakBytes) Usage()
    {
        try
        {
            process.Refresh();
            return usage = (process.TotalProcessorTime, Math.Max(usage.PeakBytes, process.PeakWorkingSet64));
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception)
        {
            return usage;
        }
    }

    public async Task<string> ReadLineAsync() =>
        await process.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException($"The process ended: {await errors}");

    public async Task<Finished> FinishAsync()
    {
        var (output, exit) = (process.StandardOutput.ReadToEndAsync(), process.WaitForExitAsync());
        while (await Task.WhenAny(exit, Task.Delay(100)) != exit)
        {
            Usage();
        }

        return process.ExitCode == 0
            ? new Finished(Stopwatch.GetElapsedTime(started), usage.Processor, usage.PeakBytes, await output)
            : throw new InvalidOperationException($"{process.StartInfo.FileName} ended with code {process.ExitCode}: {await errors}");
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private async Task<string> ReadErrorsAsync()
    {
        var lines = new List<string>();
        var reader = process.StandardError;
        while (await reader.ReadLineAsync() is { } line)
        {
            lines.Add(line);
            LastMessage = line;
        }

        return string.Join('\n', lines);
    }
}
