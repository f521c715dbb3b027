using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Filmgate.Tests;

/// <summary>A file of C# or Razor under src, as far as it can be understood without compiling it.</summary>
internal sealed partial class SourceFile
{
    private readonly SyntaxNode code;

    /// <param name="path">From src, with / between its parts.</param>
    public SourceFile(string path, string text)
    {
        Path = path;
        Text = text;
        code = CSharpSyntaxTree.ParseText(IsRazor ? "" : text).GetRoot();
    }

    public string Path { get; }

    public string Text { get; }

    public IEnumerable<SyntaxNode> Nodes => code.DescendantNodes();

    private bool IsRazor => Path.EndsWith(".cshtml", StringComparison.Ordinal);

    /// <summary>Every file that was written by hand.</summary>
    public static List<SourceFile> AllIn(string folder)
    {
        var files = new List<SourceFile>();
        foreach (var file in Directory.EnumerateFiles(folder, "*.cs*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            var path = System.IO.Path.GetRelativePath(folder, file).Replace('\\', '/');
            if (!Generated().IsMatch(path))
            {
                files.Add(new SourceFile(path, File.ReadAllText(file)));
            }
        }

        return files;
    }

    /// <summary>Its outermost types, and its extension methods.</summary>
    public IEnumerable<string> DeclaredNames()
    {
        var types = Nodes.OfType<BaseTypeDeclarationSyntax>().Where(type => type.Parent is not TypeDeclarationSyntax);
        var extensions = Nodes.OfType<MethodDeclarationSyntax>().Where(IsExtension);
        return types.Select(type => type.Identifier.Text).Concat(extensions.Select(method => method.Identifier.Text + "()"));
    }

    /// <summary>The words that could name a type, and with () the methods that it calls on something.</summary>
    public IEnumerable<string> UsedNames()
    {
        if (IsRazor)
        {
            return RazorName().Matches(Text).Select(match => match.Value);
        }

        return Nodes.OfType<SimpleNameSyntax>().Select(AsUsed).OfType<string>();
    }

    private static string AsUsed(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name => AsCalled(name),
        MemberBindingExpressionSyntax => AsCalled(name),
        QualifiedNameSyntax qualified when qualified.Right == name => null,
        NameColonSyntax or NameEqualsSyntax => null,
        AssignmentExpressionSyntax assignment when assignment.Left == name => null,
        _ => name.Identifier.Text,
    };

    private static string AsCalled(SimpleNameSyntax member) =>
        member.Parent.Parent is InvocationExpressionSyntax ? member.Identifier.Text + "()" : null;

    private static bool IsExtension(MethodDeclarationSyntax method) =>
        method.ParameterList.Parameters.Any(parameter => parameter.Modifiers.Any(SyntaxKind.ThisKeyword));

    [GeneratedRegex(@"/(bin|obj|Migrations)/|\.csproj|\.css$")]
    private static partial Regex Generated();

    // A type in Razor stands after @model or new, or before a member. Other capitalised words are the page's prose.
    [GeneratedRegex(@"(?<=@model |@inject |new )[A-Z]\w+|(?<![.\w])[A-Z]\w+(?=\.[A-Z])")]
    private static partial Regex RazorName();
}
