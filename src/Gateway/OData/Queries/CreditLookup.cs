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
            var isOfCredits = any.Source is CollectionNavigationNode
            {
                Source: ResourceRangeVariableReferenceNode, NavigationProperty.Name: nameof(EntityRow.Credits),
            };
            if (isOfCredits && Credits(any, db) is { } credits)
            {
                var ids = credits.Select(credit => credit.EntityId);
                rows = rows.Where(row => ids.Contains(EF.Property<long>(row, nameof(EntityRow.Id))));
            }
        }

        return rows;
    }

    /// <summary>The credits of the agent that the condition names, if it names one.</summary>
    private static IQueryable<CreditRow>? Credits(AnyNode any, CatalogueContext db)
    {
        var comparisons = any.Body.Conditions().OfType<BinaryOperatorNode>();
        foreach (var equal in comparisons.Where(node => node.OperatorKind is BinaryOperatorKind.Equal))
        {
            switch (PathOf(equal.Left, any), equal.Right.Bare())
            {
                case ("/Agent/Name", ConstantNode { Value: string name }):
                    return db.Set<CreditRow>().Where(credit => credit.Agent!.Name == name);
                case ("/AgentId" or "/Agent/Id", ConstantNode { Value: long id }):
                    return db.Set<CreditRow>().Where(credit => credit.AgentId == id);
            }
        }

        return null;
    }

    /// <summary>The way from the lambda's variable to the node. It starts with a slash only if there is one.</summary>
    private static string PathOf(QueryNode node, AnyNode any) => node.Bare() switch
    {
        SingleValuePropertyAccessNode property => $"{PathOf(property.Source, any)}/{property.Property.Name}",
        SingleNavigationNode navigation => $"{PathOf(navigation.Source, any)}/{navigation.NavigationProperty.Name}",
        ResourceRangeVariableReferenceNode variable when variable.Name == any.CurrentRangeVariable?.Name => "",
        _ => "?",
    };
}
