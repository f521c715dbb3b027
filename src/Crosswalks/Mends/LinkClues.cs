using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Tells from its address where a link leads, by the vocabulary link-clues. Nothing is fetched.</summary>
internal sealed class LinkClues
{
    public const string Video = "video";
    public const string Stream = "stream";
    public const string Audio = "audio";
    public const string Still = "still";
    public const string Page = "page";
    public const string Extract = "extract";

    /// <summary>A download whose address does not say what it is.</summary>
    public const string Download = "download";

    private readonly ValueParser values;
    private readonly Lazy<Dictionary<string, string>> byEnding;
    private readonly Lazy<Term[]> byPart;

    public LinkClues(ValueParser values)
    {
        this.values = values;
        IEnumerable<Term> Clues(bool endings) => values.Vocabularies.Get("link-clues").Terms.Where(clue => IsEnding(clue) == endings);

        byEnding = new(() => Clues(endings: true).DistinctBy(clue => clue.Code, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(clue => clue.Code, clue => clue.Label, StringComparer.OrdinalIgnoreCase));
        byPart = new(() => [.. Clues(endings: false).SelectMany(WithEachDigit)]);
    }

    public static bool IsPlayable(string? kind) => kind is Video or Stream or Audio;

    public static bool IsMedia(string? kind) => IsPlayable(kind) || kind is Still;

    /// <summary>The kind that a media type such as video/mp4 stands for.</summary>
    public static string? KindOfMediaType(string text) => text.Split('/') switch
    {
        ["video", _] => Video,
        ["audio", _] => Audio,
        ["image", _] => Still,
        _ => null,
    };

    /// <summary>Null where the address does not tell, and for what plays only within the source's own network.</summary>
    public string? KindOf(string address)
    {
        var kind = ByClues(address);
        return IsPlayable(kind) && IsInner(address) ? null : kind;
    }

    /// <summary>The code in link-types of a kind, or of a source's own word for one.</summary>
    public string? CodeOf(string? type) => type is null ? null : values.Vocabularies.TypesOf(Field.Link)!.Find(type)?.Code;

    /// <summary>A video that is mentioned beside a word such as "trailer" may not be the work.</summary>
    public bool SpeaksOfExtract(string prose) =>
        values.Vocabularies.TypesOf(Field.Link)!.Mentions(WebLinks.Without(prose)).Any(term => term.Code is Extract);

    private static bool IsEnding(Term clue) => clue.Code.StartsWith('.') && clue.Code.Skip(1).All(char.IsLetterOrDigit);

    private static IEnumerable<Term> WithEachDigit(Term clue)
    {
        var part = clue.Code.ToLowerInvariant();
        return part.EndsWith('#') ? "123456789".Select(digit => clue with { Code = part[..^1] + digit }) : [clue with { Code = part }];
    }

    private string? ByClues(string address)
    {
        if (!address.StartsWith("http", StringComparison.OrdinalIgnoreCase))
        {
            return Stream;
        }

        var afterScheme = address.AsSpan(address.IndexOf(':', StringComparison.Ordinal) + 3);
        var local = afterScheme[Math.Max(0, afterScheme.IndexOf('/'))..];
        var path = local.IndexOfAny('?', '#', ';') is >= 0 and var end ? local[..end] : local;
        if (local.StartsWith('/') && (ByEnding(path) ?? ByEnding(local)) is { } kind)
        {
            return kind;
        }

        var lower = address.ToLowerInvariant();
        return Array.Find(byPart.Value, clue => lower.Contains(clue.Code, StringComparison.Ordinal))?.Label;
    }

    private string? ByEnding(ReadOnlySpan<char> path)
    {
        var ending = path[Math.Max(0, path.LastIndexOf('.'))..];
        return byEnding.Value.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(ending, out var kind) ? kind : null;
    }

    private bool IsInner(string address) =>
        !Uri.TryCreate(address, UriKind.Absolute, out var url)
        || (url.HostNameType is UriHostNameType.Dns && values.FieldOfLocation($"http://{url.Host}/") is not Field.Link);
}
