using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>Makes MARCXML from fields as cataloguers write them: <c>245 10 $a Title $c credits</c>, with # for a blank.</summary>
internal static class Marc
{
    public const string VideoLeader = "00000ngm a2200000 a 4500";

    public static XNamespace Ns { get; } = "http://www.loc.gov/MARC21/slim";

    public static XElement Record(string fields, string leader = VideoLeader) =>
        new(Ns + "record", new XElement(Ns + "leader", leader), fields.Split('\n', StringSplitOptions.TrimEntries).Select(FieldOf));

    public static Entity Read(string fields, string leader = VideoLeader) => Formats.Read(Record(fields, leader).ToString());

    /// <summary>The fields of a record in the same notation.</summary>
    public static List<string> Lines(XElement record) => [.. record.Elements().Where(field => field.HasAttributes).Select(LineOf)];

    /// <summary>Each credit of the entity as "Name: role, role".</summary>
    public static string[] Credits(this Entity entity) => [.. entity.All(EntityKind.Credit).Select(CreditOf)];

    public static Entity Edition(this Entity work) => work.Every(EntityKind.Manifestation)[0];

    private static string CreditOf(Entity credit) =>
        $"{credit.Children[0].DisplayTitle()}: {string.Join(", ", credit.All(Field.Role).Select(role => role.Code ?? role.Text))}";

    private static XElement FieldOf(string line)
    {
        var tag = new XAttribute("tag", line[..3]);
        if (line.StartsWith("00", StringComparison.Ordinal))
        {
            return new XElement(Ns + "controlfield", tag, line[4..].Replace('#', ' '));
        }

        var indicators = line[4..6].Replace('#', ' ');
        var subfields = line[6..].Split(" $").Skip(1)
            .Select(text => new XElement(Ns + "subfield", new XAttribute("code", text[0]), text[2..]));
        var first = new XAttribute("ind1", indicators[0]);
        return new XElement(Ns + "datafield", tag, first, new XAttribute("ind2", indicators[1]), subfields);
    }

    private static string LineOf(XElement field)
    {
        var tag = field.Attribute("tag").Value;
        if (field.Name.LocalName == "controlfield")
        {
            return $"{tag} {field.Value.Replace(' ', '#')}";
        }

        var indicators = (field.Attribute("ind1").Value + field.Attribute("ind2").Value).Replace(' ', '#');
        return $"{tag} {indicators}{string.Concat(field.Elements().Select(sub => $" ${sub.Attribute("code").Value} {sub.Value}"))}";
    }
}
