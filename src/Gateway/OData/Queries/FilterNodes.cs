using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>Looks into a parsed $filter.</summary>
internal static class FilterNodes
{
    /// <summary>The parts that must all hold.</summary>
    public static IEnumerable<QueryNode> Conditions(this QueryNode node) =>
        node.Bare() is BinaryOperatorNode { OperatorKind: BinaryOperatorKind.And } both
            ? both.Left.Conditions().Concat(both.Right.Conditions())
            : [node.Bare()];

    /// <summary>Without the conversions that the parser has put around it.</summary>
    public static QueryNode Bare(this QueryNode node) => node is ConvertNode converted ? converted.Source.Bare() : node;
}
