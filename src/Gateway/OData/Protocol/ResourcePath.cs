using System.Linq.Expressions;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData;
using Microsoft.OData.Edm;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>
/// Turns a path such as <c>Works(7)/Variants</c> into a query, from the model alone, so that every set and navigation is served alike.
/// </summary>
internal sealed class ResourcePath
{
    public ResourcePath(ODataPath path, CatalogueContext db)
    {
        if (path.FirstSegment is not EntitySetSegment set)
        {
            throw Unsupported(path.FirstSegment);
        }

        Rows = Table(db, CatalogueEdm.ClrType(set.EdmType));
        foreach (var segment in path.Skip(1))
        {
            Follow(segment);
        }
    }

    public IQueryable Rows { get; private set; }

    /// <summary>The one entity from which the last navigation started; if it does not exist, neither does the resource.</summary>
    public IQueryable? Owner { get; private set; }

    public bool IsSingle { get; private set; }

    /// <summary>The property that the path ends in, if any.</summary>
    public string? Property { get; private set; }

    public static IQueryable Table(CatalogueContext db, Type rowType)
    {
        if (rowType == typeof(SourceRow) && !db.SeesPrivate)
        {
            return PublicSources.Of(db);
        }

        var set = typeof(DbContext).GetMethod(nameof(DbContext.Set), [])!.MakeGenericMethod(rowType);
        return (IQueryable)set.Invoke(db, null)!;
    }

    private void Follow(ODataPathSegment segment)
    {
        switch (segment)
        {
            case KeySegment key:
                Choose(key);
                break;
            case NavigationPropertySegment navigation:
                Navigate(navigation.NavigationProperty);
                break;
            case NavigationPropertyLinkSegment link:
                Navigate(link.NavigationProperty);
                break;
            case TypeSegment cast:
                Call(nameof(Queryable.OfType), [CatalogueEdm.ClrType(cast.EdmType)]);
                break;
            case PropertySegment property:
                Property = CatalogueEdm.ClrName(property.Property);
                break;
            case CountSegment or ValueSegment or ReferenceSegment:
                break;
            default:
                throw Unsupported(segment);
        }
    }

    private void Choose(KeySegment key)
    {
        var row = Expression.Parameter(Rows.ElementType);
        var matches = key.Keys.Select(part =>
        {
            var column = Expression.Property(row, part.Key);
            return Expression.Equal(column, Parameter(part.Value, column.Type));
        });
        Call(nameof(Queryable.Where), [row.Type], Expression.Lambda(matches.Aggregate(Expression.AndAlso), row));
        IsSingle = true;
        Owner = null;
    }

    private void Navigate(IEdmNavigationProperty navigation)
    {
        var row = Expression.Parameter(Rows.ElementType);
        var target = CatalogueEdm.ClrType(navigation.Type.Definition);
        var member = Expression.Property(row, navigation.Name);
        IsSingle = !navigation.Type.IsCollection();
        Owner = Rows;
        var result = IsSingle ? target : typeof(IEnumerable<>).MakeGenericType(target);
        var method = IsSingle ? nameof(Queryable.Select) : nameof(Queryable.SelectMany);
        Call(method, [row.Type, target], Expression.Lambda(Expression.GetFuncType(row.Type, result), member, row));
    }

    private void Call(string method, Type[] types, params Expression[] arguments) =>
        Rows = Rows.Provider.CreateQuery(Expression.Call(typeof(Queryable), method, types, [Rows.Expression, .. arguments]));

    /// <summary>A key as a captured variable, which EF sends as a parameter and so compiles the query once.</summary>
    private static UnaryExpression Parameter(object? value, Type type)
    {
        var number = value is long or int ? Convert.ToInt64(value, null) : throw new ODataException("A key must be a whole number.");
        Expression<Func<long>> captured = () => number;
        return Expression.Convert(captured.Body, type);
    }

    private static ODataException Unsupported(ODataPathSegment segment) =>
        new($"The path segment {segment.Identifier} is not supported here.");
}
