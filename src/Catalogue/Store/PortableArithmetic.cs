using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Catalogue;

/// <summary>Rewrites the arithmetic of queries that callers compose, where a database or EF would fail on it as it stands.</summary>
internal sealed class PortableArithmetic : IQueryExpressionInterceptor
{
    public static PortableArithmetic Interceptor { get; } = new();

    public Expression QueryCompilationStarting(Expression queryExpression, QueryExpressionEventData eventData) =>
        new Rewriting().Visit(new WideSums().Visit(queryExpression));

    private sealed class Rewriting : ExpressionVisitor
    {
        /// <summary>Neither SQL Server nor PostgreSQL has a remainder of floating-point numbers.</summary>
        protected override Expression VisitBinary(BinaryExpression node)
        {
            if (node.NodeType is not ExpressionType.Modulo || (Nullable.GetUnderlyingType(node.Type) ?? node.Type) != typeof(double))
            {
                return base.VisitBinary(node);
            }

            var dividend = Visit(node.Left);
            var divisor = Visit(node.Right);
            var quotient = Expression.Convert(Expression.Divide(dividend, divisor), typeof(double));
            var whole = Expression.Convert(Expression.Call(typeof(Math), nameof(Math.Truncate), [], quotient), node.Type);
            return Expression.Subtract(dividend, Expression.Multiply(divisor, whole));
        }

        /// <summary>A value that is handed on as an object can be given a type that may be null without anyone noticing.</summary>
        protected override Expression VisitUnary(UnaryExpression node)
        {
            if (node.NodeType is not ExpressionType.Convert || node.Type != typeof(object) || !node.Operand.Type.IsValueType)
            {
                return base.VisitUnary(node);
            }

            return Expression.Convert(Expression.Convert(Visit(node.Operand), OrNull(node.Operand.Type)), typeof(object));
        }

        /// <summary>OData keeps each computed value in a holder of the value's own type, which is given one that can be null.</summary>
        protected override Expression VisitMemberInit(MemberInitExpression node)
        {
            var visited = (MemberInitExpression)base.VisitMemberInit(node);
            var isHolder = node.Type.Name.StartsWith("NamedProperty", StringComparison.Ordinal);
            if (!isHolder || node.Type.GenericTypeArguments is not [var held] || OrNull(held) == held)
            {
                return visited;
            }

            var holder = node.Type.GetGenericTypeDefinition().MakeGenericType(OrNull(held));
            var bindings = visited.Bindings.Cast<MemberAssignment>().Select(binding => BindingIn(holder, binding));
            return Expression.MemberInit(Expression.New(holder), bindings);
        }

        private static MemberAssignment BindingIn(Type holder, MemberAssignment binding)
        {
            var property = holder.GetProperty(binding.Member.Name)!;
            if (property.PropertyType.IsValueType && property.PropertyType != binding.Expression.Type)
            {
                return Expression.Bind(property, Expression.Convert(binding.Expression, property.PropertyType));
            }

            return Expression.Bind(property, binding.Expression);
        }

        /// <summary>A column that is never null becomes so when it is reached through a link that leads nowhere.</summary>
        private static Type OrNull(Type type) =>
            type.IsValueType && Nullable.GetUnderlyingType(type) is null ? typeof(Nullable<>).MakeGenericType(type) : type;
    }
}
