using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// A file of needs, each an XPath test with its words. It runs as one stylesheet, so that it has the functions, parameters and
/// imports of a writer. Safe to use from many threads.
/// </summary>
internal sealed class NeedList
{
    public const string FileName = "needs.xml";

    private static readonly XNamespace Xsl = StylesheetGuards.Xsl;
    private static readonly string[] Attributes = ["name", "test", "field", "replaces", "setting", "advised", "tier"];

    private readonly CrosswalkFile file;

    /// <exception cref="CrosswalkException">The file has a mistake. One in a test shows when the stylesheet is compiled.</exception>
    public NeedList(CrosswalkFile file, string? ownFolder, ValueParser values)
    {
        this.file = file;
        var root = StylesheetImports.Parse(file).Root!;
        if (root.Elements().Prepend(root).FirstOrDefault(element => !BelongsAt(element, root)) is { } stray)
        {
            throw Mistake(stray, $"<{stray.Name.LocalName}> cannot stand here. The file is <needs>, with a <need> for each.");
        }

        TestsOutput = (string?)root.Attribute("of") is "output";
        All = [.. root.Elements("need").Select(Read)];
        Stylesheet = new Stylesheet(file, ownFolder, values, AsStylesheet);
    }

    public IReadOnlyList<Need> All { get; }

    /// <summary>Whether the tests look at the record as a format writes it, and not at catalogue XML.</summary>
    public bool TestsOutput { get; }

    public Stylesheet Stylesheet { get; }

    /// <exception cref="FilmgateException">A test failed to run on this record.</exception>
    public List<Need> UnmetBy(XPathNavigator record, string siteUrl, ProviderNames names)
    {
        using var unmet = new UnmetNeeds(All);
        Stylesheet.Run(record, unmet, siteUrl, names);
        return unmet.Needs;
    }

    private static bool BelongsAt(XElement element, XElement root) =>
        element == root ? element.Name == "needs" : element.Name == "need" || element.Name.Namespace == Xsl;

    private static bool IsField(string field) =>
        field.Split(':')[0] is var name && (name is "credit" or "collection" or "type" || XmlNames.TryParse(name, out Field _));

    private Need Read(XElement need)
    {
        var given = need.Attributes().Where(part => !part.IsNamespaceDeclaration).ToDictionary(part => $"{part.Name}", part => part.Value);
        if (given.Keys.Except(Attributes).FirstOrDefault() is { } unknown)
        {
            throw Mistake(need, $"A need has no \"{unknown}\". Use {string.Join(", ", Attributes)}.");
        }

        var words = string.Join(' ', need.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (!given.TryGetValue("name", out var name) || !given.ContainsKey("test") || words.Length == 0)
        {
            throw Mistake(need, "A need has a name, a test, and as its text the words that complete \"It lacks\".");
        }

        if (need.ElementsBeforeSelf("need").Any(earlier => (string?)earlier.Attribute("name") == name))
        {
            throw Mistake(need, $"There is a need named \"{name}\" already.");
        }

        if (given.TryGetValue("field", out var field) && !IsField(field))
        {
            throw Mistake(need, $"\"{field}\" is no field of catalogue XML, nor credit, collection or type.");
        }

        return new Need(name, words)
        {
            Field = field,
            Replaces = given.GetValueOrDefault("replaces") is "true" || field is "type",
            IsAdvised = given.GetValueOrDefault("advised") is "true",
            Setting = given.GetValueOrDefault("setting"),
            Tier = given.GetValueOrDefault("tier"),
        };
    }

    /// <summary>The elements are changed in place, so that the compiler's complaints name their lines.</summary>
    private void AsStylesheet(XElement root)
    {
        var steps = root.Elements().Where(element => element.Name == "need" || element.Name == Xsl + "variable").ToList();
        steps.Remove();
        foreach (var (index, need) in steps.Where(step => step.Name == "need").ToList().Index())
        {
            var test = need.Attribute("test")!;
            test.Value = $"not({test.Value})";
            need.Attributes().Where(attribute => attribute != test && !attribute.IsNamespaceDeclaration).Remove();
            need.Name = Xsl + "if";
            need.ReplaceNodes(new XElement("unmet", new XAttribute("index", index)));
        }

        var declared = root.Elements(Xsl + "param").Select(parameter => (string?)parameter.Attribute("name")).ToList();
        root.Name = Xsl + "stylesheet";
        root.SetAttributeValue("of", null);
        root.SetAttributeValue("version", "1.0");
        root.SetAttributeValue(XNamespace.Xmlns + "xsl", Xsl.NamespaceName);
        root.Add(Stylesheet.Parameters.Except(declared).Select(name => new XElement(Xsl + "param", new XAttribute("name", name!))));
        var context = new XElement(Xsl + "for-each", new XAttribute("select", TestsOutput ? "/*" : "/*/*"), steps);
        root.Add(new XElement(Xsl + "template", new XAttribute("match", "/"), context));
    }

    private CrosswalkException Mistake(XElement element, string message) => file.Mistake(((IXmlLineInfo)element).LineNumber, message);

    private sealed class UnmetNeeds(IReadOnlyList<Need> all) : ElementSink
    {
        public List<Need> Needs { get; } = [];

        public override void WriteStartElement(string? prefix, string localName, string? ns)
        {
        }

        public override void WriteEndElement()
        {
        }

        protected override void Attribute(string name, string text) => Needs.Add(all[int.Parse(text, CultureInfo.InvariantCulture)]);

        protected override void Text(string text)
        {
        }
    }
}
