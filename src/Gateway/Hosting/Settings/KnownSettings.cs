using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>Finds settings that nothing reads. A misspelt one would otherwise leave its default in force without a word.</summary>
internal static class KnownSettings
{
    /// <summary>What stands before a source's name in the key of the setting that gives its title.</summary>
    public const string SourceTitlePrefix = "Site:Sources:";

    /// <summary>What stands before a source's name, or a holder's, and one of the <see cref="ArchiveParts"/>.</summary>
    public const string ArchivePrefix = "Site:Archives:";

    /// <inheritdoc cref="ArchivePrefix"/>
    public const string HolderPrefix = "Site:Holders:";

    public static readonly string[] ArchiveParts = ["Description", "Viewing", "Address", "Website", "Email"];

    public static readonly string[] Keys =
    [
        "Database", "Connection", "Urls", "Name", "AdminEmail", "RepositoryIdentifier", "FormerIdentifiers", "BaseUrl", "PathBase",
        "Log:Level", "Log:Format", "Oai:PageSize", "Oai:CacheMegabytes",
        "Proxy:Trusted", "RateLimit:PerMinute", "RateLimit:SignInsPerMinute", "RateLimit:Exempt",
        "Site:Tagline", "Site:Logo", "Site:Colour", "Site:Color", "Site:OutsideMedia",
        "SecretKey", "PreviousSecretKey", "Oidc:Authority", "Oidc:ClientId", "Oidc:ClientSecret", "Oidc:Label", "Oidc:NameClaim",
        "Backup:Schedule", "Backup:Folder", "Backup:Keep",
        "Alerts:To", "Alerts:From", "Alerts:SmtpHost", "Alerts:SmtpPort", "Alerts:SmtpSecurity", "Alerts:SmtpUsername",
        "Alerts:SmtpPassword", "Alerts:Webhook", "Alerts:AfterFailures",
        "Harvest:MaxResponseMegabytes", "Harvest:MaxRecordMegabytes", "Harvest:MaxNesting", "Harvest:TimeoutSeconds", "Harvest:Retries",
        "Harvest:RetryMilliseconds", "Harvest:MaxWaitSeconds", "Harvest:OverlapSeconds",
    ];

    /// <summary>Variables that are not settings, those of the tests, and those that Kubernetes sets for a service named filmgate.</summary>
    private static readonly string[] OtherVariables = ["DATA", "PASSWORD", "TEST", "SERVICE", "PORT"];

    /// <summary>The keys under which a setting may be given, the usual one first.</summary>
    public static string[] Spellings(string key) => key is "Site:Colour" ? [key, "Site:Color"] : [key];

    /// <summary>Null unless the key sets a part of an archive's page.</summary>
    public static string? ArchivePartOf(string key)
    {
        if (!key.StartsWith(ArchivePrefix, StringComparison.OrdinalIgnoreCase)
            && !key.StartsWith(HolderPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return key.Split(':') is [_, _, _, .., var last]
            ? Array.Find(ArchiveParts, part => part.Equals(last, StringComparison.OrdinalIgnoreCase))
            : null;
    }

    /// <summary>Only warnings, because during an upgrade an older node may meet a newer one's settings.</summary>
    public static IEnumerable<string> Warnings(Settings settings) =>
        from given in settings.Given
        where !Keys.Any(key => given.Key.Equals(key, StringComparison.OrdinalIgnoreCase) || IsItemOf(key, given.Key))
        where !given.Key.StartsWith(SourceTitlePrefix, StringComparison.OrdinalIgnoreCase) && ArchivePartOf(given.Key) is null
        where !OtherVariables.Any(other => $"{given.Variable}_".StartsWith($"FILMGATE_{other}_", StringComparison.OrdinalIgnoreCase))
        let what = given.Variable ?? $"{given.Key} in {Settings.FileName}"
        let advice = Meant(given.Key) is { } meant ? $" Did you mean {Settings.Names(meant)}?" : ""
        select $"{what} is not a setting, and is ignored.{advice}";

    private static bool IsItemOf(string list, string key) =>
        key.StartsWith($"{list}:", StringComparison.OrdinalIgnoreCase) && int.TryParse(key.AsSpan(list.Length + 1), out _);

    /// <summary>The known key that is nearest, with or without its section.</summary>
    private static string? Meant(string given)
    {
        var nearest = Wording.Nearest(given, Keys.Concat(Keys.Select(WithoutSection)));
        return Array.Find(Keys, key => key == nearest || WithoutSection(key) == nearest);
    }

    private static string WithoutSection(string key) => key[(key.IndexOf(':') + 1)..];
}
