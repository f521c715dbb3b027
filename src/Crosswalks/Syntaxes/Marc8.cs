using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>
/// Decodes MARC-8. Two character sets are in force at a time, one for the bytes below 128 and one for those above, and an escape
/// sequence changes either. An accent comes before its letter, and a character that no set has is written as &amp;#x0E01;.
/// </summary>
internal ref partial struct Marc8
{
    public const byte Escape = 0x1B;

    private const char BasicLatin = 'B';
    private const char ExtendedLatin = 'E';
    private const char EastAsian = '1';

    private readonly StringBuilder text = new();
    private readonly StringBuilder accents = new();
    private ReadOnlySpan<byte> rest;
    private char lowSet = BasicLatin;
    private char highSet = ExtendedLatin;

    private Marc8(ReadOnlySpan<byte> bytes) => rest = bytes;

    /// <summary>One subfield, at whose start the two Latin sets are in force. A byte that means nothing gives U+FFFD.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => new Marc8(bytes).ReadAll();

    private string ReadAll()
    {
        while (!rest.IsEmpty)
        {
            if (rest[0] == Escape)
            {
                ReadEscape();
            }
            else if (!TryReadReference())
            {
                ReadCharacter();
            }
        }

        return text.Append(accents).ToString();
    }

    private void ReadEscape()
    {
        var sequence = EscapeSequence().Match(Ahead());
        rest = rest[Math.Max(1, sequence.Length)..];
        if (!sequence.Success)
        {
            return;
        }

        var set = sequence.Groups["set"].Value[0];
        if (sequence.Groups["high"].Success)
        {
            highSet = set;
            return;
        }

        lowSet = set == 's' ? BasicLatin : set;
    }

    private bool TryReadReference()
    {
        if (rest[0] != '&' || lowSet != BasicLatin || Reference().Match(Ahead()) is not { Success: true } reference)
        {
            return false;
        }

        var code = int.Parse(reference.Groups["code"].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        if (!Rune.TryCreate(code, out var letter))
        {
            return false;
        }

        rest = rest[reference.Length..];
        AddLetter(letter.ToString());
        return true;
    }

    private void ReadCharacter()
    {
        var first = rest[0];
        var set = first < 0x80 ? lowSet : highSet;
        if (first <= ' ' || (first < 0x80 && set == BasicLatin))
        {
            rest = rest[1..];
            AddLetter(((char)first).ToString());
            return;
        }

        // The four control characters above 127 are the same whichever set is in force.
        if (first is >= 0x80 and < 0xA0)
        {
            set = ExtendedLatin;
        }

        var length = set == EastAsian ? Math.Min(3, rest.Length) : 1;
        var character = Marc8Sets.Find(set, rest[..length]);
        rest = rest[length..];
        if (character.IsAccent)
        {
            accents.Append(character.Text);
            return;
        }

        AddLetter(character.Text);
    }

    private readonly void AddLetter(string letter)
    {
        text.Append(letter).Append(accents);
        accents.Clear();
    }

    private readonly string Ahead() => Encoding.Latin1.GetString(rest[..Math.Min(rest.Length, 12)]);

    // Greek symbols, subscripts, superscripts and the way back have short forms, and $ announces three bytes to a character.
    [GeneratedRegex(@"^\x1B((?<set>[gbps])|(\$?([(,]|(?<high>[)-]))|\$)!?(?<set>[0-~]))")]
    private static partial Regex EscapeSequence();

    // One library system writes %x before the semicolon.
    [GeneratedRegex("^&#[xX](?<code>[0-9A-Fa-f]{1,6})(%x)?;")]
    private static partial Regex Reference();
}
