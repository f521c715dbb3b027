using System.Collections;
using System.Data.Common;
using System.Linq.Expressions;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;

namespace Filmgate.Tests;

/// <summary>
/// Compiles a query that was written for another database for SQL Server, and runs it up to the point where it would be sent.
/// </summary>
internal static class SqlServerShadow
{
    private static readonly DbContextOptions<SqlServerCatalogue> Options =
        new DbContextOptionsBuilder<SqlServerCatalogue>().UseSqlServer("Database=unused")
            .AddInterceptors(ShownKeys.Interceptor, PortableArithmetic.Interceptor, CollationConflicts.Interceptor)
            .AddInterceptors(new NeverConnects(), new NeverSends()).Options;

    public static CatalogueContext NewContext() => new SqlServerCatalogue(Options);

    /// <summary>The first command, with every list in the query as long as a look-up may be.</summary>
    public static (string Text, int Parameters) CommandOf(Expression query)
    {
        using var db = NewContext();
        var context = db.GetService<IQueryContextFactory>().Create();
        var moved = new Mover(db.Model, context.Parameters).Visit(query);
        var result = query.Type.IsAssignableTo(typeof(IQueryable))
            ? typeof(IEnumerable<>).MakeGenericType(query.Type.GenericTypeArguments[0])
            : query.Type;
        var run = typeof(SqlServerShadow).GetMethod(nameof(Run))!.MakeGenericMethod(result)
            .CreateDelegate<Action<IDatabase, Expression, QueryContext>>();
        try
        {
            run(db.GetService<IDatabase>(), moved, context);
            throw new InvalidOperationException("The query sent no command.");
        }
        catch (Exception e) when (e.GetBaseException() is CommandCaught caught)
        {
            return (caught.Message, caught.Parameters);
        }
    }

    public static void Run<T>(IDatabase database, Expression query, QueryContext context) =>
        (database.CompileQuery<T>(query, async: false)(context) as IEnumerable)?.GetEnumerator().MoveNext();

    private static object Sample(Type type, int number) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        var plain when plain == typeof(string) => $"text {number}",
        var plain when plain == typeof(byte[]) => new byte[] { 1 },
        { IsEnum: true } plain => Enum.GetValues(plain).GetValue(0),
        { IsPrimitive: true } plain => Convert.ChangeType(number, plain, null),
        { IsValueType: true } plain => Activator.CreateInstance(plain),
        var plain when plain.IsAssignableTo(typeof(IEnumerable)) => SampleList(plain.GetElementType() ?? plain.GenericTypeArguments[^1]),
        _ => null,
    };

    private static Array SampleList(Type element)
    {
        var values = Array.CreateInstance(element, Pieces.Largest);
        for (var i = 0; i < values.Length; i++)
        {
            values.SetValue(Sample(element, i), i);
        }

        return values;
    }

    private sealed class Mover(IModel model, Dictionary<string, object> values) : ExpressionVisitor
    {
        protected override Expression VisitExtension(Expression node)
        {
            if (node is QueryParameterExpression parameter)
            {
                values[parameter.Name] = Sample(parameter.Type, 1);
            }

            return node is EntityQueryRootExpression root
                ? new EntityQueryRootExpression(model.FindEntityType(root.EntityType.Name))
                : base.VisitExtension(node);
        }
    }

    private sealed class NeverConnects : DbConnectionInterceptor
    {
        public override InterceptionResult ConnectionOpening(
            DbConnection connection, ConnectionEventData eventData, InterceptionResult result) => InterceptionResult.Suppress();
    }

    private sealed class NeverSends : DbCommandInterceptor
    {
        public override InterceptionResult<DbDataReader> ReaderExecuting(
            DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result) =>
            throw new CommandCaught(command);

        public override InterceptionResult<int> NonQueryExecuting(
            DbCommand command, CommandEventData eventData, InterceptionResult<int> result) =>
            throw new CommandCaught(command);
    }

    private sealed class CommandCaught(DbCommand command) : Exception(command.CommandText)
    {
        public int Parameters { get; } = command.Parameters.Count;
    }
}
