using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.OData;

namespace Filmgate.Gateway;

/// <summary>
/// $search: the index finds works, and a row matches if it belongs to one. Agents and collections belong to none, and match by name.
/// </summary>
internal sealed class ODataSearch(WorkSearch index)
{
    public async Task<IQueryable<T>> ApplyAsync<T>(IQueryable<T> rows, string? search, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(search))
        {
            return rows;
        }

        var row = Expression.Parameter(typeof(T));
        return rows.Where(Expression.Lambda<Func<T, bool>>(await BindAsync(SearchExpression.Parse(search)), row));

        async Task<Expression> BindAsync(SearchExpression expression) => expression switch
        {
            SearchExpression.Both both => Expression.AndAlso(await BindAsync(both.Left), await BindAsync(both.Right)),
            SearchExpression.Either either => Expression.OrElse(await BindAsync(either.Left), await BindAsync(either.Right)),
            SearchExpression.Without without => Expression.Not(await BindAsync(without.Operand)),
            _ => await MatchAsync(row, ((SearchExpression.AllOf)expression).Terms, cancellation),
        };
    }

    private async Task<Expression> MatchAsync(ParameterExpression row, IReadOnlyList<string> terms, CancellationToken cancellation)
    {
        if (row.Type == typeof(AgentRow) || row.Type == typeof(CollectionRow) || row.Type == typeof(SourceRow))
        {
            var name = Expression.Property(row, row.Type == typeof(CollectionRow) ? nameof(CollectionRow.Title) : nameof(AgentRow.Name));
            return terms.Select(term => Applied(Holds(term.Trim('"').ToLowerInvariant()), name)).Aggregate(Expression.AndAlso);
        }

        var ids = await index.WorkIdsAsync(string.Join(' ', terms), QueryLimits.MaxSearchMatches, cancellation)
            ?? throw new ODataException($"$search may match at most {QueryLimits.MaxSearchMatches} works. Add a word, or use /api/search.");
        var entity = row.Type == typeof(MembershipRow) ? Expression.Property(row, nameof(MembershipRow.Entity)) : (Expression)row;
        var recordId = Expression.Property(entity, row.Type == typeof(WorkRow) ? nameof(WorkRow.Id) : nameof(EntityRow.RecordId));
        var list = ids.ToList();
        return Applied((long? id) => id != null && EF.Parameter(list).Contains(id.Value), Expression.Convert(recordId, typeof(long?)));
    }

    [SuppressMessage("Globalization", "CA1304", Justification = "The database runs it, and EF translates no other overload.")]
    [SuppressMessage("Globalization", "CA1311", Justification = "As above.")]
    [SuppressMessage("Performance", "CA1862", Justification = "As above.")]
    private static Expression<Func<string, bool>> Holds(string word) => name => name.ToLower().Contains(word);

    private static Expression Applied<T>(Expression<Func<T, bool>> test, Expression value) =>
        ReplacingExpressionVisitor.Replace(test.Parameters[0], value, test.Body);
}
