using System.Xml.Linq;

namespace Filmgate.Crosswalks;

/// <summary>What a format's records are checked against: its structure if it has one, else its own schema. For one thread.</summary>
internal sealed class FormatRules(string formatName, string formatNamespace, Structure? structure, SchemaCheck? schema)
{
    public List<Finding> Check(XElement root)
    {
        if (structure is not null)
        {
            return new StructureCheck(structure, formatName, formatNamespace).Run(root);
        }

        // Filmgate's schema for a format says nothing of other people's encodings of it, which are in other namespaces.
        if (schema is null || root.Name.Namespace != formatNamespace)
        {
            return [];
        }

        return schema.Run(root);
    }
}
