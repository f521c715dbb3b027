using Filmgate.Harvester;
using Filmgate.Search;
using Quartz;

namespace Filmgate.Gateway;

internal static class HarvestingFeature
{
    public static void AddHarvesting(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton(provider => Read(settings, provider.GetRequiredService<Identity>()));
        services.AddSingleton(NewIntake).AddSingleton<SourceList>().AddSingleton<SourceEditor>().AddSingleton<PartnerProbe>();
        services.AddSingleton<HarvestRunner>().AddSingleton<Importer>().AddSingleton<Replayer>().AddSingleton<RunHistory>();
    }

    /// <summary>Quartz hands out the work on time. What is due, and who is at work on it, is in the catalogue's own tables.</summary>
    public static void AddHarvestSchedule(this IServiceCollection services, Settings settings)
    {
        services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(scheduler => scheduler.ShutdownJobInterruption = ShutdownJobInterruption.Always);

            // A harvest that waits for its partner holds no thread, so there is room for every source at once.
            quartz.UseDefaultThreadPool(maxConcurrency: 200);
            quartz.ClusterOn(settings.Database);
        });

        // Made at the start, so that a bad setting stops the server there.
        services.AddActivatedSingleton<DueHarvests>();
        services.AddSingleton<HarvestTriggers>();
        services.AddHostedService(provider => provider.GetRequiredService<HarvestTriggers>());
        services.AddQuartzHostedService(host => host.WaitForJobsToComplete = true);
    }

    private static Intake NewIntake(IServiceProvider services) => ActivatorUtilities.CreateInstance<Intake>(services) with
    {
        HasServer = () => !services.GetRequiredService<IndexFollower>().FollowsForCommand,
    };

    private static HarvestSettings Read(Settings settings, Identity identity)
    {
        OwnIdentity Own() =>
            new(identity.AdminEmail, identity.RepositoryIdentifier, identity.FormerIdentifiers, AlertSetup.Read(settings, identity));

        // So that a bad setting is met now, and not when the first alert is due.
        _ = Own();
        var usual = new HarvestSettings();
        return new HarvestSettings
        {
            Own = Own,
            MaxResponseMegabytes = settings.Number("Harvest:MaxResponseMegabytes", usual.MaxResponseMegabytes, 1, 2000),
            MaxRecordMegabytes = settings.Number("Harvest:MaxRecordMegabytes", usual.MaxRecordMegabytes, 1, 500),
            MaxNesting = settings.Number("Harvest:MaxNesting", usual.MaxNesting, 10, 1000),
            TimeoutSeconds = settings.Number("Harvest:TimeoutSeconds", usual.TimeoutSeconds, 1, 3600),
            Retries = settings.Number("Harvest:Retries", usual.Retries, 0, 100),
            RetryMilliseconds = settings.Number("Harvest:RetryMilliseconds", usual.RetryMilliseconds, 1, 600_000),
            MaxWaitSeconds = settings.Number("Harvest:MaxWaitSeconds", usual.MaxWaitSeconds, 0, 86_400),
            OverlapSeconds = settings.Number("Harvest:OverlapSeconds", usual.OverlapSeconds, 1, 604_800),
        };
    }
}
