using System.Text;

namespace Filmgate.Catalogue;

/// <summary>The addresses in records that a browser may be sent to.</summary>
internal static class WebAddresses
{
    /// <summary>Null unless the text is one whole http or https address without a user name.</summary>
    public static Uri? Parse(string? text)
    {
        var address = text?.Trim() ?? "";
        if (address.Any(char.IsControl) || !address.Contains("://", StringComparison.Ordinal))
        {
            return null;
        }

        if (!Uri.TryCreate(address, UriKind.Absolute, out var url) || url is not { Scheme: "http" or "https", UserInfo: "" })
        {
            return null;
        }

        return HasAsciiHost(url) ? url : null;
    }

    /// <summary>How the name of the file ends, in lower case and with its dot; empty if the address names no file.</summary>
    public static string EndingOf(Uri url) => Path.GetExtension(url.AbsolutePath.Split(';')[0]).ToLowerInvariant();

    /// <summary>Uri takes some names that no host can have, and refuses them only when asked for their ASCII form.</summary>
    private static bool HasAsciiHost(Uri url)
    {
        try
        {
            return Ascii.IsValid(url.IdnHost);
        }
        catch (UriFormatException)
        {
            return false;
        }
    }
}
