using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>What commands and the server share. Services are made on first use, so a command pays only for those it needs.</summary>
internal static class SharedServices
{
    public static void AddShared(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton<Identity>().AddSingleton<Ledger>().AddSingleton(NewWriter).AddSingleton<ConsoleFileWriter>();
        services.AddSingleton<PublicRecords>().AddSingleton<StaffRecords>().AddSingleton<KeptAnswers>();
        services.AddSingleton<RecordEditor>().AddSingleton<SharedEditor>().AddSingleton<RecordHistory>();
        services.AddSingleton<Corrections>().AddSingleton<RunUndo>().AddSingleton<BulkEditor>();
        services.AddSingleton<ConflictList>().AddSingleton<CorrectionSheet>();
        services.AddSingleton<RuleEditor>().AddSingleton<RulePreview>();
        services.AddSingleton<StoredFiles>().AddSingleton<FileEditor>();
        services.AddConversion(settings);
        services.AddProfiles(settings);
        services.AddHarvesting(settings);
        services.AddSearch(settings);
        services.AddFeeds();
        services.AddDerivations();
    }

    private static CatalogueWriter NewWriter(IServiceProvider services)
    {
        var store = services.GetRequiredService<CatalogueStore>();
        return new CatalogueWriter(store, services.GetRequiredService<Ledger>(), services.GetServices<IRecordSetRule>())
        {
            ReadRules = stored => new RuleSet(Rule.ReadAll(stored), services.GetRequiredService<CrosswalkSet>().Values).Apply,
        };
    }
}
