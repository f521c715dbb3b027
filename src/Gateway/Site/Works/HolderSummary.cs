using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>An institution that has copies of a work.</summary>
/// <param name="Href">Its first copy on the page.</param>
internal sealed record HolderSummary(string Name, int Copies, List<string> Formats, string Href)
{
    public string CopiesInWords => Phrases.Join(": ", Phrases.Count(Copies, "copy", "copies"), Phrases.Join(", ", Formats))!;

    /// <summary>A copy that names no holder is taken to be with the source that describes it.</summary>
    public static List<HolderSummary> Of(MergedWork work, PlacedEntity root, SourceTitles titles)
    {
        string HolderOf(PlacedEntity copy) =>
            Nearest(copy, Field.Holder)?.First(Field.Holder)!.Text ?? titles[work.SourcesOf(copy.Entity)[0]];
        var copies = root.AndDescendants.Where(placed => placed.Entity.Kind is EntityKind.Item);
        return [.. copies.GroupBy(HolderOf, StringComparer.OrdinalIgnoreCase).Select(Summarise)];
    }

    private static HolderSummary Summarise(IGrouping<string, PlacedEntity> copies)
    {
        var formats = copies.Select(Format).OfType<string>().Distinct().Take(6);
        return new HolderSummary(copies.Key, copies.Count(), [.. formats], copies.First().Href);
    }

    private static string? Format(PlacedEntity copy)
    {
        var level = Nearest(copy, Field.Carrier) ?? Nearest(copy, Field.Gauge);
        return (level?.First(Field.Carrier), level?.First(Field.Gauge)) switch
        {
            (null, null) => null,
            ({ Code: "film" }, { } gauge) => $"{gauge.Display} film",
            var (carrier, gauge) => Phrases.Shorten((carrier ?? gauge)!.Display, 40),
        };
    }

    /// <summary>The entity itself or the nearest above it that has the field.</summary>
    private static Entity? Nearest(PlacedEntity? placed, Field field)
    {
        if (placed is null || placed.Entity.First(field) is not null)
        {
            return placed?.Entity;
        }

        return Nearest(placed.Parent, field);
    }
}
