using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

/// <summary>A file for a reference manager.</summary>
/// <param name="Key">The last part of its address.</param>
internal sealed partial record CitationFile(string Key, string Name, string ContentType, string Extension, Func<CitedWork, string> Write)
{
    public static IReadOnlyList<CitationFile> All { get; } =
    [
        new("ris", "RIS", "application/x-research-info-systems; charset=utf-8", "ris", Ris.Write),
        new("bibtex", "BibTeX", "application/x-bibtex; charset=utf-8", "bib", BibTex.Write),
    ];

    /// <summary>In both formats, what starts a line can start another field or another record.</summary>
    public static string OneLine(string text) => Breaks().Replace(text, " ").Trim();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Breaks();
}
