using System.Xml;
using System.Xml.Linq;
using System.Xml.Xsl;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Compiles a stylesheet with what it imports. An archive's stylesheet finds the archive's files first and then the built-in ones
/// (built-in:/pbcore/write.xsl names one outright). A built-in one sees only built-in files, so no mistake of the archive's breaks it.
/// </summary>
internal sealed class StylesheetImports : XmlResolver
{
    private readonly CrosswalkFile main;
    private readonly string? ownFolder;
    private readonly Action<XElement>? rewrite;
    private readonly Lazy<List<CrosswalkFile>> sources;

    /// <param name="rewrite">Makes a stylesheet of the main file's root, where that is none.</param>
    public StylesheetImports(CrosswalkFile main, string? ownFolder, Action<XElement>? rewrite)
    {
        this.rewrite = rewrite;
        this.main = main;
        this.ownFolder = ownFolder;
        sources = new(() => Gather(main, []));
    }

    public IReadOnlyList<CrosswalkFile> Sources => sources.Value;

    public XslCompiledTransform Compile()
    {
        _ = Sources;
        var transform = new XslCompiledTransform();
        try
        {
            using var reader = Open(main);
            transform.Load(reader, XsltSettings.Default, this);
            return transform;
        }
        catch (XsltException error)
        {
            var file = Sources.FirstOrDefault(source => UriOf(source).AbsoluteUri == error.SourceUri) ?? main;
            var message = error.GetBaseException().Message.Split(" An error occurred at ")[0].ReplaceLineEndings(" ");
            throw file.Mistake(error.LineNumber, message, error);
        }
    }

    public override Uri ResolveUri(Uri? baseUri, string? relativeUri) =>
        baseUri is null ? new Uri(relativeUri!) : UriOf(Resolve(baseUri, relativeUri ?? "")!);

    public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn) =>
        Open(Sources.First(source => UriOf(source) == absoluteUri));

    private static Uri UriOf(CrosswalkFile file) => new($"{(file.IsOwn ? "own" : "built-in")}:/{file.Path}");

    private CrosswalkFile? Resolve(Uri from, string href)
    {
        _ = Uri.TryCreate(from, href, out var uri);
        return uri?.Scheme switch
        {
            "own" => CrosswalkFile.Find(ownFolder, Uri.UnescapeDataString(uri.AbsolutePath).TrimStart('/')),
            "built-in" => CrosswalkFile.BuiltIn(uri.AbsolutePath.TrimStart('/')),
            _ => null,
        };
    }

    private List<CrosswalkFile> Gather(CrosswalkFile file, List<CrosswalkFile> found)
    {
        if (found.Exists(other => other.Location == file.Location))
        {
            return found;
        }

        found.Add(file);
        foreach (var import in Parse(file).Root!.Elements().Where(IsImport))
        {
            var href = (string?)import.Attribute("href") ?? "";
            var message = $"Cannot find \"{href}\". A stylesheet can import only from the crosswalks folder and the built-in crosswalks.";
            var imported = Resolve(UriOf(file), href) ?? throw file.Mistake(((IXmlLineInfo)import).LineNumber, message);
            Gather(imported, found);
        }

        return found;
    }

    private static bool IsImport(XElement element) =>
        element.Name.Namespace == StylesheetGuards.Xsl && element.Name.LocalName is "import" or "include";

    private XmlReader Open(CrosswalkFile file)
    {
        var isRewritten = file == main && rewrite is not null;
        if (!file.IsOwn && !isRewritten)
        {
            return OpenPlain(file);
        }

        var stylesheet = Parse(file);
        if (isRewritten)
        {
            rewrite!(stylesheet.Root!);
        }

        return (file.IsOwn ? StylesheetGuards.Apply(stylesheet, file) : stylesheet).CreateReader();
    }

    private static XmlReader OpenPlain(CrosswalkFile file) => XmlReader.Create(file.Open(), SafeXml.Settings(), UriOf(file).AbsoluteUri);

    /// <exception cref="CrosswalkException">The file is not well-formed.</exception>
    public static XDocument Parse(CrosswalkFile file)
    {
        try
        {
            using var reader = OpenPlain(file);
            return XDocument.Load(reader, LoadOptions.SetLineInfo | LoadOptions.SetBaseUri);
        }
        catch (XmlException error)
        {
            throw file.Mistake(error.LineNumber, error.Message, error);
        }
    }
}
