using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Who this gateway says it is, at this moment. The defaults are valid as they stand, and claim no real domain.</summary>
internal sealed partial class Identity
{
    private readonly Settings settings;
    private readonly CatalogueStore store;

    /// <exception cref="SettingException">A setting is wrong.</exception>
    public Identity(Settings settings, CatalogueStore store)
    {
        this.settings = settings;
        this.store = store;
        _ = ConfiguredSiteUrl(settings);
        if (!Email().IsMatch(AdminEmail))
        {
            throw Settings.Wrong("AdminEmail", $"must be an e-mail address, not \"{AdminEmail}\"");
        }

        if (!Domain().IsMatch(RepositoryIdentifier))
        {
            throw Settings.Wrong(
                "RepositoryIdentifier", $"must be a domain name such as archive.example.org, not \"{RepositoryIdentifier}\"");
        }

        if (Array.Find(FormerIdentifiers, former => !Domain().IsMatch(former)) is { } wrong)
        {
            throw Settings.Wrong("FormerIdentifiers", $"must be domain names with commas between them, not \"{wrong}\"");
        }
    }

    public string Name => settings["Name"] ?? "Filmgate";

    public string AdminEmail => settings["AdminEmail"] ?? "admin@filmgate.invalid";

    /// <summary>
    /// The middle of every OAI identifier. The default differs for each catalogue, so that two gateways never take each other's records for
    /// their own.
    /// </summary>
    public string RepositoryIdentifier => settings["RepositoryIdentifier"] ?? $"g{store.CatalogueId}.filmgate.invalid";

    /// <summary>Those under which partners may still hold this gateway's records.</summary>
    public string[] FormerIdentifiers => settings.List("FormerIdentifiers");

    /// <summary>The site's root where no request may decide it, because what follows from it is kept for all.</summary>
    public string StandingSiteUrl => ConfiguredSiteUrl(settings) ?? Settings.DefaultUrl;

    /// <summary>Null once Identify gives both the archive's name and someone to write to.</summary>
    public string? Warning => (settings["Name"], settings["AdminEmail"]) switch
    {
        (null, null) => "Partners who harvest you are told neither the archive's name nor whom to write to.",
        (null, _) => "Partners who harvest you are not told the archive's name.",
        (_, null) => "Partners who harvest you are not told whom to write to.",
        _ => null,
    };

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
        ConfiguredSiteUrl(settings) ?? $"{request.Scheme}://{request.Host.ToUriComponent()}{request.PathBase.ToUriComponent()}";

    [GeneratedRegex(@"^[^\s\p{C}]+@([^\s\p{C}.]+\.)+[^\s\p{C}.]+$")]
    private static partial Regex Email();

    [GeneratedRegex(@"^[a-zA-Z][a-zA-Z0-9\-]*(\.[a-zA-Z][a-zA-Z0-9\-]*)+$")]
    private static partial Regex Domain();
}
