using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>One page of a long list.</summary>
/// <param name="Parameter">The query parameter that holds the page's number.</param>
internal sealed record Pager(int Page, int Size, int Total, string Parameter = "page")
{
    public int Last => Math.Max(1, (int)((Total + (long)Size - 1) / Size));

    public int Skip => (Page - 1) * Size;

    /// <summary>The id of the element at which the list starts.</summary>
    public string? Anchor { get; init; }

    /// <summary>The numbers to offer: both ends and the neighbours of this page.</summary>
    public IEnumerable<int> Offered =>
        new[] { 1, Page - 1, Page, Page + 1, Last }.Where(page => page >= 1 && page <= Last).Distinct().Order();

    /// <summary>This page and one entry more, which tells whether another page follows.</summary>
    public Slice WithOneMore => new(Skip, Size + 1);

    /// <summary>The page that a request asks for, of a list that it would cost too much to count. See <see cref="Reaching"/>.</summary>
    public static Pager Unbounded(HttpRequest request, int size, string parameter = "page") => Read(request, size, int.MaxValue, parameter);

    /// <summary>The page that a request asks for, or the nearest that exists: a list may have shrunk since it was bookmarked.</summary>
    public static Pager Read(HttpRequest request, int size, int total, string parameter = "page")
    {
        var pager = new Pager(1, size, total, parameter);
        _ = int.TryParse(request.Query[parameter], CultureInfo.InvariantCulture, out var page);
        return pager with { Page = Math.Clamp(page, 1, pager.Last) };
    }

    /// <summary>As far as the list is known to go, now that so many entries of <see cref="WithOneMore"/> were found.</summary>
    public Pager Reaching(int found) => this with { Total = Skip + found };

    public string Href(HttpRequest request, int page)
    {
        var number = page == 1 ? null : page.ToString(CultureInfo.InvariantCulture);
        return Phrases.Join("#", request.With(Parameter, number), Anchor)!;
    }

    /// <summary>The lasting address of this page of a list.</summary>
    public string Of(string address) => Page == 1 ? address : $"{address}?{Parameter}={Page}";
}
