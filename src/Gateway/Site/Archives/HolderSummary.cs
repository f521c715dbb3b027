using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>An institution that has copies of a work.</summary>
/// <param name="Copies">Its items, and any other level that names it as the holder and has no items.</param>
internal sealed record HolderSummary(Archive Archive, List<PlacedEntity> Copies)
{
    private const int MostFormats = 6;

    public string? CopiesInWords
    {
        get
        {
            var items = Copies.Count(copy => copy.Entity.Kind is EntityKind.Item);
            var formats = Phrases.Join(", ", Copies.Select(FormatOf).OfType<string>().Distinct().Take(MostFormats));
            return items == 0 ? formats : Phrases.Labelled(Say.Count(items, "{0} copy", "{0} copies"), formats);
        }
    }

    /// <summary>A copy that names no holder is taken to be with the source that describes it.</summary>
    public static List<HolderSummary> Of(MergedWork work, SourceTitles titles)
    {
        var sources = work.Sources.Select(source => Archive.OfSource(source, titles)).ToList();
        Archive HolderOf(PlacedEntity copy)
        {
            var named = copy.AndAbove.SelectMany(level => level.Entity.HolderNames()).FirstOrDefault();
            if (Archive.OfHolder(named?.Text) is not { } holder)
            {
                return Archive.OfSource(work.SourcesOf(copy.Entity)[0], titles);
            }

            return sources.Find(source => source.IsCalled(holder.Name)) ?? holder;
        }

        var root = new PlacedEntity(work.Document.Root, null, work.Id);
        return
        [
            .. from copy in root.AndDescendants.Where(placed => IsCopy(placed.Entity))
               let archive = HolderOf(copy)
               group (archive, copy) by archive.Href into held
               select new HolderSummary(held.First().archive, [.. held.Select(one => one.copy)]),
        ];
    }

    private static bool IsCopy(Entity level) => level.Kind switch
    {
        EntityKind.Item => true,
        EntityKind.Work or EntityKind.Variant or EntityKind.Manifestation =>
            level.HolderNames().Any() && !level.AndDescendants().Exists(below => below.Kind is EntityKind.Item),
        _ => false,
    };

    private static string? FormatOf(PlacedEntity copy) =>
        copy.AndAbove.Select(level => Gists.FormatOf(level.Entity)).FirstOrDefault(format => format is not null);
}
