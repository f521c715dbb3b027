using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What ranking and year ranges need to know of every work, in one number.</summary>
/// <param name="From">0 if the work has no year.</param>
internal readonly record struct SortValues(short From, short To, byte Members, byte TitleLength)
{
    /// <summary>
    /// Orders hits that match equally well: more records first, then shorter titles, of which the query is a larger part.
    /// </summary>
    public int TieBreak => (Members << 8) + byte.MaxValue - TitleLength;

    public YearSpan? Years => From == 0 ? null : new YearSpan(From, To);

    public static SortValues Unpack(long packed) => new((short)(packed >> 32), (short)(packed >> 16), (byte)(packed >> 8), (byte)packed);

    public long Pack() => ((long)From << 32) | ((long)To << 16) | ((long)Members << 8) | TitleLength;
}
