using Filmgate.Search;

namespace Filmgate.Gateway;

/// <param name="Href">Null for a letter under which nothing is filed.</param>
internal sealed record IndexLetter(string Label, string? Href);

/// <summary>
/// An alphabetical list. A page starts at what a visitor typed (from) or at the key where the last one ended (key), or it ends where the
/// next one starts (before).
/// </summary>
internal abstract class IndexPage(WorkSearch search) : SitePage
{
    protected const int PageSize = 150;

    private const string Digits = "0–9";
    private const string Latin = "abcdefghijklmnopqrstuvwxyz";

    public abstract string Title { get; }

    public abstract string Explanation { get; }

    /// <summary>The address of the first page, from "~/".</summary>
    public abstract string Start { get; }

    public string From => Request.Query["from"].LastOrDefault() ?? "";

    /// <summary>Null while the index is being built.</summary>
    public DirectoryPage? Listed { get; private set; }

    public string? PreviousHref { get; private set; }

    public string? NextHref => Listed?.NextKey is { } key ? Start + QueryString.Create("key", key) : null;

    /// <summary>A to Z, with figures and the letters of other scripts where any are filed.</summary>
    public IEnumerable<IndexLetter> Letters => (Listed?.Initials ?? "").Union(Latin).Order().DistinctBy(LabelOf).Select(LetterOf);

    public static string HeadingOf(DirectoryEntry entry) => LabelOf(entry.Key.FirstOrDefault('0'));

    public abstract string HrefOf(DirectoryEntry entry);

    public async Task OnGetAsync()
    {
        var firstKey = Request.Query["key"].LastOrDefault() ?? Filing.KeyOf(From);
        Summary = Explanation;
        try
        {
            using var snapshot = await search.RetainAsync(Cancellation);
            var list = ListIn(snapshot);
            if (Request.Query["before"].LastOrDefault() is { } before)
            {
                firstKey = list.StartOfPageBefore(before, PageSize);
            }

            Address = firstKey is "" ? Start : null;
            PreviousHref = list.HasAnyBefore(firstKey) ? Start + QueryString.Create("before", firstKey) : null;
            Listed = await ListAsync(snapshot, firstKey);
        }
        catch (IndexNotReadyException)
        {
            Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
        }
    }

    protected abstract AlphabeticalList ListIn(Snapshot snapshot);

    protected abstract Task<DirectoryPage> ListAsync(Snapshot snapshot, string firstKey);

    private static string LabelOf(char initial) => initial switch
    {
        <= '9' => Digits,
        >= AlphabeticalList.FirstWithoutAlphabet => Say.Text("Other scripts"),
        _ => char.ToUpperInvariant(initial).ToString(),
    };

    private IndexLetter LetterOf(char initial)
    {
        var isUsed = Listed?.Initials.Contains(initial, StringComparison.Ordinal) is true;
        return new IndexLetter(LabelOf(initial), isUsed ? Start + QueryString.Create("key", initial.ToString()) : null);
    }
}
