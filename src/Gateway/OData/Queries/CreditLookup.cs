using Filmgate.Catalogue;
using Microsoft.AspNetCore.OData.Query;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>
/// Lets a filter such as <c>Credits/any(c: c/Agent/Name eq 'N')</c> start from the agent. SQLite would otherwise try every row.
/// It only adds a condition that the filter implies, so the answer is the same.
/// </summary>
internal static class CreditLookup
{
    public static IQueryable<T> Narrow<T>(IQueryable<T> rows, ODataQueryOptions options, CatalogueContext db)
        where T : class
    {
        if (options is not { Filter: { } filter, Apply: null, Compute: null } || rows is not IQueryable<EntityRow>)
        {
            return rows;
        }

        foreach (var any in filter.FilterClause.Expression.Conditions().OfType<AnyNode>())
        {
            if (any.Source is CollectionNavigationNode { Source: ResourceRangeVariableReferenceNode } navigation
                && navigation.NavigationProperty.Name == nameof(EntityRow.Credits)
                && any.Body.Conditions().Select(part => Credits(part, any, db)).FirstOrDefault(found => found is not null) is { } credits)
            {
                var ids = credits.Select(credit => credit.EntityId);
                rows = rows.Where(row => ids.Contains(EF.Property<long>(row, nameof(EntityRow.Id))));
            }
        }

        return rows;
    }

    private static IQueryable<CreditRow>? Credits(QueryNode condition, AnyNode any, CatalogueContext db) =>
        condition is BinaryOperatorNode { OperatorKind: BinaryOperatorKind.Equal } equal && equal.Right.Bare() is ConstantNode constant
            ? (PathOf(equal.Left, any), constant.Value) switch
            {
                ("/Agent/Name", string name) => db.Set<CreditRow>().Where(credit => credit.Agent!.Name == name),
                ("/AgentId" or "/Agent/Id", long id) => db.Set<CreditRow>().Where(credit => credit.AgentId == id),
                _ => null,
            }
            : null;

    /// <summary>The way from the lambda's variable to the node. It starts with a slash only if there is one.</summary>
    private static string PathOf(QueryNode node, AnyNode any) => node.Bare() switch
    {
        SingleValuePropertyAccessNode property => $"{PathOf(property.Source, any)}/{property.Property.Name}",
        SingleNavigationNode navigation => $"{PathOf(navigation.Source, any)}/{navigation.NavigationProperty.Name}",
        ResourceRangeVariableReferenceNode variable when variable.Name == any.CurrentRangeVariable?.Name => "",
        _ => "?",
    };
}
