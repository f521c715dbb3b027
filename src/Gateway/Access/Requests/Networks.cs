using System.Net;

namespace Filmgate.Gateway;

internal static class Networks
{
    /// <summary>A setting that lists addresses and ranges, such as 127.0.0.1 or 10.0.0.0/8.</summary>
    public static IPNetwork[] Of(Settings settings, string key) => Array.ConvertAll(settings.List(key), text => Parse(key, text));

    private static IPNetwork Parse(string key, string text)
    {
        if (IPNetwork.TryParse(text, out var range))
        {
            return range;
        }

        if (IPAddress.TryParse(text, out var address))
        {
            return new IPNetwork(address, address.GetAddressBytes().Length * 8);
        }

        throw Settings.Wrong(key, $"must list addresses or ranges such as 127.0.0.1 or 10.0.0.0/8, not \"{text}\"");
    }
}
