using Microsoft.AspNetCore.OData.Query;
using Microsoft.AspNetCore.OData.Query.Validator;

namespace Filmgate.Gateway;

/// <summary>What one OData request may ask for. Past a limit it gets 400 and a message that names it.</summary>
internal static class QueryLimits
{
    public const int PageSize = 100;
    public const int MaxPageSize = 1000;
    public const int MaxEntities = 50_000;
    public const int MaxSearchMatches = 50_000;

    public static readonly TimeSpan Time = TimeSpan.FromSeconds(30);

    public static readonly ODataValidationSettings Options = new()
    {
        MaxTop = 10_000,
        MaxExpansionDepth = 5,
        MaxNodeCount = 200,
        MaxAnyAllExpressionDepth = 3,
        MaxOrderByNodeCount = 5,
        AllowedQueryOptions = AllowedQueryOptions.Supported,
    };
}
