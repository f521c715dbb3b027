using System.Globalization;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OData.Extensions;
using Microsoft.AspNetCore.OData.Query;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData;

namespace Filmgate.Gateway;

/// <summary>
/// Applies a request's query options to rows. The whole page is read before the answer starts, because a failure while it is being
/// written would reach the client as status 200 with a cut-off body.
/// </summary>
internal sealed class ODataQueries(CatalogueStore store, CatalogueContext db, ODataSearch search, EntityTags tags, TimeProvider clock)
{
    private const AllowedQueryOptions Shaping = AllowedQueryOptions.Select | AllowedQueryOptions.Expand;

    /// <summary>Answers with a page of the rows, or their number if the path ends in $count.</summary>
    public Task<IActionResult> ManyAsync<T>(HttpRequest request, IQueryable<T> rows)
        where T : class => RunAsync(request, async cancellation =>
    {
        var options = Options<T>(request);
        var settings = Settings(PageSize(request));
        var visible = db.SeesPrivate ? ShownKeys.ForStaff(rows) : rows;
        var searched = await search.ApplyAsync(CreditLookup.Narrow(visible, options, db), options.RawValues.Search, cancellation);
        if (request.ODataFeature().Path.IsForReferences())
        {
            var size = PageSize(request);
            var referred = (IEnumerable<T>)options.ApplyTo(searched, Settings(size + 1), AllowedQueryOptions.Search);
            return References.Many(request, [.. referred], size);
        }

        if (searched is IQueryable<WorkRow> works && YearOrder.Suits(options, db))
        {
            var page = await YearOrder.PageAsync(works, options, settings, cancellation);
            await ShapeAsync(request, [.. page], options, cancellation);
            return ODataResults.Value(page, typeof(IEnumerable<WorkRow>));
        }

        // Only the library can shape what it computed itself.
        var computes = options.Apply is not null || options.Compute is not null;
        var found = computes
            ? options.ApplyTo(searched.AsSplitQuery(), settings, AllowedQueryOptions.Search)
            : options.ApplyTo(searched, settings, AllowedQueryOptions.Search | Shaping);
        var total = request.ODataFeature().TotalCount;
        if (request.IsCountRequest())
        {
            return ODataResults.Value(total);
        }

        if (computes)
        {
            EmptyGroups.Close(found, request.ODataFeature().Path);
        }
        else
        {
            await ShapeAsync(request, [.. (IEnumerable<T>)found], options, cancellation);
        }

        return ODataResults.Value(found, typeof(IQueryable<T>));
    });

    /// <summary>Answers with a page of a list that a function works out, in the list's own order; with 404 if there is no list.</summary>
    /// <param name="find">Is asked for no more than the page, unless the list is to be filtered, sorted or counted.</param>
    public Task<IActionResult> ListAsync<T>(
        HttpRequest request, Func<Slice, CancellationToken, Task<List<T>?>> find) => RunAsync(request, async cancellation =>
    {
        var options = Options<T>(request);
        if (options.Search is not null || options.Apply is not null || options.Compute is not null || options.SkipToken is not null)
        {
            throw new ODataException("This function takes $filter, $select, $orderby, $top, $skip and $count.");
        }

        var size = PageSize(request);
        var needsAll = options.Filter is not null || options.OrderBy is not null || options.Count?.Value is true;
        var page = new Slice(options.Skip?.Value ?? 0, Math.Min(options.Top?.Value ?? int.MaxValue, size + 1));
        if (await find(needsAll ? Slice.Whole : page, cancellation) is not { } list)
        {
            return ODataResults.Missing();
        }

        var feature = request.ODataFeature();
        var applied = needsAll ? Shaping : Shaping | AllowedQueryOptions.Skip | AllowedQueryOptions.Top;
        var unsorted = new ODataQuerySettings { EnsureStableOrdering = false };
        var found = ((IEnumerable<T>)options.ApplyTo(list.AsQueryable(), unsorted, applied)).ToList();
        feature.SelectExpandClause = options.SelectExpand?.SelectExpandClause;
        feature.NextLink = found.Count > size ? NextLinks.After(request, size, skipToken: null) : null;
        return ODataResults.Value(found.Take(size), typeof(IEnumerable<T>));
    });

    /// <summary>Answers with the one row, as $select and $expand shape it.</summary>
    public Task<IActionResult> OneAsync<T>(HttpRequest request, IQueryable<T> rows, IActionResult ifNone)
        where T : class => RunAsync(request, async cancellation =>
    {
        var options = Options<T>(request);
        if (options.Compute is not null)
        {
            throw new ODataException("$compute works on collections. Use it with $filter on the key.");
        }

        if (await rows.FirstOrDefaultAsync(cancellation) is not { } row)
        {
            return ifNone;
        }

        if (request.ODataFeature().Path.IsForReferences())
        {
            return References.One(request, row);
        }

        await ShapeAsync(request, [row], options, cancellation);
        var tag = tags.Of(row);
        request.HttpContext.Response.Headers.ETag = tag;

        // What is expanded may belong to other records, of which the tag says nothing.
        var mayBeCached = (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)) && options.RawValues.Expand is null;
        if (mayBeCached && EntityTags.Matches(request.Headers, "If-None-Match", tag))
        {
            return new StatusCodeResult(StatusCodes.Status304NotModified);
        }

        return ODataResults.Value(row, typeof(T));
    });

    private Task ShapeAsync(HttpRequest request, List<object> rows, ODataQueryOptions options, CancellationToken cancellation)
    {
        var clause = options.SelectExpand?.SelectExpandClause;
        request.ODataFeature().SelectExpandClause = clause;
        return new Expansion(db, tags, Settings(QueryLimits.PageSize), cancellation).FillAsync(rows, clause);
    }

    private async Task<IActionResult> RunAsync(HttpRequest request, Func<CancellationToken, Task<IActionResult>> query)
    {
        using var deadline = new CancellationTokenSource(QueryLimits.Time, clock);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token, request.HttpContext.RequestAborted);
        try
        {
            db.Database.SetCommandTimeout(QueryLimits.Time);
            using var running = await store.BeginQueryAsync(db, stop.Token);
            return await query(stop.Token);
        }
        catch (Exception e) when (stop.IsCancellationRequested && QueryFaults.IsInterruption(e))
        {
            var limit = $"{QueryLimits.Time.TotalSeconds} seconds";
            return ODataResults.Error(400, $"The query ran for longer than the limit of {limit}. Narrow it with $filter, or expand less.");
        }
        catch (Exception e) when (QueryFaults.OfCaller(e.GetBaseException()) is { } message)
        {
            return ODataResults.Error(400, message);
        }
    }

    private static ODataQueryOptions<T> Options<T>(HttpRequest request)
    {
        if (request.Query.FirstOrDefault(option => option.Key.StartsWith('$') && option.Value.Count > 1).Key is { } repeated)
        {
            throw new ODataException($"The query option {repeated} is given more than once.");
        }

        var options = new ODataQueryOptions<T>(new ODataQueryContext(CatalogueEdm.Model, typeof(T), request.ODataFeature().Path), request);
        if (request.Query.Keys.FirstOrDefault(name => name.StartsWith('$') && !options.IsSupportedQueryOption(name)) is { } unknown)
        {
            throw new ODataException($"The query option {unknown} is not supported.");
        }

        var isShaped = options.SelectExpand is not null || options.Apply is not null || options.Compute is not null;
        if (isShaped && request.ODataFeature().Path.IsForReferences())
        {
            throw new ODataException("References take $filter, $search, $orderby, $top, $skip and $count.");
        }

        options.Validate(QueryLimits.Options);
        return options;
    }

    private static ODataQuerySettings Settings(int pageSize) =>
        new() { PageSize = pageSize, TimeZone = TimeZoneInfo.Utc, HandleNullPropagation = HandleNullPropagationOption.False };

    /// <summary>The default, or what Prefer: odata.maxpagesize asks for.</summary>
    private static int PageSize(HttpRequest request)
    {
        var preference = ODataRequests.Preference(request, "odata.maxpagesize") ?? ODataRequests.Preference(request, "maxpagesize");
        if (!int.TryParse(preference, NumberStyles.None, CultureInfo.InvariantCulture, out var wanted) || wanted == 0)
        {
            return QueryLimits.PageSize;
        }

        var size = Math.Min(wanted, QueryLimits.MaxPageSize);
        request.HttpContext.Response.Headers["Preference-Applied"] = $"odata.maxpagesize={size}";
        return size;
    }
}
