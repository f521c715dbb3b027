using System.Text.RegularExpressions;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>What the site says of an archive, and how to reach it.</summary>
/// <param name="Viewing">Staff's own words on how to see a film.</param>
internal sealed partial record ArchiveDetails(string? Description, string? Viewing, string? Address, Uri? Website, string? Email)
{
    private const int LongestText = 4000;
    private const int LongestLine = 250;

    public bool HasContact => Address is not null || Website is not null || Email is not null;

    /// <summary>Only what staff have set.</summary>
    public static ArchiveDetails Of(Archive archive, Settings settings)
    {
        string? Part(string name) => settings[archive.SettingKey(name)];
        return new(
            Part(nameof(Description)),
            Part(nameof(Viewing)),
            Part(nameof(Address)),
            WebsiteFrom(Part(nameof(Website))),
            EmailFrom(Part(nameof(Email))));
    }

    /// <exception cref="SettingException">One in the file or in a variable is wrong.</exception>
    public static void Check(Settings settings)
    {
        foreach (var (key, _) in settings.Given)
        {
            if (KnownSettings.ArchivePartOf(key) is { } part && FaultIn(part, settings.WithoutConsole[key] ?? "") is { } fault)
            {
                throw Settings.Wrong(key, fault);
            }
        }
    }

    /// <returns>What the text must be, as the end of a sentence; null if it will do.</returns>
    public static string? FaultIn(string part, string text) => part switch
    {
        _ when text.Length == 0 => null,
        _ when text.Length > LongestText => $"must have at most {LongestText} characters, not {text.Length}",
        _ when !TypedText.Lines(text.Replace('\t', ' ')).All(TypedText.IsOneLine) => "must be plain text, without control characters",
        nameof(Description) or nameof(Viewing) or nameof(Address) => null,
        _ when text.Length > LongestLine || !TypedText.IsOneLine(text) => $"must be one line of at most {LongestLine} characters",
        nameof(Website) when WebsiteFrom(text) is null => "must be a web address such as https://archive.example.org, without a password",
        nameof(Email) when EmailFrom(text) is null => $"must be one e-mail address, not \"{text}\"",
        _ => null,
    };

    /// <summary>People leave out the scheme.</summary>
    public static Uri? WebsiteFrom(string? text)
    {
        var site = SafeMarkup.WebAddress(text) ?? SafeMarkup.WebAddress($"https://{text?.Trim()}");
        return site is not null && site.Host.Contains('.', StringComparison.Ordinal) ? site : null;
    }

    /// <summary>Null unless it is one address, with no sign that means something else in a mailto link.</summary>
    public static string? EmailFrom(string? text) =>
        EmailPattern().Match(text?.Trim() ?? "") is { Success: true } found ? found.Groups["address"].Value : null;

    [GeneratedRegex(@"\A(?:mailto:)?(?<address>[\w.+'-]+@(?:[\w-]+\.)+[\w-]+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex EmailPattern();
}
