using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>What commands and the server share. Services are made on first use, so a command pays only for those it needs.</summary>
internal static class SharedServices
{
    public static void AddShared(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton<Identity>().AddSingleton<Ledger>().AddSingleton<CatalogueWriter>();
        services.AddSingleton<PublicRecords>().AddSingleton<StaffRecords>();
        services.AddSingleton<RecordEditor>().AddSingleton<SharedEditor>().AddSingleton<RecordHistory>();
        services.AddSingleton<Corrections>().AddSingleton<RunUndo>().AddSingleton<BulkEditor>();
        services.AddSingleton<ConflictList>().AddSingleton<CorrectionSheet>();
        services.AddConversion(settings);
        services.AddProfiles(settings);
        services.AddHarvesting(settings);
        services.AddSearch(settings);
        services.AddDerivations();
    }
}
