using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>The built-in crosswalks, compiled once for all tests.</summary>
internal static class Formats
{
    public const string Site = "https://archive.example.org";
    public const string PbcoreNs = "http://www.pbcore.org/PBCore/PBCoreNamespace.html";
    public const string EfgNs = "http://www.europeanfilmgateway.eu/efg";

    public static CrosswalkSet BuiltIn { get; } = CrosswalkSet.Load(null);

    public static List<SplitRecord> Split(string xml) => [.. BuiltIn.Split(new MemoryStream(Encoding.UTF8.GetBytes(xml)))];

    public static List<SplitRecord> SplitFile(string path)
    {
        using var file = File.OpenRead(path);
        return [.. BuiltIn.Split(file)];
    }

    /// <summary>The root entity of the one record in the XML.</summary>
    public static Entity Read(string xml) => Assert.Single(Split(xml).SelectMany(record => record.Crosswalk.Read(record.Xml))).Root;

    public static byte[] WriteBytes(string prefix, Entity root) =>
        BuiltIn.Get(prefix).Write(CatalogueXml.Write(new RecordDocument(root)), Site);

    public static XElement Write(string prefix, Entity root) => XElement.Parse(Encoding.UTF8.GetString(WriteBytes(prefix, root)));

    /// <summary>The record in each format that can be written and that it is offered in.</summary>
    public static IEnumerable<(Crosswalk Format, XElement Written)> WriteInAll(Entity root)
    {
        var xml = CatalogueXml.Write(new RecordDocument(root));
        return BuiltIn.All.Where(format => format.CanWrite && format.Lacks(xml, Site).Count == 0)
            .Select(format => (format, XElement.Load(new MemoryStream(format.Write(xml, Site)))));
    }

    /// <summary>All that the public may see of a record, as catalogue XML.</summary>
    public static string InPublic(Entity root) => Encoding.UTF8.GetString(CatalogueXml.Write(Privacy.PublicView(new RecordDocument(root))));

    /// <summary>A snippet of catalogue XML with its values parsed.</summary>
    public static Entity Model(string content) => BuiltIn.Get("filmgate").Read(Documents.Xml(content))[0].Root;

    public static string Pbcore(string content) => $"<pbcoreDescriptionDocument xmlns=\"{PbcoreNs}\">{content}</pbcoreDescriptionDocument>";

    public static string Efg(string content) => $"<efgEntity xmlns=\"{EfgNs}\">{content}</efgEntity>";

    public static List<XElement> Named(this XContainer root, string localName) =>
        [.. root.Descendants().Where(element => element.Name.LocalName == localName)];

    public static string[] Values(this XContainer root, string localName) => [.. root.Named(localName).Select(element => element.Value)];

    public static List<Entity> Every(this Entity root, EntityKind kind) => root.AndDescendants().FindAll(entity => entity.Kind == kind);
}
