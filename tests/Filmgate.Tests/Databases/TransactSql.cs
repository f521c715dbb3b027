using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace Filmgate.Tests;

/// <summary>
/// Parses T-SQL as SQL Server 2019 would, and looks for what it refuses after parsing although SQLite and PostgreSQL allow it.
/// </summary>
internal sealed class TransactSql : TSqlFragmentVisitor
{
    private readonly List<string> problems = [];

    public static List<string> Problems(string text)
    {
        var script = new TSql150Parser(initialQuotedIdentifiers: true).Parse(new StringReader(text), out var errors);
        var checker = new TransactSql();
        script.Accept(checker);
        var found = errors.Select(error => $"line {error.Line}: {error.Message}").Concat(checker.problems);
        return [.. found.Select(problem => $"{problem}\n{text}")];
    }

    public override void Visit(FunctionCall node)
    {
        if (node.FunctionName.Value.ToUpperInvariant() is "COUNT" or "COUNT_BIG" or "SUM" or "AVG" or "MIN" or "MAX"
            && node.Parameters.Any(HasSubquery))
        {
            problems.Add("error 130: an aggregate over a subquery");
        }
    }

    public override void Visit(GroupByClause node)
    {
        if (HasSubquery(node))
        {
            problems.Add("error 144: grouping by a subquery");
        }
    }

    public override void Visit(OrderByClause node)
    {
        var columns = node.OrderByElements.Select(element => element.Expression).OfType<ColumnReferenceExpression>()
            .Select(column => string.Join('.', column.MultiPartIdentifier.Identifiers.Select(part => part.Value))).ToList();
        if (columns.Distinct().Count() < columns.Count)
        {
            problems.Add("error 169: ordering by one column twice");
        }
    }

    private static bool HasSubquery(TSqlFragment fragment) =>
        fragment.ScriptTokenStream.Take(fragment.FirstTokenIndex..(fragment.LastTokenIndex + 1))
            .Any(token => token.TokenType is TSqlTokenType.Select);
}
