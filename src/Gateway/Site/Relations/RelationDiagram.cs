using System.Globalization;

namespace Filmgate.Gateway;

/// <param name="Label">The relation's name, as it reads from the subject; null on the subject's own box.</param>
/// <param name="Edge">SVG path data for the arrow that leads to it.</param>
internal sealed record DiagramBox(int X, int Y, int Width, string? Label, List<string> Lines, string Title, string? Href, string? Edge);

/// <summary>A page's subject and its neighbours as boxes and arrows. It is laid out here, so that it needs no script.</summary>
internal sealed record RelationDiagram(string Shape, int Width, int Height, List<DiagramBox> Boxes)
{
    public const int BoxHeight = 76;

    private const int MostBoxes = 10;
    private const int Padding = 28;
    private const int Pitch = BoxHeight + 14;

    /// <summary>One drawing for wide screens and one for narrow; none where nothing related is in the catalogue.</summary>
    public static RelationDiagram[] Of(Connections connections)
    {
        var neighbours = connections.Outward.Where(connections.LeadsAway)
            .GroupBy(connection => connection.Other!.Owner.Href)
            .Take(MostBoxes)
            .Select(same => new Neighbour(string.Join(" · ", same.Select(one => one.Label).Distinct()), same.First().Other!.Owner))
            .ToList();
        if (neighbours.Count == 0)
        {
            return [];
        }

        return [Wide(connections.Subject, neighbours), Narrow(connections.Subject, neighbours)];
    }

    /// <summary>A few neighbours stand to the right of the subject, more of them on both sides.</summary>
    private static RelationDiagram Wide(PlacedEntity subject, List<Neighbour> neighbours)
    {
        const int Width = 760;
        var columns = neighbours.Chunk(neighbours.Count <= 3 ? 3 : (neighbours.Count + 1) / 2).ToList();
        var boxWidth = columns.Count == 1 ? 300 : 216;
        var left = columns.Count == 1 ? 0 : (Width - boxWidth) / 2;
        var height = (columns[0].Length * Pitch) - (Pitch - BoxHeight);
        var middle = height / 2;

        // The way is 1 for an arrow to the right, -1 for one to the left.
        IEnumerable<DiagramBox> Column(Neighbour[] column, int x, int from, int to, int way) => column.Select((neighbour, row) =>
        {
            var y = ((columns[0].Length - column.Length) * Pitch / 2) + (row * Pitch);
            var bend = (from + to) / 2;
            var end = y + (BoxHeight / 2);
            var curve = $"M{from} {middle}C{bend} {middle} {bend - (way * 8)} {end} {to - (way * 8)} {end}";
            return neighbour.At(x, y, boxWidth, curve + Arrow(to, end, way));
        });
        return new("wide", Width, height,
        [
            Centre(subject, left, middle - (BoxHeight / 2), boxWidth),
            .. Column(columns[0], x: Width - boxWidth, from: left + boxWidth, to: Width - boxWidth - 2, way: 1),
            .. Column(columns.ElementAtOrDefault(1) ?? [], x: 0, from: left, to: boxWidth + 2, way: -1),
        ]);
    }

    /// <summary>The neighbours hang from a stem below the subject.</summary>
    private static RelationDiagram Narrow(PlacedEntity subject, List<Neighbour> neighbours)
    {
        const int Width = 328;
        var boxes = neighbours.Select((neighbour, row) =>
        {
            var end = ((row + 1) * Pitch) + (BoxHeight / 2);
            return neighbour.At(48, (row + 1) * Pitch, Width - 48, $"M20 {BoxHeight}V{end - 14}Q20 {end} 34 {end}{Arrow(46, end, 1)}");
        });
        return new("narrow", Width, (neighbours.Count * Pitch) + BoxHeight, [Centre(subject, 0, 0, Width), .. boxes]);
    }

    private static string Arrow(int x, int y, int way) => $"H{x}M{x - (way * 6)} {y - 5}L{x} {y}L{x - (way * 6)} {y + 5}";

    /// <summary>Its name is set in bold, which is wider.</summary>
    private static DiagramBox Centre(PlacedEntity subject, int x, int y, int width) =>
        new(x, y, width, null, Wrap(subject.Name, width * 7 / 8, 3), subject.Name, null, null);

    /// <summary>SVG does not wrap text, so lines are broken by an estimate of their width.</summary>
    private static List<string> Wrap(string text, int boxWidth, int mostLines)
    {
        var lines = new List<string>();
        var line = "";
        var letters = StringInfo.GetTextElementEnumerator(Phrases.Shorten(text, 200));
        while (letters.MoveNext())
        {
            var letter = letters.GetTextElement();
            if (WidthOf(line + letter) > boxWidth - Padding)
            {
                if (lines.Count == mostLines - 1)
                {
                    return [.. lines, line.TrimEnd() + "…"];
                }

                var space = line.LastIndexOf(' ');
                var cut = letter != " " && space > 0 ? space : line.Length;
                lines.Add(line[..cut]);
                line = line[cut..];
            }

            line = (line + letter).TrimStart();
        }

        return [.. lines, line];
    }

    private static int WidthOf(string text) => text.Sum(letter => letter switch
    {
        >= '\u2e80' => 15,
        _ when " .,:;'iljtf()[]".Contains(letter) => 5,
        _ when char.IsUpper(letter) || letter is 'm' or 'w' => 11,
        _ => 8,
    });

    private sealed record Neighbour(string Label, PlacedEntity Other)
    {
        public DiagramBox At(int x, int y, int width, string edge) =>
            new(x, y, width, Wrap(Label, width, 1)[0], Wrap(Other.Name, width, 2), Other.Name, Other.Href, edge);
    }
}
