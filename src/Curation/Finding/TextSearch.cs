using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Filmgate.Curation;

[SuppressMessage("Globalization", "CA1304", Justification = "The database does the lowering.")]
[SuppressMessage("Globalization", "CA1311", Justification = "The database does the lowering.")]
[SuppressMessage("Performance", "CA1862", Justification = "The database does the comparing.")]
internal static class TextSearch
{
    /// <summary>
    /// The rows whose column holds the text in any case. SQLite lowers only ASCII, so "änglar" is also tried as "Änglar".
    /// </summary>
    public static IQueryable<T> Containing<T>(this IQueryable<T> rows, Expression<Func<T, string>> column, string text)
    {
        var typed = text.Trim().Replace("\0", "", StringComparison.Ordinal);
        var lower = typed.ToLowerInvariant();
        var capital = typed.Length == 0 ? typed : char.ToUpperInvariant(typed[0]) + typed[1..];
        Expression<Func<string, bool>> holds = value => value.ToLower().Contains(lower) || value.Contains(typed) || value.Contains(capital);
        var onColumn = ReplacingExpressionVisitor.Replace(holds.Parameters[0], column.Body, holds.Body);
        return rows.Where(Expression.Lambda<Func<T, bool>>(onColumn, column.Parameters));
    }
}
