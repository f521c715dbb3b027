using System.Diagnostics;
using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>Answers a call of one of the <see cref="GraphFunctions"/>, within what the caller may see.</summary>
internal sealed class FunctionCalls(CatalogueContext db, Holdings holdings, CatalogueQuestions questions, ODataQueries queries)
{
    public async Task<IActionResult> AnswerAsync(HttpRequest request, OperationImportSegment call)
    {
        var name = call.OperationImports.First().Name;
        if (name is GraphFunctions.HoldingsAt or GraphFunctions.MastersWithoutCopyElsewhere && !db.SeesPrivate)
        {
            request.HttpContext.Response.Headers.WWWAuthenticate = "Bearer";
            return ODataResults.Error(
                StatusCodes.Status401Unauthorized, "Storage places are private. Send a key as Authorization: Bearer KEY.");
        }

        var argument = Argument(request, call);
        var text = argument as string ?? "";
        var id = argument is int or long ? Convert.ToInt64(argument, CultureInfo.InvariantCulture) : 0;
        var works = new WorkGraph(db);
        var merged = new MergedEntities(db);
        var performances = new PerformanceGraph(db);
        return await (name switch
        {
            GraphFunctions.OriginalVersions => OriginalVersionsAsync(),
            GraphFunctions.CharacteristicTree =>
                queries.ListAsync(request, (slice, stop) => merged.CharacteristicTreeAsync(id, slice, stop)),
            GraphFunctions.AuthorsAsSubjects =>
                queries.ListAsync<AuthorAsSubject>(request, async (slice, stop) => await questions.AuthorsAsSubjectsAsync(db, slice, stop)),
            GraphFunctions.RelatedWorks => queries.ListAsync(request, (slice, stop) => works.RelatedWorksAsync(id, slice, stop)),
            GraphFunctions.Incorporated => queries.ListAsync(request, (slice, stop) => performances.IncorporatedAsync(id, slice, stop)),
            GraphFunctions.TiedTo => queries.ListAsync(request, (slice, stop) => performances.TiedToAsync(id, slice, stop)),
            GraphFunctions.Genealogy => queries.ListAsync<Ancestor>(request, GenealogyAsync),
            GraphFunctions.HoldingsAt => ListAsync(stop => holdings.AtAsync(text, after: 0, stop)),
            GraphFunctions.MastersWithoutCopyElsewhere => ListAsync(stop => holdings.MastersWithoutCopyElsewhereAsync(after: 0, stop)),
            _ => throw new UnreachableException($"The function {name} is declared, but has no answer."),
        });

        async Task<IActionResult> OriginalVersionsAsync()
        {
            var ids = await questions.OriginalVersionsAsync(db, text, request.HttpContext.RequestAborted);
            return await queries.ManyAsync(request, db.Set<WorkRow>().Where(work => EF.Parameter(ids).Contains(work.Id)));
        }

        Task<IActionResult> ListAsync<T>(Func<CancellationToken, IAsyncEnumerable<T>> entries) =>
            queries.ListAsync<T>(request, async (slice, stop) => await entries(stop).Skip(slice.Skip).Take(slice.Take).ToListAsync(stop));

        async Task<List<Ancestor>?> GenealogyAsync(Slice slice, CancellationToken stop) =>
            await new Genealogy(db).OfAsync(id, stop) is { } line ? slice.Of(line) : null;
    }

    /// <summary>The value of the function's parameter, given in the path or under an alias such as @title.</summary>
    /// <exception cref="ODataException">The value is missing or null.</exception>
    private static object? Argument(HttpRequest request, OperationImportSegment call)
    {
        if (call.Parameters.FirstOrDefault() is not { } parameter)
        {
            var wanted = call.OperationImports.First().Operation.Parameters.FirstOrDefault();
            return wanted is null ? null : throw new ODataException($"The parameter {wanted.Name} needs a value.");
        }

        var value = (parameter.Value as QueryNode)?.Bare() switch
        {
            ConstantNode constant => constant.Value,
            ParameterAliasNode alias when request.Query[alias.Alias] is [{ } literal] =>
                ODataUriUtils.ConvertFromUriLiteral(literal, ODataVersion.V4),
            _ => null,
        };
        return value is string or int or long ? value : throw new ODataException($"The parameter {parameter.Name} needs a value.");
    }
}
