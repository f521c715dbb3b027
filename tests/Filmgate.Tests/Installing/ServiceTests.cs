using Filmgate.Gateway;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace Filmgate.Tests;

public sealed class ServiceTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly SystemLog system = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_serves_its_own_folder_keeps_the_set_up_link_out_of_the_system_log_and_stops_cleanly()
    {
        await SqliteTemplate.PutInAsync(folder["default"]);
        await using var service = Start();
        var url = await service.UrlAsync();

        Assert.Equal(Exit.Done, await service.StopAsync());

        var log = await File.ReadAllTextAsync(Assert.Single(Directory.GetFiles(folder["default/logs"])));
        Assert.Contains($"{url}/admin/setup?token=", log);
        Assert.EndsWith("Filmgate has stopped.", log.TrimEnd());
        Assert.Equal([$"Information: Filmgate is starting. Its log is in {folder["default/logs"]}."], system.Entries);
    }

    [Fact]
    public async Task The_system_log_says_why_it_failed_even_if_no_file_can_be_written()
    {
        var notAFolder = folder.Write("named", "");
        await using var service = Start("serve", "--data", notAFolder);

        Assert.Equal(Exit.Failed, await service.Ended);
        Assert.StartsWith($"Error: Filmgate has failed with code 1. Error: Cannot use {notAFolder} as the data folder", system.Entries[^1]);
    }

    [Fact]
    public void The_log_has_a_file_a_day_and_keeps_the_newest()
    {
        var clock = new FakeTimeProvider(new DateTimeOffset(2030, 1, 1, 12, 0, 0, TimeSpan.Zero));
        using var log = new DailyLog(folder["logs"], clock);
        for (var day = 0; day <= DailyLog.FilesKept; day++)
        {
            log.WriteLine("Łódź");
            log.WriteLine("Åre");
            clock.Advance(TimeSpan.FromDays(1));
        }

        Assert.Equal(DailyLog.FilesKept, Directory.GetFiles(folder["logs"]).Length);
        Assert.False(File.Exists(folder["logs/filmgate-2030-01-01.log"]));
        Assert.Equal(["Łódź", "Åre"], File.ReadAllLines(folder["logs/filmgate-2030-01-31.log"]));
    }

    private StartedProgram Start(params string[] args) => new(
        new() { ["FILMGATE_URLS"] = "http://127.0.0.1:0" },
        (terminal, stop) => new ServiceRun(args, terminal, folder["default"], system).RunAsync(stop));

    private sealed class SystemLog : ILogger
    {
        public List<string> Entries { get; } = [];

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            Entries.Add($"{logLevel}: {formatter(state, exception)}");
    }
}
