using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Tells HTML from the angle brackets of plain text, as in "a&lt;b", "&lt;untitled&gt;" or an address in brackets.</summary>
internal static partial class HtmlMarkup
{
    private static readonly FrozenSet<string> Elements = Names(
        "a abbr address article audio b big blockquote body br caption center cite code dd del div dl dt em embed figcaption figure font "
        + "h1 h2 h3 h4 h5 h6 head hr html i iframe img ins li link mark meta ol p pre q s script section small source span strike strong "
        + "style sub sup table tbody td tfoot th thead tr tt u ul video wbr");

    /// <summary>Those that are written without an end tag.</summary>
    private static readonly FrozenSet<string> Lone = Names("br hr p li");

    /// <summary>The text with every &lt; escaped that starts no tag. Null if it has no markup.</summary>
    public static string? Of(string text)
    {
        if (!text.Contains('<', StringComparison.Ordinal))
        {
            return null;
        }

        var tags = Tag().Matches(text).Where(tag => tag.Groups["name"].Success).ToList();
        var closed = tags.Where(IsEnd).Select(NameOf).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (!tags.Exists(tag => ProvesMarkup(tag, closed, text)))
        {
            return null;
        }

        bool IsMarkup(Match tag) => tag.ValueSpan.StartsWith("<!") || Elements.Contains(NameOf(tag)) || closed.Contains(NameOf(tag));
        return Tag().Replace(text, tag => IsMarkup(tag) ? tag.Value : $"&lt;{tag.Value[1..]}");
    }

    private static bool ProvesMarkup(Match tag, HashSet<string> closed, string text)
    {
        // Word and JATS put a prefix before the names of HTML.
        var name = NameOf(tag);
        if (!Elements.Contains(name[(name.IndexOf(':', StringComparison.Ordinal) + 1)..]))
        {
            return false;
        }

        if (IsEnd(tag))
        {
            return Lone.Contains(name) && !IsWordOfSentence(tag, text);
        }

        return closed.Contains(name) || Attribute().IsMatch(tag.ValueSpan) || (Lone.Contains(name) && !IsWordOfSentence(tag, text));
    }

    /// <summary>As in "the &lt;br&gt; tag".</summary>
    private static bool IsWordOfSentence(Match tag, string text) =>
        text.AsSpan(0, tag.Index) is [.., >= 'a' and <= 'z', ' ']
        && text.AsSpan(tag.Index + tag.Length) is [' ', >= 'a' and <= 'z', ..]
        && !tag.ValueSpan.EndsWith("/>");

    private static bool IsEnd(Match tag) => tag.ValueSpan.StartsWith("</");

    private static string NameOf(Match tag) => tag.Groups["name"].Value;

    private static FrozenSet<string> Names(string names) => names.Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"</?(?<name>[A-Za-z][A-Za-z0-9]*(?::[A-Za-z][\w-]*)?)(?:\s[^<>]*|/)?>|<!(?:--|\[|(?i:doctype))|<")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s(?:href|src|style|class)\s*=", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Attribute();
}
