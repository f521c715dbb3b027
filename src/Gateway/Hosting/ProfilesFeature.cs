using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>Application profiles, preservation workflows and holdings reports.</summary>
internal static class ProfilesFeature
{
    public static void AddProfiles(this IServiceCollection services, Settings settings) => services
        .AddSingleton(provider => settings.LoadProfiles(provider.GetRequiredService<CrosswalkSet>()))
        .AddSingleton<IRecordSetRule>(provider => provider.GetRequiredService<ProfileSet>())
        .AddSingleton(provider => new WorkflowSet(settings.CrosswalksFolder(), provider.GetRequiredService<CrosswalkSet>()))
        .AddSingleton<SheetReader>()
        .AddSingleton<SheetExporter>()
        .AddSingleton<StepRecorder>()
        .AddSingleton<Holdings>();

    public static ProfileSet LoadProfiles(this Settings settings, CrosswalkSet crosswalks) => new(settings.CrosswalksFolder(), crosswalks);
}
