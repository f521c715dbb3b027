using System.Linq.Expressions;

namespace Filmgate.Catalogue;

/// <summary>
/// Makes OData's sums of whole numbers in 64 bits, since the years of a million works add up to more than 32 hold. OData hands an
/// aggregate on as an object, and takes it back as a 32-bit number wherever it sorts or compares by it.
/// </summary>
internal sealed class WideSums : ExpressionVisitor
{
    private bool hasSum;

    protected override Expression VisitUnary(UnaryExpression node)
    {
        if (node.Type != typeof(object) || !IsNarrow(node.Operand.Type) || SumIn(node.Operand) is not { } sum)
        {
            return base.VisitUnary(node);
        }

        hasSum = true;
        var term = (LambdaExpression)sum.Arguments[1];
        var wideTerm = Expression.Lambda(Widened(term.Body), term.Parameters);
        var wide = Expression.Call(typeof(Enumerable), sum.Method.Name, sum.Method.GetGenericArguments(), sum.Arguments[0], wideTerm);
        return Expression.Convert(wide, typeof(object));
    }

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        var call = (MethodCallExpression)base.VisitMethodCall(node);
        var sorts = call.Method.Name is "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending";
        if (!sorts || call.Arguments is not [var rows, UnaryExpression { Operand: LambdaExpression key }] || !IsTakenBack(key.Body))
        {
            return call;
        }

        var wideKey = Expression.Lambda(Widened(key.Body), key.Parameters);
        return Expression.Call(typeof(Queryable), call.Method.Name, [key.Parameters[0].Type, typeof(long?)], rows, wideKey);
    }

    protected override Expression VisitBinary(BinaryExpression node)
    {
        if (node.Type == typeof(bool) && (IsTakenBack(node.Left) || IsTakenBack(node.Right)))
        {
            return Expression.MakeBinary(node.NodeType, Widened(node.Left), Widened(node.Right));
        }

        return base.VisitBinary(node);
    }

    private static bool IsNarrow(Type type) => type == typeof(int) || type == typeof(int?);

    private static MethodCallExpression? SumIn(Expression value) =>
        value is MethodCallExpression { Method.Name: nameof(Enumerable.Sum), Arguments: [_, LambdaExpression] } sum ? sum : null;

    private bool IsTakenBack(Expression value) =>
        hasSum && IsNarrow(value.Type) && value is UnaryExpression taking && taking.Operand.Type == typeof(object);

    private UnaryExpression Widened(Expression value) =>
        Expression.Convert(IsTakenBack(value) ? ((UnaryExpression)value).Operand : value, typeof(long?));
}
