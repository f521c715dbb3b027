using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Catalogue;

/// <summary>
/// Translates <see cref="EntityRow.ShownKey"/> and <see cref="RelationRow.ShownTargetKey"/> for the database, so that a withheld key is
/// null in filters, orders and groups too. The columns must keep the keys, because relations are resolved by them.
/// </summary>
internal sealed class ShownKeys : IQueryExpressionInterceptor
{
    private const string StaffTag = "With withheld keys";

    public static ShownKeys Interceptor { get; } = new();

    /// <summary>Lets the query see every key. A tag is part of the query, so EF keeps the two translations apart.</summary>
    public static IQueryable<T> ForStaff<T>(IQueryable<T> rows) => rows.TagWith(StaffTag);

    /// <summary>Makes rows that have been read, and are not tracked, show their keys.</summary>
    public static void Reveal(IEnumerable<object> rows)
    {
        foreach (var row in rows.OfType<EntityRow>())
        {
            row.HidesKey = false;
            (row as RelationRow)?.HidesTargetKey = false;
        }
    }

    public Expression QueryCompilationStarting(Expression queryExpression, QueryExpressionEventData eventData) =>
        new Translation().Visit(queryExpression);

    private sealed class Translation : ExpressionVisitor
    {
        private bool isForStaff;

        protected override Expression VisitMethodCall(MethodCallExpression node)
        {
            var isTag = node.Method.DeclaringType == typeof(EntityFrameworkQueryableExtensions);
            isForStaff |= isTag && node.Arguments is [_, ConstantExpression { Value: StaffTag }];
            return base.VisitMethodCall(node);
        }

        protected override Expression VisitMember(MemberExpression node) => node.Member.Name switch
        {
            nameof(EntityRow.ShownKey) => Shown(Visit(node.Expression)!, nameof(EntityRow.Key), nameof(EntityRow.HidesKey)),
            nameof(RelationRow.ShownTargetKey) =>
                Shown(Visit(node.Expression)!, nameof(RelationRow.TargetKey), nameof(RelationRow.HidesTargetKey)),
            _ => base.VisitMember(node),
        };

        private Expression Shown(Expression row, string key, string flag)
        {
            var value = Expression.Property(row, key);
            if (isForStaff)
            {
                return value;
            }

            return Expression.Condition(Expression.Property(row, flag), Expression.Constant(null, typeof(string)), value);
        }
    }
}
