using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>An institution that has copies of a work.</summary>
/// <param name="Href">Its first copy on the page.</param>
internal sealed record HolderSummary(string Name, int Copies, List<string> Formats, string Href)
{
    /// <summary>A copy that names no holder is taken to be with the source that describes it.</summary>
    public static List<HolderSummary> Of(MergedWork work, PlacedEntity root, SourceTitles titles) =>
    [
        .. root.AndDescendants.Where(placed => placed.Entity.Kind is EntityKind.Item)
            .GroupBy(
                copy => Nearest(copy, Field.Holder)?.Entity.First(Field.Holder)!.Text ?? titles[work.SourcesOf(copy.Entity)[0]],
                StringComparer.OrdinalIgnoreCase)
            .Select(copies => new HolderSummary(
                copies.Key, copies.Count(), [.. copies.Select(Format).OfType<string>().Distinct().Take(6)], copies.First().Href)),
    ];

    private static string? Format(PlacedEntity copy) => (Nearest(copy, Field.Carrier) ?? Nearest(copy, Field.Gauge))?.Entity is { } level
        ? (level.First(Field.Carrier), level.First(Field.Gauge)) switch
        {
            ({ Code: "film" }, { } gauge) => $"{gauge.Display} film",
            var (carrier, gauge) => Phrases.Shorten((carrier ?? gauge)!.Display, 40),
        }
        : null;

    private static PlacedEntity? Nearest(PlacedEntity? placed, Field field) =>
        placed is null || placed.Entity.First(field) is not null ? placed : Nearest(placed.Parent, field);
}
