using System.Globalization;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.OData.Extensions;
using Microsoft.AspNetCore.OData.Query;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData;
using Microsoft.OData.UriParser;
using static Microsoft.OData.UriParser.BinaryOperatorKind;

namespace Filmgate.Gateway;

/// <summary>
/// Pages through the works of a range of years by year and then id, which is how SQLite's index on the year holds them. In key order
/// it would sort the whole range for each page. A database server keeps key order: it has statistics to choose a plan by, and
/// PostgreSQL's index does not hold the ids.
/// </summary>
internal static class YearOrder
{
    /// <summary>Whether the filter bounds the year, so that no work without one can match, and the order is ours to choose.</summary>
    public static bool Suits(ODataQueryOptions options, CatalogueContext db) =>
        options is { Filter: { } filter, OrderBy: null, Apply: null, Compute: null, Search: null }
        && db.Database.IsSqlite()
        && !options.Request.IsCountRequest()
        && filter.FilterClause.Expression.Conditions().Any(IsBound);

    /// <summary>Reads the page that the options ask for, and gives the answer its count and next link.</summary>
    /// <exception cref="ODataException">$skiptoken is not one of this list's.</exception>
    public static async Task<List<WorkRow>> PageAsync(
        IQueryable<WorkRow> works, ODataQueryOptions options, ODataQuerySettings settings, CancellationToken cancellation)
    {
        var size = settings.PageSize!.Value;
        var skip = options.Skip?.Value ?? 0;
        var wanted = Math.Min(options.Top?.Value ?? int.MaxValue, size + 1);
        var page = new List<WorkRow>();

        // The filter is applied last, because of two lower bounds SQLite seeks to the one that is named first.
        foreach (var stretch in Stretches(works, options.RawValues.SkipToken).Select(Filtered).TakeWhile(_ => page.Count < wanted))
        {
            var sorted = stretch.OrderBy(work => work.Year).ThenBy(work => work.Id);
            page.AddRange(await sorted.Skip(skip).Take(wanted - page.Count).ToListAsync(cancellation));
            skip = skip > 0 && page.Count == 0 ? skip - await stretch.CountAsync(cancellation) : 0;
        }

        var feature = options.Request.ODataFeature();
        feature.TotalCount = options.Count?.Value == true ? await Filtered(works).LongCountAsync(cancellation) : null;
        if (page.Count > size)
        {
            page.RemoveAt(size);
            feature.NextLink = NextLinks.After(options.Request, size, TokenOf(page[^1]));
        }

        return page;

        IQueryable<WorkRow> Filtered(IQueryable<WorkRow> some) => (IQueryable<WorkRow>)options.Filter.ApplyTo(some, settings);
    }

    /// <summary>The rest of the token's year, then the later years. One condition for both would read that year from its start.</summary>
    private static IQueryable<WorkRow>[] Stretches(IQueryable<WorkRow> works, string? token) => token?.Split([',', ':']) switch
    {
        null => [works],
        ["Year", var yearText, "Id", var idText]
            when int.TryParse(yearText, CultureInfo.InvariantCulture, out var year)
                && long.TryParse(idText, CultureInfo.InvariantCulture, out var id) =>
            [works.Where(work => work.Year == year && work.Id > id), works.Where(work => work.Year > year)],
        _ => throw new ODataException(NextLinks.ForeignToken),
    };

    private static string TokenOf(WorkRow last) => string.Create(CultureInfo.InvariantCulture, $"Year:{last.Year},Id:{last.Id}");

    private static bool IsBound(QueryNode condition) =>
        condition is BinaryOperatorNode { OperatorKind: GreaterThan or GreaterThanOrEqual or LessThan or LessThanOrEqual } comparison
        && ((IsYear(comparison.Left) && IsValue(comparison.Right)) || (IsValue(comparison.Left) && IsYear(comparison.Right)));

    private static bool IsYear(QueryNode node) =>
        node.Bare() is SingleValuePropertyAccessNode { Property.Name: nameof(WorkRow.Year), Source: ResourceRangeVariableReferenceNode };

    private static bool IsValue(QueryNode node) => node.Bare() is ConstantNode { Value: not null };
}
