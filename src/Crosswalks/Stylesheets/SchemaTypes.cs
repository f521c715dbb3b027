using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Tests for the XML Schema types that official schemas put on free text.</summary>
internal static partial class SchemaTypes
{
    /// <summary>Validators differ at the edges of anyURI, so this takes only what both .NET and libxml2 do.</summary>
    public static bool IsUri(string text) => !string.IsNullOrWhiteSpace(text)
        && UriReference().IsMatch(text.Trim()) && Uri.TryCreate(text.Trim(), UriKind.RelativeOrAbsolute, out _);

    public static bool IsIri(string text) => Absolute().IsMatch(text) && IsUri(text);

    public static bool IsLanguage(string text) => Language().IsMatch(text);

    [GeneratedRegex("""
        ^(?: (?:[a-zA-Z][a-zA-Z0-9+.-]*:)? // (?:[^\s/?\#\[\]@%]*@)? [^\s/?\#\[\]@:%]+ (?::[0-9]+)? (?=[/?\#]|$)
           | [a-zA-Z][a-zA-Z0-9+.-]*:(?!//)
           | (?!//|[^/?\#]*:) )
        (?:[^\#\[\]%]|%[0-9a-fA-F]{2})* (?:\#(?:[^\#\[\]%]|%[0-9a-fA-F]{2})*)? \z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex UriReference();

    [GeneratedRegex("""^[a-zA-Z][a-zA-Z0-9+.-]+:[^\s<>"{}|^`\\]+\z""")]
    private static partial Regex Absolute();

    [GeneratedRegex(@"^[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*\z")]
    private static partial Regex Language();
}
