using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>Reads feeds for staff.</summary>
internal sealed class FeedList(CatalogueStore store, CrosswalkSet crosswalks, FeedProfiles profiles)
{
    public async Task<List<Feed>> AllAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await Feed.AllAsync(db, cancellation);
    }

    public async Task<Feed?> FindAsync(string name, CancellationToken cancellation) =>
        (await AllAsync(cancellation)).Find(feed => feed.Name == name);

    /// <exception cref="FilmgateException">There is no such feed.</exception>
    public async Task<Feed> GetAsync(string name, CancellationToken cancellation) => Named(name, await AllAsync(cancellation));

    /// <summary>The formats in which it can be had, those that were chosen first.</summary>
    public List<Crosswalk> FormatsOf(Feed feed)
    {
        var writers = crosswalks.All.Where(format => format.CanWrite && feed.Definition.HasFormat(format.Prefix));
        var order = feed.Definition.Formats.Append(FeedDefinition.RequiredFormat).Concat(writers.Select(format => format.Prefix));
        return [.. order.Distinct().Join(writers, prefix => prefix, format => format.Prefix, (_, format) => format)];
    }

    /// <summary>One of those; with no prefix, the first.</summary>
    /// <exception cref="FilmgateException">The feed does not have it.</exception>
    public Crosswalk FormatOf(Feed feed, string? prefix)
    {
        var formats = FormatsOf(feed);
        var known = string.Join(", ", formats.Select(format => format.Prefix));
        return formats.Find(format => prefix is null || format.Prefix == prefix)
            ?? throw new FilmgateException($"The feed {feed.Name} has no format \"{prefix}\". Its formats are {known}.");
    }

    /// <summary>What keeps the feed from being what was meant.</summary>
    public async Task<List<string>> WarningsAsync(Feed feed, CancellationToken cancellation)
    {
        var warnings = new List<string>();
        if (feed.Definition.Profile is { } profile && profiles.ProblemWith(profile) is { } problem)
        {
            warnings.Add($"No record can join the feed until its profile is mended. {problem}");
        }

        var lost = feed.Definition.Formats.Where(prefix => crosswalks.Find(prefix) is not { CanWrite: true });
        warnings.AddRange(lost.Select(prefix => $"The format {prefix} can no longer be written."));

        await using var db = store.Public();
        var sources = await db.Set<SourceRow>().Select(source => source.Name).ToListAsync(cancellation);
        var named = feed.Definition.Filters.Where(filter => filter.Facet is "source").Select(filter => filter.Value);
        var unknown = named.Except(sources, StringComparer.OrdinalIgnoreCase);
        warnings.AddRange(unknown.Select(name => $"There is no source \"{name}\" yet.{Wording.Suggestion(name, sources)}"));
        if (feed is { Row.Members: 0, IsFilling: false })
        {
            warnings.Add("No published record is in the selection.");
        }

        return warnings;
    }

    /// <exception cref="FilmgateException">There is no such feed.</exception>
    internal static Feed Named(string name, List<Feed> feeds)
    {
        if (feeds.Find(feed => feed.Name == name) is { } found)
        {
            return found;
        }

        var known = feeds.Count == 0 ? "There are none yet." : $"The feeds are {string.Join(", ", feeds.Select(feed => feed.Name))}.";
        throw new FilmgateException($"There is no feed \"{name}\". {known}");
    }
}
