using System.Diagnostics.CodeAnalysis;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;
using System.Xml.XPath;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>What a stylesheet can call beyond XPath 1.0. The methods are named as they are written in XPath.</summary>
[SuppressMessage("Performance", "CA1822", Justification = "XSLT calls its functions on an instance.")]
internal sealed partial class StylesheetFunctions(ValueParser values)
{
    public const string Namespace = "urn:filmgate:functions";

    private const int MostTemplateCalls = 5_000_000;

    private readonly OrganisationNames organisations = new(values.Vocabularies);
    private readonly LinkClues linkClues = new(values);

    [ThreadStatic]
    private static int templateCalls;

    internal static void StartRun() => templateCalls = 0;

    /// <summary>The code of the vocabulary's term that the text names, or an empty string.</summary>
    public string code(string vocabulary, string text) => values.Vocabularies.Get(vocabulary).Find(text)?.Code ?? "";

    /// <summary>The label of the vocabulary's term that the text names, or an empty string.</summary>
    public string label(string vocabulary, string text) => values.Vocabularies.Get(vocabulary).Find(text)?.Label ?? "";

    /// <summary>
    /// The field in which a free description of format belongs: duration, length, colour, sound, aspectRatio, carrier or detail.
    /// </summary>
    public string formatField(string text) => values.FieldOfFormat(text).XmlName();

    /// <summary>What a location is: link, holder, storage, or an empty string if it only says that none is known.</summary>
    public string locationField(string text) => values.FieldOfLocation(text)?.XmlName() ?? "";

    /// <summary>What an address leads to, if it tells: video, stream, audio, still, document, download or page.</summary>
    public string linkKind(string address) => WebLinks.IsOne(address) ? linkClues.KindOf(address) ?? "" : "";

    /// <summary>The title under which Filmgate lists an entity of catalogue XML.</summary>
    public string title(XPathNavigator entity) => Outline.Of(entity).DisplayTitle();

    /// <summary>The year or years under which Filmgate lists an entity of catalogue XML, as 1975 or 1975-1976.</summary>
    public string years(XPathNavigator entity) => Outline.Of(entity).Years()?.ToString().Replace('–', '-') ?? "";

    /// <summary>The nodes without those that are blank or repeat the text of an earlier one.</summary>
    public XPathNavigator[] distinct(XPathNodeIterator nodes)
    {
        var kept = new List<XPathNavigator>();
        var seen = new HashSet<string>();
        foreach (XPathNavigator node in nodes)
        {
            if (!string.IsNullOrWhiteSpace(node.Value) && seen.Add(node.Value))
            {
                kept.Add(node.Clone());
            }
        }

        return [.. kept];
    }

    /// <summary>Whether a credit of catalogue XML is a creator, contributor or publisher: as its type says, else as its roles do.</summary>
    public string creditKind(XPathNavigator credit)
    {
        if (credit.GetAttribute("type", "") is ("creator" or "contributor" or "publisher") and var type)
        {
            return type;
        }

        var roles = credit.SelectChildren("role", CatalogueXml.Namespace).Cast<XPathNavigator>()
            .Select(role => role.GetAttribute("code", ""));
        return Credits.KindOf(roles);
    }

    /// <summary>Whether Europeana takes the rights statement that has this code.</summary>
    public bool europeanaTakes(string code) => RightsStatements.Find(code) is { IsTakenByEuropeana: true };

    /// <summary>How much the rights statement with this code holds back: 0 if reuse is open, 1 if restricted, and else 2.</summary>
    public double strictness(string code) => (int)(RightsStatements.Find(code)?.Reuse ?? Reuse.Closed);

    /// <summary>What the list of relation types has for a relation: its code, label or inverse, or a format's term; or nothing.</summary>
    public string relation(string type, string wanted) => wanted switch
    {
        "code" => RelationList.Find(type)?.Code ?? "",
        "label" => RelationList.Find(type)?.Label ?? "",
        "inverse" => RelationList.Find(type)?.Inverse ?? "",
        _ => RelationList.Find(type)?.TermIn(wanted) ?? "",
    };

    /// <summary>Seconds as hh:mm:ss.</summary>
    public string timecode(double seconds) => Durations.AsTimecode(seconds) ?? "";

    /// <summary>Whether XML Schema takes the text as an anyURI.</summary>
    public bool isUri(string text) => SchemaTypes.IsUri(text);

    /// <summary>Whether the text is an absolute address that RDF can name a resource by.</summary>
    public bool isIri(string text) => SchemaTypes.IsIri(text);

    /// <summary>Whether a word of the name shows it to be an organisation's.</summary>
    public bool isOrganisation(string name) => organisations.IsOne(name);

    /// <summary>The address of the first of an agent's identifiers that is an authority's, or an empty string.</summary>
    public string authority(XPathNodeIterator identifiers) => FirstAuthority(identifiers)?.Address ?? "";

    /// <summary>The name of that authority, such as VIAF, or an empty string.</summary>
    public string authorityName(XPathNodeIterator identifiers) => FirstAuthority(identifiers)?.Name ?? "";

    /// <summary>Whether catalogue XML has a field of this name.</summary>
    public bool isField(string name) => XmlNames.TryParse(name, out Field _);

    /// <summary>The if-then-else that XPath 1.0 lacks.</summary>
    public string choose(bool condition, string whenTrue, string whenFalse) => condition ? whenTrue : whenFalse;

    /// <summary>Whether XML Schema takes the text as a language, as xml:lang must be.</summary>
    public bool isLanguageTag(string text) => SchemaTypes.IsLanguage(text);

    /// <summary>The text with everything escaped that cannot stand in one segment of a URI.</summary>
    public string escape(string text) => Uri.EscapeDataString(text);

    /// <summary>Whether a .NET regular expression matches anywhere in the text.</summary>
    public bool matches(string text, string pattern) => TextPatterns.Of(pattern).IsMatch(text);

    /// <summary>The text with each match of a .NET regular expression replaced. $1 stands for the first group.</summary>
    public string replace(string text, string pattern, string replacement) => TextPatterns.Of(pattern).Replace(text, replacement);

    /// <summary>Eight hexadecimal digits that tell texts apart without showing them.</summary>
    public string digest(string text) => Convert.ToHexStringLower(XxHash3.Hash(Encoding.UTF8.GetBytes(text)), 0, 4);

    /// <summary>What an element holds, as XML text.</summary>
    public string markup(XPathNavigator element) => EmbeddedXml.Text(element);

    /// <summary>The elements of an XML text; none if it is not well-formed.</summary>
    public XPathNodeIterator elements(string markup) => EmbeddedXml.Elements(markup);

    /// <summary>
    /// Called at the top of each template of an archive's stylesheet. Tail calls recurse without using stack, hence the count.
    /// </summary>
    public bool RunsAway(string place)
    {
        templateCalls++;
        if (templateCalls >= MostTemplateCalls || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new FilmgateException($"{place}: the template calls itself without end.");
        }

        return false;
    }

    private static Authority? FirstAuthority(XPathNodeIterator identifiers) => identifiers.Cast<XPathNavigator>()
        .Select(node => Authority.Parse(node.Value, $"{node.GetAttribute("scheme", "")} {node.GetAttribute("type", "")}"))
        .FirstOrDefault(found => found is not null);
}
