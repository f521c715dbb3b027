using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>A feed as it stood when it was read.</summary>
internal sealed class Feed(FeedRow row)
{
    public FeedRow Row => row;

    public string Name => row.Name;

    /// <summary>Its base URL's path under the site's root.</summary>
    public string Path => $"/oai/feeds/{Name}";

    public FeedDefinition Definition { get; } = FeedDefinition.FromJson(row.Definition);

    /// <summary>Whether the catalogue is still being gone through for a new selection.</summary>
    public bool IsFilling => row.ResumeAfter is not null;

    /// <inheritdoc cref="FeedRow.FormatDates"/>
    public IReadOnlyDictionary<string, DateTime> FormatDates =>
        field ??= JsonSerializer.Deserialize<Dictionary<string, DateTime>>(row.FormatDates)!;

    /// <summary>Those that are not removed, by name.</summary>
    public static async Task<List<Feed>> AllAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var rows = await db.Set<FeedRow>().Where(feed => !feed.IsRemoved).ToListAsync(cancellation);
        return [.. rows.OrderBy(feed => feed.Name, StringComparer.OrdinalIgnoreCase).Select(feed => new Feed(feed))];
    }
}

/// <summary>A profile as a feed uses it.</summary>
/// <param name="Version">Changes whenever a record may be judged otherwise.</param>
/// <param name="IsMetBy">Null while the profile is missing or has a mistake.</param>
internal sealed record FeedProfile(string Version, Func<RecordDocument, bool>? IsMetBy);

internal delegate FeedProfile FeedProfileLookup(string name);
