using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>An institution that has copies of a work.</summary>
/// <param name="Href">Its first copy on the page.</param>
internal sealed record Holder(string Name, int Copies, List<string> Formats, string Href)
{
    /// <summary>A copy that names no holder is taken to be with the source that describes it.</summary>
    public static List<Holder> Of(MergedWork work, Spot root, SourceTitles titles) =>
    [
        .. root.AndDescendants.Where(spot => spot.Entity.Kind is EntityKind.Item)
            .GroupBy(
                copy => Nearest(copy, Field.Holder)?.Entity.First(Field.Holder)!.Text ?? titles[work.SourcesOf(copy.Entity)[0]],
                StringComparer.OrdinalIgnoreCase)
            .Select(copies => new Holder(
                copies.Key, copies.Count(), [.. copies.Select(Format).OfType<string>().Distinct().Take(6)], copies.First().Href)),
    ];

    private static string? Format(Spot copy) => (Nearest(copy, Field.Carrier) ?? Nearest(copy, Field.Gauge))?.Entity is { } level
        ? (level.First(Field.Carrier), level.First(Field.Gauge)) switch
        {
            ({ Code: "film" }, { } gauge) => $"{gauge.Display} film",
            var (carrier, gauge) => Phrases.Shorten((carrier ?? gauge)!.Display, 40),
        }
        : null;

    private static Spot? Nearest(Spot? spot, Field field) =>
        spot is null || spot.Entity.First(field) is not null ? spot : Nearest(spot.Parent, field);
}
