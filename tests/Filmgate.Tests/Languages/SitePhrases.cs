using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Gateway;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Filmgate.Tests;

/// <summary>What there is to translate, found in the source and the vocabularies.</summary>
internal static partial class SitePhrases
{
    /// <summary>The contexts of words that records bring and no list closes. What one language has of them, all must have.</summary>
    public static readonly string[] OpenContexts = ["type", "genre", "language", "country", "role", "relation", "rights", "message"];

    private static readonly (string Context, string Vocabulary)[] Vocabularies =
    [
        ("role", "roles"), ("carrier", "carriers"), ("carrier", "gauges"), ("colour", "colours"), ("sound", "sounds"),
        ("medium", "media-types"),
    ];

    /// <summary>The phrases that a file passes to Say. The English of one that is not a literal is null.</summary>
    public static IEnumerable<PhraseKey> In(string source) => SayCall().Matches(source).Select(call =>
    {
        var list = SyntaxFactory.ParseArgumentList(source, call.Index + call.Length, consumeFullText: false);
        var given = list.Arguments.Select(argument => Literal(argument.Expression)).ToList();
        return call.Groups[1].Value switch
        {
            "TextIn" => new PhraseKey(given[0], given[0] is null ? null : given[1]),
            "Count" => new PhraseKey(null, given[2] is null ? null : given[1], given[2]),
            _ => new PhraseKey(null, given[0]),
        };
    });

    public static IEnumerable<PhraseKey> Labels()
    {
        var builtIn = CrosswalkSet.Load(null).Values.Vocabularies;
        var rights = CrosswalkFile.BuiltIn("rights/statements.tsv").Text().Split('\n', StringSplitOptions.TrimEntries)
            .Select(line => line.Split('\t')).Where(cells => cells.Length == 4).Skip(1).ToList();
        return
        [
            .. Vocabularies.SelectMany(list => builtIn.Get(list.Vocabulary).Terms.Select(term => new PhraseKey(list.Context, term.Label))),
            .. RelationList.All.Select(relation => new PhraseKey("relation", relation.Label)),
            .. rights.Select(cells => new PhraseKey("rights", cells[3])),

            // Licences go by their short names everywhere, and ICU names the countries of today.
            .. rights.Select(cells => new PhraseKey("rights", cells[1])).Where(label => label.English.Contains("Copyright")),
            .. builtIn.Get("countries").Terms.Where(term => term.Code.Length == 4).Select(term => new PhraseKey("country", term.Label)),
        ];
    }

    private static string Literal(ExpressionSyntax expression) => expression switch
    {
        LiteralExpressionSyntax { Token.Value: string text } => text,
        BinaryExpressionSyntax sum when Literal(sum.Left) is { } left && Literal(sum.Right) is { } right => left + right,
        _ => null,
    };

    [GeneratedRegex(@"\bSay\.(Text|TextIn|Html|Count)(?=\()")]
    private static partial Regex SayCall();
}
