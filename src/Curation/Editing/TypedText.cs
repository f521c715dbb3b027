using System.Text;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>For short texts that staff type, and that go on into files of their own, headers and XML.</summary>
internal static class TypedText
{
    public static bool IsOneLine(string text) => text.EnumerateRunes().All(letter =>
        !Rune.IsControl(letter) && letter.Value is not (0x2028 or 0x2029 or 0xFFFD or 0xFFFE or 0xFFFF));

    /// <summary>The lines of a box that are not blank.</summary>
    public static string[] Lines(string? text) =>
        (text ?? "").Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A name's words in lower case, without accents, joined by hyphens.</summary>
    public static string Slug(string name) => Vocabulary.Fold(name).Replace(' ', '-');

    /// <exception cref="FieldException">It is too long, or not one line.</exception>
    public static void Check(string text, int longest, string field)
    {
        if (text.Length > longest || !IsOneLine(text))
        {
            throw new FieldException(field, $"{Wording.Quote(text)} must be plain text on one line, of at most {longest} characters.");
        }
    }
}
