using System.Globalization;
using System.Text;

namespace Filmgate.Search;

/// <summary>Walks through the words of a text without allocating, since indexing does this to every word of every record.</summary>
internal struct WordScanner(string text)
{
    private string? folded;

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>Only an apostrophe, hyphen or dot parts the word from the one before, as in O'Brien or E.T.</summary>
    public bool IsAttached { get; private set; }

    /// <summary>The word is one character of a script that is written without spaces.</summary>
    public bool IsUnspaced { get; private set; }

    public readonly bool IsAscii => folded is null;

    public static bool IsWordCharacter(Rune rune) => Rune.GetUnicodeCategory(rune) <= UnicodeCategory.OtherNumber && rune.Value != 'ʼ';

    public bool MoveNext()
    {
        for (var at = End; at < text.Length;)
        {
            var start = at;
            var first = RuneAt(at);
            at += first.Utf16SequenceLength;
            if (first.Value == '&')
            {
                folded = "and";
                IsAttached = false;
                MoveTo(start, at, isUnspaced: false);
                return true;
            }

            if (!IsWordCharacter(first))
            {
                continue;
            }

            var unspaced = !first.IsAscii && HasNoSpaces(first);
            at = EndOfWord(at, unspaced);
            var word = text.AsSpan(start, at - start);
            folded = Ascii.IsValid(word) ? null : Words.Cut(Folding.Fold(word));
            if (folded is not "")
            {
                IsAttached = !unspaced && !IsUnspaced && End > 0 && End == start - 1 && Joins(text[End]);
                MoveTo(start, at, unspaced);
                return true;
            }
        }

        return false;
    }

    /// <summary>Writes the folded word into a buffer of <see cref="Words.LongestTerm"/> characters, and gives its length.</summary>
    public readonly int Fold(Span<char> buffer)
    {
        if (folded is not null)
        {
            folded.CopyTo(buffer);
            return folded.Length;
        }

        Ascii.ToLower(text.AsSpan(Start, Math.Min(End - Start, Words.LongestTerm)), buffer, out var length);
        return length;
    }

    /// <summary>
    /// The word run together with those attached to it: "spiderman". Null if there are none, or if it is attached itself.
    /// </summary>
    public readonly string? Compound()
    {
        if (IsAttached || End + 1 >= text.Length || !Joins(text[End]))
        {
            return null;
        }

        Span<char> buffer = stackalloc char[2 * Words.LongestTerm];
        var ahead = this;
        var own = Fold(buffer);
        var length = own;
        while (length < Words.LongestTerm && ahead.MoveNext() && ahead.IsAttached)
        {
            length += ahead.Fold(buffer[length..]);
        }

        return length == own ? null : Words.Cut(new string(buffer[..length]));
    }

    private static bool Joins(char between) => between is '\'' or '’' or 'ʼ' or '`' or '´' or '-' or '‐' or '‑' or '.' or '*' or '·';

    // Marks, soft hyphens, joiners, and the vowels and finals of decomposed Hangul.
    private static bool Continues(Rune rune) =>
        rune.Value is 0xAD or 0x200C or 0x200D or (>= 0x1160 and <= 0x11FF)
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    // Thai, Lao, Myanmar, Khmer, Hangul, kana and Han. Each character is a word, and a run of them is searched as a phrase.
    private static bool HasNoSpaces(Rune rune) => rune.Value
        is (>= 0x0E00 and <= 0x0EFF) or (>= 0x1000 and <= 0x109F) or (>= 0x1100 and <= 0x11FF) or (>= 0x1780 and <= 0x17FF)
        or (>= 0x2E80 and <= 0x9FFF) or (>= 0xAC00 and <= 0xD7FF) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF66 and <= 0xFFDC)
        or (>= 0x20000 and <= 0x3FFFF);

    private void MoveTo(int start, int end, bool isUnspaced)
    {
        Start = start;
        End = end;
        IsUnspaced = isUnspaced;
    }

    private readonly int EndOfWord(int at, bool unspaced)
    {
        while (at < text.Length)
        {
            if (!unspaced && char.IsAsciiLetterOrDigit(text[at]))
            {
                at++;
                continue;
            }

            var rune = RuneAt(at);
            if (rune.IsAscii || !(Continues(rune) || (!unspaced && IsWordCharacter(rune) && !HasNoSpaces(rune))))
            {
                break;
            }

            at += rune.Utf16SequenceLength;
        }

        return at;
    }

    private readonly Rune RuneAt(int at) => Rune.TryGetRuneAt(text, at, out var rune) ? rune : Rune.ReplacementChar;
}
