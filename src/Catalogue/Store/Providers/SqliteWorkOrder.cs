using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Catalogue;

/// <summary>
/// Orders works by their id in Works, where EF names the equal one in Entities. The index on the year has them in that order, but SQLite
/// does not see that the two are equal, and would sort a whole year for each page.
/// </summary>
internal sealed partial class SqliteWorkOrder : DbCommandInterceptor
{
    public override InterceptionResult<DbDataReader> ReaderExecuting(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result)
    {
        if (OuterOrder().Match(command.CommandText) is { Success: true } found && found.Groups["id"] is var id)
        {
            command.CommandText = command.CommandText.Remove(id.Index, id.Length).Insert(id.Index, "\"w\".\"Id\"");
        }

        return result;
    }

    public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result,
        CancellationToken cancellationToken = default) =>
        new(ReaderExecuting(command, eventData, result));

    // Only the outermost query's clauses start a line.
    [GeneratedRegex("""
        \nFROM "Entities" AS "e"\r?\nINNER JOIN "Works" AS "w" ON "e"."Id" = "w"."Id"(?s:.*)\nORDER BY ("w"."Year", )?(?<id>"e"."Id")
        """)]
    private static partial Regex OuterOrder();
}
