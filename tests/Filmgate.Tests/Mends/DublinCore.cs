using System.Security;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>Small Dublin Core records, given as "element=text".</summary>
internal static class DublinCore
{
    public static string Xml(params string[] values)
    {
        var elements = values.Select(value => value.Split('=', 2))
            .Select(pair => $"<dc:{pair[0]}>{SecurityElement.Escape(pair[1])}</dc:{pair[0]}>");
        return "<oai_dc:dc xmlns:oai_dc='http://www.openarchives.org/OAI/2.0/oai_dc/' xmlns:dc='http://purl.org/dc/elements/1.1/'>"
            + $"{string.Concat(elements)}</oai_dc:dc>";
    }

    public static RecordDocument Read(params string[] values)
    {
        var record = Assert.Single(Formats.Split(Xml(values)));
        return Assert.Single(record.Crosswalk.Read(record.Xml));
    }

    public static List<Statement> Said(this RecordDocument document, Field field) =>
        [.. document.Root.AndDescendants().SelectMany(entity => entity.All(field))];

    /// <summary>The texts of a field on all levels, between bars.</summary>
    public static string Texts(this RecordDocument document, Field field) =>
        string.Join('|', document.Said(field).Select(said => said.Text));
}
