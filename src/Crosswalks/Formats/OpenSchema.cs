using System.Xml.Linq;
using System.Xml.Schema;

namespace Filmgate.Crosswalks;

/// <summary>OAI-PMH demands a schema of every format. For a crosswalk that names none, this one lets its records hold anything.</summary>
internal static class OpenSchema
{
    private static readonly XNamespace Xs = XmlSchema.Namespace;

    public static string For(Crosswalk format) => new XElement(
        Xs + "schema",
        new XAttribute("targetNamespace", format.Namespace),
        format.RootNames.Select(name => new XElement(Xs + "element", new XAttribute("name", name)))).ToString();
}
