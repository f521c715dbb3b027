using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Filmgate.Tests;

/// <summary>Finds the constructs that the project does without, because they make a line do several things.</summary>
internal static class HardReading
{
    public const int Columns = 140;

    public static IEnumerable<string> In(SourceFile file)
    {
        foreach (var node in file.Nodes)
        {
            if (FaultOf(node) is { } fault)
            {
                yield return $"{file.Path}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1} {fault}";
            }
        }

        foreach (var line in LongLines(file.Path, file.Text))
        {
            yield return line;
        }
    }

    public static IEnumerable<string> LongLines(string path, string text) =>
        text.Split('\n').Index().Where(line => line.Item.Length > Columns).Select(line => $"{path}:{line.Index + 1} long line");

    private static string FaultOf(SyntaxNode node) => node switch
    {
        ConditionalExpressionSyntax when node.DescendantNodes().OfType<ConditionalExpressionSyntax>().Any() => "chained conditional",
        AssignmentExpressionSyntax { Left: TupleExpressionSyntax or DeclarationExpressionSyntax, Right: TupleExpressionSyntax } =>
            "tuple assignment",
        _ => null,
    };
}
