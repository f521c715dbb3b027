using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using System.Xml.Xsl;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// An XSLT 1.0 stylesheet, compiled when first run. Scripts, document() and files outside the crosswalks are out of its reach.
/// </summary>
internal sealed partial class Stylesheet
{
    [ThreadStatic]
    private static FragmentWriter? fragments;

    private readonly CrosswalkFile file;
    private readonly StylesheetImports imports;
    private readonly StylesheetFunctions functions;
    private readonly Lazy<XslCompiledTransform> compiled;
    private readonly Lazy<Match[]> lookups;
    private readonly Lazy<bool> writesUnescaped;

    /// <param name="rewrite">Makes a stylesheet of the file's root, where that is none.</param>
    public Stylesheet(CrosswalkFile file, string? ownFolder, ValueParser values, Action<XElement>? rewrite = null)
    {
        this.file = file;
        imports = new StylesheetImports(file, ownFolder, rewrite);
        functions = new StylesheetFunctions(values);
        compiled = new(imports.Compile);
        lookups = new(() => [.. Sources.SelectMany(source => Lookup().Matches(source.Text()))]);
        writesUnescaped = new(() => Mentions("disable-output-escaping"));
    }

    public static IEnumerable<string> Parameters => ["siteUrl", "archiveName", "provider"];

    public string Location => file.Location;

    public bool IsOwn => file.IsOwn;

    /// <summary>The stylesheet, all that it imports or includes, and the list of relation types if it asks that.</summary>
    public IReadOnlyList<CrosswalkFile> Sources => field ??= [.. imports.Sources, .. RelationListIfAsked()];

    public bool Mentions(string text) => Sources.Any(source => source.Text().Contains(text, StringComparison.Ordinal));

    /// <summary>Whether its functions may look into the vocabulary, so that a change to any other leaves its output as it was.</summary>
    public bool MayUse(string vocabulary) => lookups.Value.Any(call => call.Groups["function"].Value switch
    {
        "isOrganisation" => vocabulary is "organisation-words",
        "locationField" => vocabulary is "location-words" or "unknowns",
        "linkKind" => vocabulary is "link-clues" or "location-words" or "unknowns",
        "formatField" => vocabulary is "carriers" or "colours" or "sounds",
        _ => !call.Groups["name"].Success || call.Groups["name"].Value == vocabulary,
    });

    /// <exception cref="CrosswalkException">The stylesheet has a mistake.</exception>
    public void Compile() => _ = compiled.Value;

    /// <summary>The output as UTF-8. It is valid until this thread's next call.</summary>
    public ReadOnlySpan<byte> Write(XPathNavigator source, string siteUrl, ProviderNames? names = null)
    {
        fragments ??= new FragmentWriter();
        var written = fragments.Write(source, (tree, output) => Run(tree, output, siteUrl, names));
        if (writesUnescaped.Value)
        {
            EnsureWellFormed(written);
        }

        return written;
    }

    public void Run(XPathNavigator source, XmlWriter output, string siteUrl = "", ProviderNames? names = null)
    {
        var arguments = new XsltArgumentList();
        arguments.AddParam("siteUrl", "", siteUrl.TrimEnd('/'));
        arguments.AddParam("archiveName", "", names?.Archive ?? "");
        arguments.AddParam("provider", "", names?.Provider ?? "");
        arguments.AddParam("partner", "", names?.Partner ?? "");
        arguments.AddExtensionObject(StylesheetFunctions.Namespace, functions);
        try
        {
            StylesheetFunctions.StartRun();
            compiled.Value.Transform(source, arguments, output, documentResolver: null);
        }
        catch (Exception error)
            when (error is XsltException or XmlException or XPathException or ArgumentException or InvalidOperationException)
        {
            throw error.GetBaseException() as FilmgateException
                ?? new FilmgateException($"{Location} failed on this record: {error.GetBaseException().Message}", error);
        }
    }

    /// <summary>Unescaped, one ampersand in a record would spoil the whole page or file that it is copied into.</summary>
    private void EnsureWellFormed(ReadOnlySpan<byte> written)
    {
        try
        {
            using var reader = SafeXml.Reader(written.ToArray());
            while (reader.Read())
            {
            }
        }
        catch (XmlException error)
        {
            throw new FilmgateException($"{Location} gave XML that is not well-formed for this record: {error.Message}", error);
        }
    }

    private CrosswalkFile[] RelationListIfAsked() =>
        imports.Sources.Any(source => RelationLookup().IsMatch(source.Text())) ? [CrosswalkFile.BuiltIn(RelationList.FileName)!] : [];

    [GeneratedRegex(@":relation\s*\(")]
    private static partial Regex RelationLookup();

    [GeneratedRegex(@":(?<function>code|label|isOrganisation|locationField|linkKind|formatField)\s*\(\s*('(?<name>[^']*)')?")]
    private static partial Regex Lookup();
}
