using System.Linq.Expressions;
using System.Reflection;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.OData.Query;
using Microsoft.AspNetCore.OData.Query.Container;
using Microsoft.AspNetCore.OData.Query.Expressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.OData;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>
/// Fills in what $expand asks for, with one plain query for each navigation. The library would make one nested query of it all,
/// which needs APPLY, and SQLite has none.
/// </summary>
internal sealed class Expansion(CatalogueContext db, EntityTags tags, ODataQuerySettings settings, CancellationToken cancellation)
{
    private const int ParentsPerQuery = 500;
    private const int RowsPerQuery = 10_000;

    private static readonly MethodInfo Typed =
        typeof(Expansion).GetMethod(nameof(LoadAsync), BindingFlags.NonPublic | BindingFlags.Instance)!;

    private int entries;

    /// <param name="rows">An entity that the answer repeats is listed as often.</param>
    public async Task FillAsync(IReadOnlyList<object> rows, SelectExpandClause? clause)
    {
        entries += rows.Count;
        if (entries > QueryLimits.MaxEntities)
        {
            throw new ODataException(
                $"One answer may hold at most {QueryLimits.MaxEntities} entities. Ask for fewer with $top, or expand less.");
        }

        if (db.SeesPrivate)
        {
            ShownKeys.Reveal(rows);
        }

        await tags.LoadAsync(rows, cancellation);
        foreach (var item in clause?.SelectedItems.OfType<ExpandedReferenceSelectItem>() ?? [])
        {
            if (item is { ApplyOption: not null } or { ComputeOption: not null } or { SearchOption: not null }
                or ExpandedNavigationSelectItem { LevelsOption: not null })
            {
                throw new ODataException("$apply, $compute, $search and $levels are not supported inside $expand.");
            }

            var property = ((NavigationPropertySegment)item.PathToNavigationProperty.LastSegment).NavigationProperty;
            var owner = CatalogueEdm.ClrType(property.DeclaringType);
            var navigation = db.Model.FindEntityType(owner)!.FindNavigation(property.Name)!;
            var parents = rows.Where(owner.IsInstanceOfType).ToList();
            var load = Typed.MakeGenericMethod(navigation.TargetEntityType.ClrType);
            var found = await (Task<List<object>>)load.Invoke(this, [parents, navigation, item])!;
            await FillAsync(found, (item as ExpandedNavigationSelectItem)?.SelectAndExpand);
        }
    }

    private async Task<List<object>> LoadAsync<T>(List<object> parents, INavigation navigation, ExpandedReferenceSelectItem item)
        where T : class
    {
        var key = navigation.ForeignKey.PrincipalKey.Properties[0].PropertyInfo!;
        var foreignKey = navigation.ForeignKey.Properties[0].PropertyInfo!;
        var own = navigation.IsOnDependent ? foreignKey : key;
        var theirs = navigation.IsOnDependent ? key : foreignKey;
        var query = Shaped(db.SeesPrivate ? ShownKeys.ForStaff(db.Set<T>()) : db.Set<T>(), item, navigation.TargetEntityType);
        var shown = new List<object>();
        foreach (var groups in parents.GroupBy(parent => Number(own, parent)).Where(group => group.Key is not null).Chunk(ParentsPerQuery))
        {
            var keys = groups.Select(group => group.Key);
            var all = await query.Where(Among<T>(theirs, keys)).Take(RowsPerQuery + 1).ToListAsync(cancellation);
            var byParent = all.ToLookup(row => Number(theirs, row));
            foreach (var group in groups)
            {
                // If some agent or collection has too many rows to read, each parent is asked for its page alone.
                var (page, total) = all.Count > RowsPerQuery
                    ? await PageAsync(query.Where(Among<T>(theirs, [group.Key])), item)
                    : Page(byParent[group.Key], item);
                object? value = navigation.IsCollection
                    ? new TruncatedCollection<T>(page, QueryLimits.PageSize, total)
                    : page.FirstOrDefault();
                foreach (var parent in group)
                {
                    navigation.PropertyInfo!.SetValue(parent, value);
                    shown.AddRange(page.Take(QueryLimits.PageSize));
                }

                if (entries + shown.Count > QueryLimits.MaxEntities)
                {
                    return shown;
                }
            }
        }

        return shown;
    }

    private static (List<T> Rows, long? Total) Page<T>(IEnumerable<T> rows, ExpandedReferenceSelectItem item) =>
        ([.. rows.Skip(SkipOf(item)).Take(TakeOf(item))], IsCounted(item) ? rows.Count() : null);

    private async Task<(List<T> Rows, long? Total)> PageAsync<T>(IQueryable<T> rows, ExpandedReferenceSelectItem item)
    {
        var page = await rows.Skip(SkipOf(item)).Take(TakeOf(item)).ToListAsync(cancellation);
        return (page, IsCounted(item) ? await rows.LongCountAsync(cancellation) : null);
    }

    private static int SkipOf(ExpandedReferenceSelectItem item) => (int)Math.Min(item.SkipOption ?? 0, int.MaxValue);

    private static int TakeOf(ExpandedReferenceSelectItem item) => (int)Math.Min(item.TopOption ?? int.MaxValue, QueryLimits.PageSize + 1);

    private static bool IsCounted(ExpandedReferenceSelectItem item) => item.CountOption == true || item is ExpandedCountSelectItem;

    /// <summary>Filtered and sorted as asked, and then by key, as the next link's list is.</summary>
    private IQueryable<T> Shaped<T>(IQueryable<T> rows, ExpandedReferenceSelectItem item, IEntityType type)
    {
        if (item.FilterOption is { } filter)
        {
            rows = (IQueryable<T>)new FilterBinder().ApplyBind(rows, filter, Context());
        }

        IOrderedQueryable<T>? sorted = null;
        if (item.OrderByOption is { } order)
        {
            sorted = (IOrderedQueryable<T>)new OrderByBinder().ApplyBind(rows, order, Context(), alreadyOrdered: false);
        }

        foreach (var name in type.FindPrimaryKey()!.Properties.Select(property => property.Name))
        {
            sorted = sorted?.ThenBy(row => EF.Property<object>(row!, name)) ?? rows.OrderBy(row => EF.Property<object>(row!, name));
        }

        return sorted!;

        QueryBinderContext Context() => new(CatalogueEdm.Model, settings, typeof(T));
    }

    private static Expression<Func<T, bool>> Among<T>(PropertyInfo column, IEnumerable<long?> values)
    {
        var list = values.Select(value => value.GetValueOrDefault()).ToList();
        Expression<Func<List<long>>> captured = () => list;
        var row = Expression.Parameter(typeof(T));
        var number = Expression.Convert(Expression.Property(row, column), typeof(long));
        return Expression.Lambda<Func<T, bool>>(Expression.Call(captured.Body, nameof(list.Contains), [], number), row);
    }

    private static long? Number(PropertyInfo column, object row) => column.GetValue(row) is { } value ? Convert.ToInt64(value, null) : null;
}
