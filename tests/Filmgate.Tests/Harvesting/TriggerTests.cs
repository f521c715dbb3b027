using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Harvester;
using Microsoft.EntityFrameworkCore;
using Quartz;

namespace Filmgate.Tests.Harvesting;

public class TriggerTests : HarvestRig
{
    [Fact]
    public async Task The_trigger_of_a_source_follows_its_schedule_and_its_partners_pause()
    {
        await AddAsync("--schedule", "0 3 29 2 *");
        await Gateway.ServeAsync();
        await TriggerIsAtAsync(await NextRunAsync());

        await Gateway.JsonAsync("source", "edit", "p", "--time-zone", "America/Mexico_City");
        var next = await NextRunAsync();
        Assert.Equal(9, next.Hour);
        await TriggerIsAtAsync(next);

        await using var db = await DatabaseAsync();
        await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.NotBefore, next.AddDays(1)));
        await Gateway.Get<HarvestRunner>().RequestAsync("p", HarvestMode.Full, "ann", default);
        await TriggerIsAtAsync(next.AddDays(1));

        await Gateway.JsonAsync("source", "remove", "p");
        await TriggerIsAtAsync(null);
        Assert.Empty(Partner.ListRequests);
    }

    private protected async Task<IScheduler> SchedulerAsync() => await Gateway.Get<ISchedulerFactory>().GetScheduler();

    private async Task<DateTime> NextRunAsync() => (await ShowAsync()).GetProperty("nextRunAt").GetDateTime();

    private async Task TriggerIsAtAsync(DateTime? time)
    {
        var scheduler = await SchedulerAsync();
        var key = new TriggerKey($"{await Gateway.Get<SourceList>().IdAsync("p", default)}", HarvestTriggers.Group);
        await Eventually.TrueAsync(
            $"the trigger is at {time}", async () => (await scheduler.GetTrigger(key))?.NextFireTimeUtc?.UtcDateTime == time);
    }
}

/// <summary>Only a database server keeps Quartz's jobs from one start to the next.</summary>
public abstract class StoredTriggerTests : TriggerTests
{
    [Fact]
    public async Task The_timer_that_the_first_release_stored_is_cleared_away()
    {
        await Gateway.ServeAsync();
        var timer = JobBuilder.Create<HarvestJob>().WithIdentity("find-due").Build();
        var trigger = TriggerBuilder.Create().WithIdentity("find-due").StartAt(DateTimeOffset.UtcNow.AddDays(1)).Build();
        await (await SchedulerAsync()).ScheduleJob(timer, trigger);
        await Gateway.StopAsync();
        await using var db = await DatabaseAsync();
        var renamed = await db.Database.ExecuteSqlRawAsync(
            "UPDATE QRTZ_JOB_DETAILS SET JOB_CLASS_NAME = 'Filmgate.Gateway.FindDueJob, filmgate'");

        await Gateway.ServeAsync();

        Assert.Equal(1, renamed);
        Assert.False(await (await SchedulerAsync()).Exists(timer.Key));
        Assert.DoesNotContain("FindDueJob", Gateway.LogText);
    }
}
