using System.Text;

namespace Filmgate.Harvester;

internal static class Excerpt
{
    /// <summary>The start of a partner's text, on one line and without the control characters that could steer a terminal.</summary>
    public static string Of(string text, int length = 200)
    {
        var excerpt = new StringBuilder();
        foreach (var rune in text.AsSpan().Trim().EnumerateRunes())
        {
            if (excerpt.Length >= length)
            {
                return excerpt.Append('…').ToString();
            }

            if (!Rune.IsControl(rune) && !Rune.IsWhiteSpace(rune))
            {
                excerpt.Append(rune.ToString());
            }
            else if (excerpt.Length > 0 && excerpt[^1] != ' ')
            {
                excerpt.Append(' ');
            }
        }

        return excerpt.ToString();
    }
}
