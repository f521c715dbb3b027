using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>An HTTP header that a partner wants. Its value is a secret, so this is no record, which would print it.</summary>
internal sealed class CustomHeader
{
    private const string NameSigns = "!#$%&'*+-.^_`|~";

    private static readonly string[] Reserved =
        ["Host", "Connection", "Transfer-Encoding", "Accept-Encoding", "Upgrade", "Expect", "Proxy-Authorization"];

    private CustomHeader(string name, string value)
    {
        Name = name;
        Value = value;
    }

    public string Name { get; }

    public string Value { get; }

    /// <summary>No message repeats the text, since the part before a misplaced colon may be the secret.</summary>
    /// <exception cref="FilmgateException">It is no header that can be sent.</exception>
    public static CustomHeader Parse(string line)
    {
        if (line.Split(':', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } value]
            || !name.All(sign => char.IsAsciiLetterOrDigit(sign) || NameSigns.Contains(sign, StringComparison.Ordinal)))
        {
            throw new FilmgateException("A header needs a name without spaces and a value, as in 'X-API-Key: 1234'.");
        }

        if (value.Any(sign => sign is < ' ' or > '~'))
        {
            throw new FilmgateException("A header's value cannot hold line breaks or letters outside ASCII.");
        }

        using var trial = new HttpRequestMessage();
        if (Reserved.Contains(name, StringComparer.OrdinalIgnoreCase) || !trial.Headers.TryAddWithoutValidation(name, value))
        {
            throw new FilmgateException($"The header {name} cannot be set: it belongs to the connection or the body of a request.");
        }

        return new CustomHeader(name, value);
    }

    public static List<CustomHeader> ParseAll(string? lines) => [.. lines?.Split('\n').Select(Parse) ?? []];

    /// <summary>As they are stored; null for none.</summary>
    public static string? Join(IEnumerable<string> lines)
    {
        var headers = lines.Where(line => !string.IsNullOrWhiteSpace(line)).Select(Parse).ToList();
        if (headers.Count == 0)
        {
            return null;
        }

        return string.Join('\n', headers.Select(header => $"{header.Name}: {header.Value}"));
    }
}
