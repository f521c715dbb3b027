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
        var (typed, lower, capital) = Spellings(text);
        return Tested(rows, column, value => value.ToLower().Contains(lower) || value.Contains(typed) || value.Contains(capital));
    }

    /// <summary>The same for rows whose column is the text and no more.</summary>
    public static IQueryable<T> Saying<T>(this IQueryable<T> rows, Expression<Func<T, string>> column, string text)
    {
        var (typed, lower, capital) = Spellings(text);
        return Tested(rows, column, value => value.ToLower() == lower || value == typed || value == capital);
    }

    private static (string Typed, string Lower, string Capital) Spellings(string text)
    {
        var typed = text.Trim().Replace("\0", "", StringComparison.Ordinal);
        var capital = typed.Length == 0 ? typed : char.ToUpperInvariant(typed[0]) + typed[1..];
        return (typed, typed.ToLowerInvariant(), capital);
    }

    private static IQueryable<T> Tested<T>(IQueryable<T> rows, Expression<Func<T, string>> column, Expression<Func<string, bool>> holds)
    {
        var onColumn = ReplacingExpressionVisitor.Replace(holds.Parameters[0], column.Body, holds.Body);
        return rows.Where(Expression.Lambda<Func<T, bool>>(onColumn, column.Parameters));
    }
}
