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
            var advice = error.Message.Contains("not declared", StringComparison.Ordinal)
                ? " If it comes from another schema, put a copy of that beside this one."
                : "";
            throw new CrosswalkException(new(file.Location, line, $"The schema cannot be used: {error.Message}{advice}"), error);
        }
    }

    /// <exception cref="FilmgateException">The file is missing or is not a sound schema.</exception>
    public static SchemaCheck FromFile(string path) => File.Exists(path)
        ? new SchemaCheck(new CrosswalkFile(path, Path.GetFullPath(path), IsOwn: true, File.ReadAllBytes(path)))
        : throw new FilmgateException($"There is no schema at {path}.");

    /// <summary>
    /// Checks the topmost elements that the schema declares, so that a wrapper such as METS or &lt;records&gt; is passed over.
    /// </summary>
    internal List<Finding> Run(XElement root)
    {
        var findings = new List<Finding>();
        var declared = root.DescendantsAndSelf()
            .Where(element => Declaration(element) is not null && !element.Ancestors().Any(above => Declaration(above) is not null))
                .ToList();
        foreach (var element in declared)
        {
            element.Validate(Declaration(element)!, schemas, (sender, problem) =>
            {
                var at = sender as XElement ?? (sender as XObject)?.Parent ?? element;
                var field = sender is XAttribute attribute ? $"{at.Name.LocalName}/@{attribute.Name.LocalName}" : at.Name.LocalName;
                var ns = at.Name.NamespaceName;
                var message = ns.Length == 0
                    ? problem.Message
                    : problem.Message.Replace($" in namespace '{ns}'", "").Replace($"'{ns}:", "'");
                findings.Add(new(at, field, problem.Severity is XmlSeverityType.Error, message));
            });
        }

        var (name, space) = (root.Name.LocalName, root.Name.NamespaceName);
        return declared.Count > 0
            ? findings
            : [new(root, name, IsError: true, $"The schema declares no <{name}> in the namespace \"{space}\".")];
    }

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
            var nearby = new[] { folder }.Concat(folder.EnumerateDirectories("*", new EnumerationOptions()))
                .Concat(folder.Parent?.EnumerateDirectories("*", new EnumerationOptions()) ?? []);
            return nearby.Select(place => Path.Combine(place.FullName, Path.GetFileName(uri.AbsolutePath)))
                .FirstOrDefault(File.Exists) is { } copy ? new Uri(copy) : uri;
        }

        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn) =>
            absoluteUri is { IsFile: true, IsUnc: false }
                ? File.OpenRead(absoluteUri.LocalPath)
                : throw new FileNotFoundException($"{absoluteUri} is not fetched.");
    }
}
