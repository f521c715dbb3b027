using System.Xml.Linq;
using System.Xml.XPath;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

// The functions that take prose apart, for formats whose values are sentences.
internal sealed partial class StylesheetFunctions
{
    private Isbd Punctuation => field ??= new Isbd(values.Vocabularies.Get("abbreviations"));

    private CreditStatements CreditWords => field ??= new CreditStatements(values.Vocabularies.Get("roles"));

    /// <summary>The first match of a .NET regular expression, or its first group if it has one; else an empty string.</summary>
    public string match(string text, string pattern)
    {
        var groups = TextPatterns.Of(pattern).Match(text).Groups;
        return groups[Math.Min(1, groups.Count - 1)].Value;
    }

    /// <summary>The pieces between the matches of a .NET regular expression, as nodes. Blank ones are left out.</summary>
    public XPathNodeIterator split(string text, string pattern) =>
        NodesOf(TextPatterns.Of(pattern).Split(text).Select(piece => piece.Trim()).Where(piece => piece.Length > 0));

    /// <summary>The text on one line, with its accents composed, and without the marks around an article that is not sorted by.</summary>
    public string tidy(string text) => Isbd.Tidy(text);

    /// <summary>The same, and without the punctuation that a catalogue puts before the next value.</summary>
    public string bare(string text) => Punctuation.Bare(text);

    /// <summary>The words of the text, in lower case and without accents, for comparing.</summary>
    public string fold(string text) => Vocabulary.Fold(text);

    /// <summary>The code that the text gets in a field of catalogue XML; an empty string if it gets none, or a doubt.</summary>
    public string parsed(string fieldName, string text)
    {
        if (!XmlNames.TryParse(fieldName, out Field known))
        {
            throw new FilmgateException($"Catalogue XML has no field \"{fieldName}\".");
        }

        return values.Parse(known, text) is { Code: { } found, Doubt: null } ? found : "";
    }

    /// <summary>What follows the first term of the vocabulary in the text, if that has this code; else an empty string.</summary>
    public string after(string vocabulary, string termCode, string text) =>
        values.Vocabularies.Get(vocabulary).Locate(text) is [var first, ..] && first.Code == termCode ? text[first.End..] : "";

    /// <summary>The roles that sentences such as "produced and directed by Ann Lee" give to "Lee, Ann", as nodes.</summary>
    public XPathNodeIterator rolesIn(string name, XPathNodeIterator statements) =>
        NodesOf(CreditWords.RolesOf(name, TextsOf(statements)).Select(role => role.Label));

    /// <summary>Whether any of the sentences has the name, whichever way round.</summary>
    public bool isNamedIn(string name, XPathNodeIterator statements) => CreditStatements.Names(name, TextsOf(statements));

    /// <summary>
    /// The people whom notes on the crew and on performers plainly name, as nodes with the attributes name and performs, and with a child
    /// for each role.
    /// </summary>
    public XPathNodeIterator plainCredits(XPathNodeIterator crew, XPathNodeIterator performers)
    {
        var notes = new PlainCredits(CreditWords, isOrganisation);
        var credits = TextsOf(crew).SelectMany(notes.OfCrew).Union(TextsOf(performers).SelectMany(notes.OfPerformers));
        var people = credits.GroupBy(credit => credit.Name, credit => credit.Role).Select(roles => new XElement(
            "person",
            new XAttribute("name", roles.Key),
            new XAttribute("performs", roles.Contains(null)),
            roles.OfType<Term>().Select(role => new XElement("role", role.Label))));
        return new XElement("people", people).CreateNavigator().Select("*");
    }

    /// <summary>Rejects the record that is being read, with this reason.</summary>
    public string refuse(string reason) => throw new FilmgateException(reason);

    private static IEnumerable<string> TextsOf(XPathNodeIterator nodes) => nodes.Cast<XPathNavigator>().Select(node => node.Value);

    private static XPathNodeIterator NodesOf(IEnumerable<string> texts) =>
        new XElement("pieces", texts.Select(text => new XElement("piece", text))).CreateNavigator().Select("*");
}
