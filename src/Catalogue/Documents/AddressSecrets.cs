using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Filmgate.Catalogue;

/// <summary>
/// Decides which parts of a partner's address may be a key or a password. No list of the names that keys go by could be complete, so
/// every argument is taken for one unless it is known to be harmless. It works on text, since a provenance chain may hold anything.
/// </summary>
internal static partial class AddressSecrets
{
    public const string Mask = "***";

    private static readonly FrozenSet<string> OaiArguments =
        FrozenSet.Create("verb", "metadataPrefix", "set", "from", "until", "resumptionToken", "identifier");

    // What content management systems choose a page or a repository by.
    private static readonly FrozenSet<string> RoutingArguments = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "page", "option", "view", "action", "task", "module", "service", "format", "lang", "repo", "repository", "collection");

    /// <summary>For the public: the address without them.</summary>
    public static string Removed(string address) => Rewrite(address, _ => null);

    /// <summary>For staff and logs: the text with a mask over those of every address in it.</summary>
    public static string Masked(string text) => Address().Replace(text, found => Rewrite(found.Value, MaskedArgument));

    public static bool AreIn(string address) => Removed(address) != address;

    /// <summary>The keys themselves, to be looked for in what a partner says back.</summary>
    public static IEnumerable<string> Of(Uri address)
    {
        var arguments = ArgumentsOf(address.Query.TrimStart('?')).Where(argument => !IsHarmless(argument));
        var values = arguments.Select(argument => argument.Split('=', 2)[^1]);
        var keys = values.Concat(Token().Matches(address.AbsolutePath).Select(found => found.Value));
        return keys.SelectMany(key => new[] { key, Uri.UnescapeDataString(key) });
    }

    /// <param name="replace">What stands for a secret argument; null for nothing.</param>
    private static string Rewrite(string address, Func<string, string?> replace)
    {
        var parts = UserAndPassword().Replace(address, "").Split('#')[0].Split('?', 2);
        var path = Token().Replace(PathArgument().Replace(parts[0], ""), Mask);
        if (parts is not [_, { Length: > 0 } query])
        {
            return parts.Length == 1 ? path : $"{path}?";
        }

        var kept = ArgumentsOf(query).Select(argument => IsHarmless(argument) ? argument : replace(argument)).OfType<string>().ToList();
        return kept.Count == 0 ? path : $"{path}?{string.Join('&', kept)}";
    }

    private static string[] ArgumentsOf(string query) => query.Split('&', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsHarmless(string argument) => argument.Split('=', 2) is [var name, var value]
        && !value.Contains('=', StringComparison.Ordinal)
        && (OaiArguments.Contains(name) || (RoutingArguments.Contains(name) && PlainValue().IsMatch(value)));

    // An argument without a value may itself be the key.
    private static string MaskedArgument(string argument) =>
        argument.TrimEnd('=').Split('=', 2) is [var name, _] ? $"{name}={Mask}" : Mask;

    [GeneratedRegex("""https?://[^\s"<>]+(?<![.,:;)])""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Address();

    // A password that was pasted unescaped may hold any sign. What follows a colon is one unless it is a port or starts the path.
    [GeneratedRegex(@"(?<=^|^\w+://)(?:[^/?#:\[]*:(?!//|[0-9]+(?:[/?#]|$)).*|[^/?#]*)@")]
    private static partial Regex UserAndPassword();

    [GeneratedRegex(";[^/]*")]
    private static partial Regex PathArgument();

    // A step of the path with twenty letters and digits in a row, or a UUID, as where the key is part of the path.
    [GeneratedRegex(
        @"(?<=[^/]/)(?=[^/]*[0-9])[^/]*(?:[A-Za-z0-9]{20}|[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12})[^/]*")]
    private static partial Regex Token();

    [GeneratedRegex(@"^[\w./-]{0,19}$")]
    private static partial Regex PlainValue();
}
