using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>An XML Schema, loaded without the network, and the check of a record against it.</summary>
public sealed class SchemaCheck
{
    private readonly XmlSchemaSet schemas;

    /// <exception cref="CrosswalkException">The schema is not sound.</exception>
    internal SchemaCheck(CrosswalkFile file)
    {
        schemas = new XmlSchemaSet { XmlResolver = file.IsOwn ? new NearbyFiles(file.Location) : null };
        try
        {
            using var reader = XmlReader.Create(file.Open(), SafeXml.Settings(), file.IsOwn ? new Uri(file.Location).AbsoluteUri : "");
            schemas.Add(null, reader);
            schemas.Compile();
        }
        catch (Exception error) when (error is XmlSchemaException or XmlException)
        {
            var line = (error as XmlSchemaException)?.LineNumber ?? ((XmlException)error).LineNumber;
            var message = $"The schema cannot be used: {error.Message}";
            if (error.Message.Contains("not declared", StringComparison.Ordinal))
            {
                message += " If it comes from another schema, put a copy of that beside this one.";
            }

            throw file.Mistake(line, message, error);
        }
    }

    /// <exception cref="FilmgateException">The file is missing or is not a sound schema.</exception>
    public static SchemaCheck FromFile(string path)
    {
        if (!File.Exists(path))
        {
            throw new FilmgateException($"There is no schema at {path}.");
        }

        return new SchemaCheck(new CrosswalkFile(path, Path.GetFullPath(path), IsOwn: true, File.ReadAllBytes(path)));
    }

    /// <summary>
    /// Checks the topmost elements that the schema declares, so that a wrapper such as METS or &lt;records&gt; is passed over.
    /// </summary>
    internal List<Finding> Run(XElement root)
    {
        var declared = root.DescendantsAndSelf().Where(element => IsDeclared(element) && !element.Ancestors().Any(IsDeclared)).ToList();
        if (declared.Count == 0)
        {
            var name = root.Name.LocalName;
            return [new(root, name, IsError: true, $"The schema declares no <{name}> in the namespace \"{root.Name.NamespaceName}\".")];
        }

        var findings = new List<Finding>();
        foreach (var element in declared)
        {
            element.Validate(Declaration(element)!, schemas, (node, problem) => findings.Add(Describe(problem, node as XObject, element)));
        }

        return findings;
    }

    private static Finding Describe(ValidationEventArgs problem, XObject? node, XElement validated)
    {
        var at = node as XElement ?? node?.Parent ?? validated;
        var field = node is XAttribute attribute ? $"{at.Name.LocalName}/@{attribute.Name.LocalName}" : at.Name.LocalName;
        var message = problem.Message;
        if (at.Name.NamespaceName is { Length: > 0 } ns)
        {
            message = message.Replace($" in namespace '{ns}'", "").Replace($"'{ns}:", "'");
        }

        return new Finding(at, field, problem.Severity is XmlSeverityType.Error, message);
    }

    private bool IsDeclared(XElement element) => Declaration(element) is not null;

    private XmlSchemaObject? Declaration(XElement element) =>
        schemas.GlobalElements[new(element.Name.LocalName, element.Name.NamespaceName)];

    /// <summary>
    /// Answers the web address of an imported schema with the file of that name beside the main one, or in a neighbouring folder.
    /// </summary>
    private sealed class NearbyFiles(string schemaPath) : XmlResolver
    {
        public override Uri ResolveUri(Uri? baseUri, string? relativeUri)
        {
            var uri = base.ResolveUri(baseUri, relativeUri);
            if (uri is { IsFile: true, IsUnc: false })
            {
                return uri;
            }

            var folder = new FileInfo(schemaPath).Directory!;
            var nearby = Subfolders(folder).Prepend(folder).Concat(Subfolders(folder.Parent));
            var name = Path.GetFileName(uri.AbsolutePath);
            var copy = nearby.Select(place => Path.Combine(place.FullName, name)).FirstOrDefault(File.Exists);
            return copy is null ? uri : new Uri(copy);
        }

        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn)
        {
            if (absoluteUri is not { IsFile: true, IsUnc: false })
            {
                throw new FileNotFoundException($"{absoluteUri} is not fetched.");
            }

            return File.OpenRead(absoluteUri.LocalPath);
        }

        private static IEnumerable<DirectoryInfo> Subfolders(DirectoryInfo? folder) =>
            folder?.EnumerateDirectories("*", new EnumerationOptions()) ?? [];
    }
}
