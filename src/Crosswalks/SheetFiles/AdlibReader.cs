using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads the XML of Adlib and Axiell Collections, with its fields in groups or one after another.</summary>
internal static class AdlibReader
{
    private const int DeepestField = 12;

    /// <param name="reader">At the root, which may be a record itself.</param>
    public static Sheet Read(string file, XmlReader reader)
    {
        var table = new FieldTable(file);
        var deleted = 0;
        foreach (var element in reader.LocalName is "record" ? [reader] : reader.Within())
        {
            if (element.LocalName is "error")
            {
                throw new FilmgateException($"The file holds Adlib's error {Wording.Quote(element.WholeText())} in place of records.");
            }

            if (element.LocalName is not "record")
            {
                continue;
            }

            using var subtree = element.ReadSubtree();
            var record = XElement.Load(subtree);
            if ((string?)record.Attribute("deleted") is "true" or "True")
            {
                deleted++;
                continue;
            }

            var number = new FieldValue("priref", new Cell(CellText.Clean((string?)record.Attribute("priref") ?? "")));
            table.Add([number, .. Fields(record, "", depth: 0)]);
        }

        return table.ToSheet() with { Assumption = deleted == 0 ? null : $"{deleted} record(s) that are marked as deleted were skipped." };
    }

    /// <summary>The values of a record, of a group of fields, or of a record that a field links to.</summary>
    /// <param name="prefix">The field that links to it, with a full stop.</param>
    private static List<FieldValue> Fields(XElement scope, string prefix, int depth)
    {
        if (depth > DeepestField)
        {
            throw new FilmgateException($"The fields of a record are nested more than {DeepestField} deep. Export without linked records.");
        }

        var values = new List<FieldValue>();

        // A link's number means nothing outside its database, and the value that it leads to stands beside it.
        foreach (var field in scope.Elements().Where(field => !field.Name.LocalName.EndsWith(".lref", StringComparison.Ordinal)))
        {
            var name = field.Name.LocalName;
            var heading = HeadingOf(name, prefix);
            if (field.Elements().All(child => child.Name.LocalName is "value" or "text" or "occurrence"))
            {
                values.AddRange(Values(field, heading));
            }
            else
            {
                var isGroup = char.IsUpper(name[0]) || name is "record"
                    || field.Elements().Any(child => child.Name.LocalName.StartsWith(name, StringComparison.Ordinal));
                values.AddRange(Fields(field, isGroup ? prefix : $"{heading}.", depth + 1));
            }
        }

        return TypedFields.Paired(values);
    }

    private static string HeadingOf(string name, string prefix) => name switch
    {
        // The name or term of a linked record is the value of the field that links to it.
        "name" or "term" or "object_number" when prefix.Length > 0 => prefix[..^1],

        // It says cinema or television, whereas a sheet's Work Type says that a work is no film.
        "work_type" when prefix.Length == 0 => "Form (work_type)",
        _ => prefix + name,
    };

    private static IEnumerable<FieldValue> Values(XElement field, string heading)
    {
        if (field.Elements().Any(child => child.Name.LocalName is "occurrence"))
        {
            return field.Elements().SelectMany(occurrence => InLanguages(occurrence, heading));
        }

        return InLanguages(field, heading);
    }

    /// <summary>A term is taken in one language. Each translation of other text gets a column of its own.</summary>
    private static IEnumerable<FieldValue> InLanguages(XElement field, string heading)
    {
        var versions = field.Elements().Where(version => TextOf(version).Length > 0).OrderBy(Rank).ToList();
        yield return new(heading, new Cell(TextOf(versions.FirstOrDefault() ?? field)));

        var isTerm = versions.Exists(version => LanguageOf(version) is "neutral") || heading.Split('.')[^1] is "type" or "unit"
            || field.Parent!.Elements().Any(other => other.Name.LocalName == $"{field.Name.LocalName}.lref");
        foreach (var version in versions.Skip(1).Where(version => !isTerm && TextOf(version) != TextOf(versions[0])))
        {
            yield return new(LanguageOf(version) is { } language ? $"{heading} [{language}]" : heading, new Cell(TextOf(version)));
        }
    }

    // In a fixed list, language 0 is English, and "neutral" is the code.
    private static int Rank(XElement version) => LanguageOf(version) switch
    {
        _ when (string?)version.Attribute("invariant") is "true" or "True" => 0,
        "0" or ['e', 'n', ..] => 1,
        "neutral" => 3,
        _ => 2,
    };

    private static string? LanguageOf(XElement version) => (string?)version.Attribute("lang");

    private static string TextOf(XElement element) =>
        CellText.Clean(string.Concat(element.DescendantNodes().OfType<XText>().Select(text => text.Value)));
}
