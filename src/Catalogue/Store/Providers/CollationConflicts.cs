using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Filmgate.Catalogue;

/// <summary>Lets a case-sensitive column be compared or joined with another, which SQL Server would refuse.</summary>
internal sealed class CollationConflicts : IQueryExpressionInterceptor
{
    public static CollationConflicts Interceptor { get; } = new();

    public Expression QueryCompilationStarting(Expression queryExpression, QueryExpressionEventData eventData) =>
        new Conflicts(eventData.Context!.Model).Visit(queryExpression);

    /// <summary>Where an operation has text columns of both kinds, it names the exact collation, which then decides.</summary>
    private sealed class Conflicts(IModel model) : ExpressionVisitor
    {
        protected override Expression VisitBinary(BinaryExpression node) =>
            node.Left.Type == typeof(string) ? Settled(base.VisitBinary(node)) : base.VisitBinary(node);

        protected override Expression VisitMethodCall(MethodCallExpression node) =>
            node.Method.DeclaringType == typeof(string) ? Settled(base.VisitMethodCall(node)) : base.VisitMethodCall(node);

        private Expression Settled(Expression operation)
        {
            var columns = new TextColumns(model);
            var collated = columns.Visit(operation);
            return columns is { HasExact: true, HasOther: true } ? collated : operation;
        }
    }

    /// <summary>Finds the text columns in an expression, and gives the exact ones their collation by name.</summary>
    private sealed class TextColumns(IModel model) : ExpressionVisitor
    {
        public bool HasExact { get; private set; }

        public bool HasOther { get; private set; }

        protected override Expression VisitMethodCall(MethodCallExpression node) =>
            node.Method.Name == nameof(RelationalDbFunctionsExtensions.Collate) ? node : base.VisitMethodCall(node);

        protected override Expression VisitMember(MemberExpression node)
        {
            var column = node.Expression is { } row ? model.FindEntityType(row.Type)?.FindProperty(node.Member.Name) : null;
            if (column?.ClrType != typeof(string))
            {
                return base.VisitMember(node);
            }

            if (column.FindAnnotation(CaseSensitiveColumns.Annotation) is null)
            {
                HasOther = true;
                return node;
            }

            HasExact = true;
            return Expression.Call(
                typeof(RelationalDbFunctionsExtensions),
                nameof(RelationalDbFunctionsExtensions.Collate),
                [typeof(string)],
                Expression.Constant(EF.Functions),
                node,
                Expression.Constant(SqlServerCollations.Exact));
        }
    }
}
