using System.Globalization;
using Filmgate.Crosswalks;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Hits as the rows of a spreadsheet. All of it comes from the index, so a download asks nothing of the database.</summary>
internal sealed class ResultSheet(string siteUrl, SourceTitles sources, MediaAddresses media)
{
    private (string Heading, Func<IndexedWork, string?> Cell)[] Columns =>
    [
        ("Title", work => work.Summary.Title),
        ("Year", work => work.Years?.ToString()),
        ("Other titles", work => Several(LinesOf(work, LineKind.Title).Where(title => title != work.Summary.Title))),
        Listing("Creator", Facet.Creator),
        Listing("Kind", Facet.Kind),
        Listing("Genre", Facet.Genre),
        Listing("Form", Facet.Form),
        Listing("Subject", Facet.Subject),
        Listing("Country", Facet.Country),
        Listing("Language", Facet.Language),
        Listing("Carrier", Facet.Carrier),
        Listing("Colour", Facet.Colour),
        Listing("Sound", Facet.Sound),
        Listing("Rights", Facet.Rights),
        Listing("Collection", Facet.Collection),
        Listing("Holder", Facet.Holder),
        ("Archive", work => Several(work.Summary.Sources.Select(source => sources[source]))),
        Listing("Online", Facet.Online),
        ("Description", work => LinesOf(work, LineKind.Description).FirstOrDefault()),
        ("Address", work => $"{siteUrl}/works/{work.Id}"),
        ("Still", work => media.Absolute(work.Summary.Thumbnail, siteUrl)),
        ("Id", work => work.Id.ToString(CultureInfo.InvariantCulture)),
    ];

    /// <summary>The headings, and then a row for each work.</summary>
    public IEnumerable<string[]> Rows(IEnumerable<IndexedWork> works)
    {
        var columns = Columns;
        return works.Select(work => Array.ConvertAll(columns, column => CellText.Fit(column.Cell(work) ?? "")))
            .Prepend(Array.ConvertAll(columns, column => column.Heading));
    }

    private static (string, Func<IndexedWork, string?>) Listing(string heading, Facet facet) =>
        (heading, work => Several(work.Values[facet]));

    private static IEnumerable<string> LinesOf(IndexedWork work, LineKind kind) =>
        work.Summary.Lines.Where(line => line.Kind == kind).Select(line => line.Text);

    private static string Several(IEnumerable<string> values) => string.Join(" | ", values);
}
