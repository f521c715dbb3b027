namespace Filmgate.Crosswalks;

/// <summary>An element by its place and name, which its like siblings share.</summary>
internal readonly record struct ElementPlace(int Depth, string Name, string Namespace);

/// <summary>The elements of a file that are records of a format, though it has no such root.</summary>
internal sealed record LooseRoots(Crosswalk Format, HashSet<ElementPlace> Places);

/// <summary>
/// Dublin Core has no root element of its own, so people put it into any, and some do the same with other formats. Where a file has no
/// record of a known format, the root or its children count as records if they hold the format's title, and mostly its elements.
/// Deeper down or among other elements, a title is only borrowed.
/// </summary>
/// <param name="formats">Richest first.</param>
internal sealed class LooseRecords(IEnumerable<Crosswalk> formats)
{
    private readonly List<Crosswalk> loose = [.. formats.Where(format => format.Manifest.Loose.Count > 0)];
    private readonly ElementPlace[] open = new ElementPlace[2];
    private readonly Dictionary<(Crosswalk Format, ElementPlace Parent), Children> tallies = [];

    public ElementPlace Root => open[0];

    /// <summary>How many it has been shown.</summary>
    public long Elements { get; private set; }

    /// <summary>Takes note of an element that is no known record.</summary>
    public void Pass(ElementPlace element)
    {
        Elements++;
        if (element.Depth is 1 or 2)
        {
            loose.ForEach(format => Count(format, open[element.Depth - 1], element));
        }

        if (element.Depth < open.Length)
        {
            open[element.Depth] = element;
        }
    }

    /// <summary>A root whose children are records is not one itself, even if it has a title.</summary>
    public LooseRoots? Found()
    {
        foreach (var format in loose)
        {
            var places = tallies.Where(tally => tally.Key.Format == format && tally.Value.MakeRecord).Select(tally => tally.Key.Parent);
            if (places.GroupBy(place => place.Depth).MaxBy(level => level.Key) is { } deepest)
            {
                return new LooseRoots(format, [.. deepest]);
            }
        }

        return null;
    }

    private void Count(Crosswalk format, ElementPlace parent, ElementPlace child)
    {
        var marks = format.Manifest.Loose;
        var tally = tallies.GetValueOrDefault((format, parent));
        var isOwn = marks.Any(mark => mark.NamesNamespace(child.Namespace, format.Namespace));

        // A title that holds a title is a field of some other format.
        var isMark = isOwn && child.Name != parent.Name && marks.Any(mark => mark.LocalName == child.Name);
        tallies[(format, parent)] = new Children(tally.HasMark || isMark, tally.Own + (isOwn ? 1 : 0), tally.All + 1);
    }

    private readonly record struct Children(bool HasMark, long Own, long All)
    {
        public bool MakeRecord => HasMark && Own * 2 > All;
    }
}
