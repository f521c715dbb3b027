using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Runs the <see cref="CatalogueWatch"/>, which is all that looks for changes while a server is idle.</summary>
internal static class WatchFeature
{
    public static void AddCatalogueWatch(this IServiceCollection services) =>
        services.AddSingleton<CatalogueWatch>().AddHostedService<Watching>();

    private sealed class Watching(CatalogueWatch watch, Ledger ledger, CrosswalkSet crosswalks, IndexFolder index) : BackgroundService
    {
        /// <summary>A look that hangs on a database that is away must not keep the server from stopping.</summary>
        private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

        public override async Task StopAsync(CancellationToken cancellationToken)
        {
            using var limit = new CancellationTokenSource(Patience);
            await base.StopAsync(limit.Token);
        }

        protected override Task ExecuteAsync(CancellationToken stoppingToken)
        {
            ledger.Committed += watch.Notify;
            return watch.RunAsync([() => crosswalks.Current, index.ChangeMark], stoppingToken);
        }
    }
}
