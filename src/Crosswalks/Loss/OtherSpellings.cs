using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Finds a value in the output where formats differ only in how they put it together.</summary>
internal sealed partial class OtherSpellings
{
    private readonly Dictionary<string, string> written = new(StringComparer.OrdinalIgnoreCase);

    public OtherSpellings(IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            written.TryAdd(WithoutSpaces(text), text);
            foreach (Capture piece in Compound().Match(text).Groups["piece"].Captures)
            {
                written.TryAdd(piece.Value, text);
            }
        }
    }

    /// <summary>"Film editor" for FilmEditor, 1280x720 for 720, and an authority's address for its number.</summary>
    public string? Of(string text) => written.GetValueOrDefault(WithoutSpaces(text));

    private static string WithoutSpaces(string text) => text.Replace(" ", "", StringComparison.Ordinal);

    [GeneratedRegex(@"^(?<piece>[0-9]{2,})[x:](?<piece>[0-9]+)$|^https?://\S+/(?<piece>(?=[^/]*[0-9])[^/\s]{5,})$")]
    private static partial Regex Compound();
}
