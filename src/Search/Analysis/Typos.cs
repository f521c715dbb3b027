namespace Filmgate.Search;

/// <summary>Counts typing slips: a letter added, dropped, replaced, or swapped with its neighbour.</summary>
internal static class Typos
{
    /// <summary>Stands for a letter that was lost to a wrong encoding. It equals any letter.</summary>
    public const char LostLetter = '?';

    /// <summary>The number of slips between two texts, or more than <paramref name="most"/>.</summary>
    public static int Between(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int most)
    {
        while (!a.IsEmpty && !b.IsEmpty && (a[0] == b[0] || a[0] == LostLetter || b[0] == LostLetter))
        {
            a = a[1..];
            b = b[1..];
        }

        if (a.IsEmpty || b.IsEmpty)
        {
            return a.Length + b.Length;
        }

        if (most == 0 || Math.Abs(a.Length - b.Length) > most)
        {
            return most + 1;
        }

        var replaced = Between(a[1..], b[1..], most - 1);
        var addedOrDropped = Math.Min(Between(a[1..], b, most - 1), Between(a, b[1..], most - 1));
        var rest = Math.Min(replaced, addedOrDropped);
        if (a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0])
        {
            rest = Math.Min(rest, Between(a[2..], b[2..], most - 1));
        }

        return 1 + rest;
    }

    public static bool Alike(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int most = 0) => Between(a, b, most) <= most;
}
