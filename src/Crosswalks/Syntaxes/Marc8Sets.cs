using System.Globalization;

namespace Filmgate.Crosswalks;

/// <param name="Text">Empty for the second half of an accent that spans two letters, which Unicode writes as one.</param>
internal sealed record Marc8Character(string Text, bool IsAccent);

/// <summary>The character sets of MARC-8, from marc21/marc8.tsv.</summary>
internal static class Marc8Sets
{
    // A set means the same below 128 and above.
    private const int SevenBits = 0x7F7F7F;

    private static readonly Marc8Character Unknown = new("\uFFFD", IsAccent: false);
    private static readonly Lazy<Dictionary<(char Set, int Code), Marc8Character>> Characters = new(Load);

    /// <param name="set">The last byte of the escape sequence that chooses it.</param>
    public static Marc8Character Find(char set, ReadOnlySpan<byte> bytes)
    {
        var code = 0;
        foreach (var unit in bytes)
        {
            code = (code << 8) | unit;
        }

        return Characters.Value.GetValueOrDefault((set, code & SevenBits), Unknown);
    }

    private static Dictionary<(char Set, int Code), Marc8Character> Load()
    {
        var characters = new Dictionary<(char Set, int Code), Marc8Character>();
        var lines = CrosswalkFile.BuiltIn("marc21/marc8.tsv")!.Text().Split('\n', StringSplitOptions.TrimEntries);
        foreach (var cells in lines.Where(line => line is [not '#', ..]).Select(line => line.Split('\t')))
        {
            var first = Hex(cells[1]) & SevenBits;
            foreach (var (index, entry) in cells[2].Split(' ').Index())
            {
                var point = entry.TrimStart('+');
                var text = point.Length == 0 ? "" : char.ConvertFromUtf32(Hex(point));
                characters[(cells[0][0], first + index)] = new Marc8Character(text, IsAccent: entry[0] == '+');
            }
        }

        return characters;
    }

    private static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
}
