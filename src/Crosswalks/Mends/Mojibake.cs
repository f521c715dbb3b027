using System.Buffers;
using System.Globalization;
using System.Text;

namespace Filmgate.Crosswalks;

/// <summary>
/// UTF-8 that was once read as Windows-1252 or Latin-1, so that é stands as Ã©. Clean text can look so by chance, as the É’ of
/// "CAFÉ’S" does. Such a place is mended only where the whole text is garbled.
/// </summary>
internal static class Mojibake
{
    private const char FirstLead = '\u00C2';
    private const char LastLead = '\u00F4';

    /// <summary>What may follow the last letter of a word in clean text.</summary>
    private const string AfterWord = "\u00A0\u00AD’”‘“»«›‹…–—™®©°·•†‡¹²³´";

    private static readonly string UpperHalf = CodePagesEncodingProvider.Instance.GetEncoding(1252)!
        .GetString([.. Enumerable.Range(0x80, 0x20).Select(code => (byte)code)]);

    /// <param name="code">From 128 to 159.</param>
    public static char WindowsCharacter(byte code) => UpperHalf[code - 0x80];

    /// <summary>Takes off one layer.</summary>
    public static string Undo(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstLead, LastLead) || RunsIn(text) is not { } runs)
        {
            return text;
        }

        var sure = runs.FindAll(run => IsSure(text, run));
        if (sure.Count == 0)
        {
            return text;
        }

        var isAllGarbled = runs.TrueForAll(run => FitsItsPlace(text, run))
            && runs.Sum(run => run.Length) == text.Count(letter => !char.IsAscii(letter));
        var mended = new StringBuilder(text.Length);
        var done = 0;
        foreach (var run in isAllGarbled ? runs : sure)
        {
            mended.Append(text, done, run.Start - done).Append(run.Meant);
            done = run.Start + run.Length;
        }

        // A library's accents are often marks of their own, which could not be joined to their letters while they were garbled.
        return mended.Append(text, done, text.Length - done).ToString().Normalize();
    }

    /// <summary>The stretches whose characters, taken as bytes, are UTF-8. Null if there is none.</summary>
    private static List<Run>? RunsIn(string text)
    {
        List<Run>? runs = null;
        for (var at = 0; at < text.Length - 1; at++)
        {
            if (!TryDecode(text.AsSpan(at), out _))
            {
                continue;
            }

            var start = at;
            var meant = new StringBuilder();
            while (at < text.Length && TryDecode(text.AsSpan(at), out var rune))
            {
                meant.Append(rune.ToString());
                at += rune.Utf8SequenceLength;
            }

            runs ??= [];
            runs.Add(new Run(start, at - start, meant.ToString()));
        }

        return runs;
    }

    private static bool TryDecode(ReadOnlySpan<char> text, out Rune rune)
    {
        rune = default;
        if (text[0] is < FirstLead or > LastLead)
        {
            return false;
        }

        Span<byte> bytes = stackalloc byte[Math.Min(4, text.Length)];
        for (var i = 0; i < bytes.Length; i++)
        {
            bytes[i] = ByteOf(text[i]);
        }

        return Rune.DecodeFromUtf8(bytes, out rune, out _) is OperationStatus.Done
            && rune != Rune.ReplacementChar
            && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.OtherNotAssigned or UnicodeCategory.PrivateUse);
    }

    /// <summary>0 for a character that neither code page has.</summary>
    private static byte ByteOf(char letter)
    {
        if (letter <= byte.MaxValue)
        {
            return (byte)letter;
        }

        var place = UpperHalf.IndexOf(letter, StringComparison.Ordinal);
        return (byte)(place < 0 ? 0 : 0x80 + place);
    }

    /// <summary>An accent needs a letter before it.</summary>
    private static bool FitsItsPlace(string text, Run run) =>
        char.GetUnicodeCategory(run.Meant[0]) is not UnicodeCategory.NonSpacingMark
        || char.IsLetter(text.ElementAtOrDefault(run.Start - 1));

    private static bool IsSure(string text, Run run)
    {
        var first = Rune.GetRuneAt(run.Meant, 0);
        if (run.Length > first.Utf8SequenceLength || !first.IsBmp)
        {
            return true;
        }

        if (Rune.IsControl(first))
        {
            return false;
        }

        // Of three bytes: accented Latin letters, punctuation and symbols, ligatures, and the byte order mark.
        if (run.Length == 3)
        {
            return first.Value is (>= 0x1E00 and <= 0x1EFF) or (>= 0x2000 and <= 0x27FF) or (>= 0xFB00 and <= 0xFB06) or 0xFEFF;
        }

        var lead = text[run.Start];
        var second = text[run.Start + 1];
        var before = text.ElementAtOrDefault(run.Start - 1);
        var after = text.ElementAtOrDefault(run.Start + 2);
        if (lead > 'Å')
        {
            // Other garblings put a capital within a word too, so only accents and the few further letters in use are believed.
            var isAccent = first.Value is >= 0x300 and <= 0x32F;
            return char.IsLower(before) && (isAccent || "șțơư".Contains(run.Meant, StringComparison.Ordinal));
        }

        if (char.IsLower(before) || lead is 'Â')
        {
            return true;
        }

        // Ã, Ä and Å end words in capitals, such as IRMÃ and PÅ, and the last two are words by themselves.
        var goesOn = char.IsLetter(after) && second is not ('’' or '\u00A0' or '\u00AD' or '—');
        return goesOn || !AfterWord.Contains(second, StringComparison.Ordinal) || (lead is 'Ã' && !char.IsLetter(before));
    }

    private sealed record Run(int Start, int Length, string Meant);
}
