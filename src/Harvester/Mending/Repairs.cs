namespace Filmgate.Harvester;

/// <summary>What had to be mended in a response or in one record of it.</summary>
[Flags]
public enum Repairs
{
    None = 0,
    Encoding = 1 << 0,
    InvalidUtf8 = 1 << 1,
    ControlCharacters = 1 << 2,
    SurrogatePairs = 1 << 3,
    BareAmpersands = 1 << 4,
    HtmlEntities = 1 << 5,
    StrayMarkup = 1 << 6,
    UndeclaredPrefixes = 1 << 7,
    ServerNotices = 1 << 8,
    Compression = 1 << 9,
    RecordLayout = 1 << 10,
}

public static class RepairNames
{
    private static readonly (Repairs Kind, string Name)[] Names =
    [
        (Repairs.Encoding, "response not in UTF-8, or mislabelled"),
        (Repairs.InvalidUtf8, "invalid UTF-8 read as Windows-1252"),
        (Repairs.ControlCharacters, "characters that XML forbids"),
        (Repairs.SurrogatePairs, "characters sent as two halves"),
        (Repairs.BareAmpersands, "bare ampersands"),
        (Repairs.HtmlEntities, "HTML entities"),
        (Repairs.StrayMarkup, "stray markup in text"),
        (Repairs.UndeclaredPrefixes, "undeclared namespace prefixes"),
        (Repairs.ServerNotices, "server notices around the document"),
        (Repairs.Compression, "compression not as announced"),
        (Repairs.RecordLayout, "length, layout or encoding of a record not as stated"),
    ];

    public static IEnumerable<string> Describe(this Repairs repairs) =>
        Names.Where(repair => (repairs & repair.Kind) != 0).Select(repair => repair.Name);
}
