using System.Buffers;

namespace Filmgate.Crosswalks;

/// <summary>The stretches of a phrase between its commas, colons and brackets.</summary>
internal static class Clauses
{
    private static readonly SearchValues<char> Ends = SearchValues.Create(",;:()[]|\n");

    public static int StartAround(string text, int at) => text.AsSpan(0, at).LastIndexOfAny(Ends) + 1;

    public static int EndAround(string text, int at) => text.AsSpan(at).IndexOfAny(Ends) is >= 0 and var end ? at + end : text.Length;

    /// <summary>Whether every letter of a term's clause is within one of the known stretches.</summary>
    public static bool IsAllKnown(string text, TermPlace term, List<(int Start, int End)> known)
    {
        var start = StartAround(text, term.Start);
        return Enumerable.Range(start, EndAround(text, term.End) - start)
            .All(at => !char.IsLetter(text[at]) || known.Exists(span => span.Start <= at && at < span.End));
    }
}
