using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Who this gateway says it is. The defaults are valid as they stand, and claim no real domain.</summary>
internal sealed partial class Identity
{
    private readonly string? siteUrl;

    public Identity(Settings settings, CatalogueStore store)
    {
        Name = settings["Name"] ?? "Filmgate";
        AdminEmail = settings["AdminEmail"] ?? "admin@filmgate.invalid";
        RepositoryIdentifier = settings["RepositoryIdentifier"] ?? $"g{store.CatalogueId}.filmgate.invalid";
        siteUrl = ConfiguredSiteUrl(settings);
        if (!Email().IsMatch(AdminEmail))
        {
            throw Settings.Wrong("AdminEmail", $"must be an e-mail address, not \"{AdminEmail}\"");
        }

        if (!Domain().IsMatch(RepositoryIdentifier))
        {
            throw Settings.Wrong(
                "RepositoryIdentifier", $"must be a domain name such as archive.example.org, not \"{RepositoryIdentifier}\"");
        }
    }

    public string Name { get; }

    public string AdminEmail { get; }

    /// <summary>
    /// The middle of every OAI identifier. The default differs for each catalogue, so that two gateways never take each other's records for
    /// their own.
    /// </summary>
    public string RepositoryIdentifier { get; }

    /// <summary>The site's root where no request may decide it, because what follows from it is kept for all.</summary>
    public string StandingSiteUrl => siteUrl ?? Settings.DefaultUrl;

    /// <summary>The BaseUrl setting as the site's root, with no final slash. It may be given with or without /oai.</summary>
    public static string? ConfiguredSiteUrl(Settings settings)
    {
        if (settings["BaseUrl"] is not { } text)
        {
            return null;
        }

        if (!Uri.TryCreate(text, UriKind.Absolute, out var url)
            || url is not { Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" })
        {
            throw Settings.Wrong("BaseUrl", $"must be a web address such as https://archive.example.org, not \"{text}\"");
        }

        var root = url.AbsoluteUri.TrimEnd('/');
        return url.AbsolutePath.TrimEnd('/').EndsWith("/oai", StringComparison.Ordinal) ? root[..^"/oai".Length] : root;
    }

    /// <summary>The site's root, with no final slash: the setting, else the address that the request was sent to.</summary>
    public string SiteUrl(HttpRequest request) =>
        siteUrl ?? $"{request.Scheme}://{request.Host.ToUriComponent()}{request.PathBase.ToUriComponent()}";

    [GeneratedRegex(@"^[^\s\p{C}]+@([^\s\p{C}.]+\.)+[^\s\p{C}.]+$")]
    private static partial Regex Email();

    [GeneratedRegex(@"^[a-zA-Z][a-zA-Z0-9\-]*(\.[a-zA-Z][a-zA-Z0-9\-]*)+$")]
    private static partial Regex Domain();
}
