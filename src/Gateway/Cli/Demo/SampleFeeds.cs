using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>The demo's feeds, both of the archive's own records.</summary>
internal static class SampleFeeds
{
    private static readonly FeedFilter Own = new("source", SourceRow.Local);

    private static readonly Dictionary<string, FeedDefinition> Definitions = new()
    {
        ["mexindex"] = new() { Filters = [Own], Profile = "mexindex", Formats = ["mexindex"] },
        ["europeana"] = new() { Filters = [Own, new("online", "yes")], Formats = ["edm"], Provider = "Sample Aggregator" },
    };

    /// <summary>Once there has been any feed, what was edited or removed since stays so.</summary>
    public static async Task AddAsync(IServiceProvider services, CancellationToken cancellation)
    {
        await using var db = services.GetRequiredService<CatalogueStore>().Staff();
        if (await db.Set<FeedRow>().AnyAsync(cancellation))
        {
            return;
        }

        foreach (var (name, definition) in Definitions)
        {
            await services.GetRequiredService<FeedEditor>().AddAsync(name, definition, cancellation);
        }
    }
}
