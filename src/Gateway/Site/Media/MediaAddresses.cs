using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Turns the address of a picture or a file in a record into one to hand out, as the settings are at this moment.</summary>
internal sealed class MediaAddresses
{
    public const string SettingKey = "Site:OutsideMedia";

    private readonly Settings settings;

    /// <exception cref="SettingException">The setting is wrong.</exception>
    public MediaAddresses(Settings settings)
    {
        this.settings = settings;
        _ = ShowsOutsideMedia;
    }

    public bool ShowsOutsideMedia => settings[SettingKey]?.ToUpperInvariant() switch
    {
        null or "ON" or "TRUE" => true,
        "OFF" or "FALSE" => false,
        _ => throw Settings.Wrong(SettingKey, $"must be on or off, not \"{settings[SettingKey]}\""),
    };

    /// <summary>The setting in its usual spelling.</summary>
    public string State => ShowsOutsideMedia ? "on" : "off";

    /// <summary>Null if the work has no still that may be shown.</summary>
    public string? Absolute(ListStill? still, string siteUrl) => Absolute(still?.Address, siteUrl) ?? Absolute(still?.Upload, siteUrl);

    /// <summary>Null if there is no address, or it is another host's and outside media are off.</summary>
    /// <param name="size">Counts only for an upload.</param>
    public string? Absolute(string? address, string siteUrl, FileSize size = FileSize.Small)
    {
        if (address is not null && FileLinks.IsAddress(address))
        {
            return siteUrl + FileLinks.Sized(address, size);
        }

        if (WebAddresses.Parse(address) is not { } url)
        {
            return null;
        }

        var isAllowed = ShowsOutsideMedia || IsOnSite(url, siteUrl);
        return isAllowed ? InAscii(url) : null;
    }

    /// <summary>The address as strict readers of URIs want it. .NET leaves a host's own letters and a path's brackets as typed.</summary>
    public static string InAscii(Uri url)
    {
        var host = url.HostNameType is UriHostNameType.Dns ? url.IdnHost : url.Host;
        var port = url.IsDefaultPort ? "" : $":{url.Port}";
        var rest = (url.PathAndQuery + url.Fragment).Replace("[", "%5B", StringComparison.Ordinal);
        return $"{url.Scheme}://{host}{port}{rest.Replace("]", "%5D", StringComparison.Ordinal)}";
    }

    /// <summary>Whether the address has the site's scheme, host and port.</summary>
    public static bool IsOnSite(Uri url, string siteUrl) =>
        $"{siteUrl}/".StartsWith($"{url.GetLeftPart(UriPartial.Authority)}/", StringComparison.OrdinalIgnoreCase);

    /// <summary>Browsers load nothing by http into a page that came by https. Most hosts of old addresses now answer both.</summary>
    public static Uri AsSecureAs(string siteUrl, Uri url)
    {
        if (url.Scheme is not "http" || url.IsLoopback || !siteUrl.StartsWith("https:", StringComparison.Ordinal))
        {
            return url;
        }

        return new UriBuilder(url) { Scheme = "https", Port = url.IsDefaultPort ? -1 : url.Port }.Uri;
    }
}
