using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Parts an EDM file that has several objects in one rdf:RDF. As a record of its own, each is found again by its name in a later file,
/// wherever it stands there, and one that is faulty holds up no other.
/// </summary>
internal sealed class ProvidedObjects
{
    private const string Prefix = "edm";

    private static readonly XNamespace Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static readonly XNamespace Edm = "http://www.europeana.eu/schemas/edm/";
    private static readonly XNamespace Ore = "http://www.openarchives.org/ore/terms/";

    private readonly SplitRecord whole;
    private readonly XElement root;
    private readonly Dictionary<XElement, int> ordinals;
    private readonly ILookup<string?, XElement> byName;
    private readonly HashSet<string> objects;

    private ProvidedObjects(SplitRecord whole)
    {
        using var reader = SafeXml.Reader(whole.Xml);
        this.whole = whole;
        root = XElement.Load(reader);
        ordinals = root.DescendantsAndSelf().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        byName = root.Elements().SelectMany(node => node.DescendantsAndSelf().Attributes(Rdf + "about"), (node, name) => (node, name))
            .ToLookup(pair => (string?)pair.name.Value, pair => pair.node);
        objects = [.. root.Elements().Select(node => TiedTo(node) ?? (IsObject(node) ? NameOf(node) : null)).OfType<string>()];
    }

    /// <summary>Any other record is given back as it is.</summary>
    public static IEnumerable<SplitRecord> Apart(SplitRecord record)
    {
        // One object is named three times: in its two tags, and by its aggregation.
        var mayHaveSeveral = record is { Crosswalk.Prefix: Prefix, Fault: null } && record.Xml.AsSpan().Count("edCHO"u8) > 3;
        return mayHaveSeveral ? new ProvidedObjects(record).Records() : [record];
    }

    private static string? NameOf(XElement? node) => (string?)node?.Attribute(Rdf + "about");

    private static bool IsObject(XElement node) => node.Name == Edm + "ProvidedCHO"
        || node.Elements(Rdf + "type").Attributes(Rdf + "resource").Any(type => type.Value == $"{Edm}ProvidedCHO");

    /// <summary>The object that an aggregation or a proxy is for.</summary>
    private static string? TiedTo(XElement node)
    {
        var tie = node.Element(Edm + "aggregatedCHO") ?? node.Element(Ore + "proxyFor");
        return (string?)tie?.Attribute(Rdf + "resource") ?? NameOf(tie?.Elements().FirstOrDefault());
    }

    private string? OwnerOf(XElement node) => TiedTo(node) ?? (objects.Contains(NameOf(node) ?? "") ? NameOf(node) : null);

    private IEnumerable<SplitRecord> Records()
    {
        // An aggregation that names no object here has a slip in it, and nodes without names cannot be followed. The reader copes.
        var isPlain = objects.All(byName.Contains) && !root.Descendants().Attributes(Rdf + "nodeID").Any();
        if (objects.Count < 2 || !isPlain)
        {
            return [whole];
        }

        var owned = root.Elements().Where(node => OwnerOf(node) is not null).GroupBy(OwnerOf);
        var parts = owned.Select(WithWhatTheyReferTo).ToList();

        // What nothing refers to goes with the first, so that the loss report tells of it.
        parts[0].UnionWith([.. root.Elements().Except(parts.SelectMany(part => part))]);
        return parts.Select(AsRecord);
    }

    private HashSet<XElement> WithWhatTheyReferTo(IEnumerable<XElement> own)
    {
        var nodes = own.ToHashSet();
        var waiting = new Queue<XElement>(nodes);
        while (waiting.TryDequeue(out var node))
        {
            var names = node.DescendantsAndSelf().Attributes().Where(name => name.Name == Rdf + "resource" || name.Name == Rdf + "about");
            foreach (var other in names.SelectMany(name => byName[name.Value]).Where(other => OwnerOf(other) is null).Where(nodes.Add))
            {
                waiting.Enqueue(other);
            }
        }

        return nodes;
    }

    private SplitRecord AsRecord(HashSet<XElement> part)
    {
        var nodes = part.OrderBy(node => ordinals[node]).ToList();
        var xml = new XElement(root.Name, root.Attributes(), nodes).ToString(SaveOptions.DisableFormatting);
        var lines = nodes.DescendantsAndSelf().Prepend(root).Select(element => whole.LineOf(ordinals[element])).ToList();
        var first = nodes.First(node => OwnerOf(node) is not null);
        return whole with { Xml = Encoding.UTF8.GetBytes(xml), Line = whole.LineOf(ordinals[first]), Lines = lines };
    }
}
