using Filmgate.Harvester;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Filmgate.Gateway;

/// <summary>A bar with count, rate and time left on standard error, if a person is watching it.</summary>
internal static class ProgressBar
{
    public static async Task<RunReport> ShowAsync(Invocation run, string title, Func<RunWatcher, Task<RunReport>> work)
    {
        if (!run.Terminal.IsInteractive)
        {
            return await work(new RunWatcher { Notice = run.Say });
        }

        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(run.Terminal.Error),
            Interactive = InteractionSupport.Yes,
            Ansi = run.Terminal.Environment.GetValueOrDefault("TERM") == "dumb" ? AnsiSupport.No : AnsiSupport.Yes,
        });
        var progress = console.Progress().AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn { Width = 20 }, new PaceColumn());
        return await progress.StartAsync(context =>
        {
            var task = context.AddTask(Markup.Escape(Terminal.Printable(title)), maxValue: double.MaxValue).IsIndeterminate();
            return work(new RunWatcher
            {
                Notice = notice => console.WriteLine(Terminal.Printable(notice)),
                Progress = report => Move(task, report),
            });
        });
    }

    private static void Move(ProgressTask task, RunReport report)
    {
        // A partner's total may be missing or too low.
        task.IsIndeterminate = !(report.Expected >= report.Received);
        task.MaxValue = task.IsIndeterminate ? double.MaxValue : report.Expected!.Value;
        task.Value = report.Received;
    }

    private sealed class PaceColumn : ProgressColumn
    {
        public override IRenderable Render(RenderOptions options, ProgressTask task, TimeSpan deltaTime)
        {
            var rate = $"{task.Speed ?? 0:N0}/s";
            if (task.IsIndeterminate)
            {
                return new Text($"{task.Value:N0}, {rate}");
            }

            var timeLeft = task.RemainingTime is { Days: < 100 } left ? $", {(int)left.TotalHours}:{left:mm\\:ss} left" : "";
            return new Text($"{task.Value:N0} of {task.MaxValue:N0}, {rate}{timeLeft}");
        }
    }
}
