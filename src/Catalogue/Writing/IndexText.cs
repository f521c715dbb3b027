using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace Filmgate.Catalogue;

internal static class IndexText
{
    /// <summary>The text, or if an index could not hold it, its start and a hash of the whole.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Of(string? text, int maxLength = EntityRow.MaxKeyLength)
    {
        if (text is null || text.Length <= maxLength)
        {
            return text;
        }

        var ending = string.Create(CultureInfo.InvariantCulture, $"…{XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text)):x16}");
        var cut = maxLength - ending.Length;
        if (char.IsLowSurrogate(text[cut]))
        {
            cut--;
        }

        return text[..cut] + ending;
    }
}
