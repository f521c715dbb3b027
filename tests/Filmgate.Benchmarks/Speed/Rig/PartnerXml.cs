using System.Security;
using System.Xml.Schema;
using Filmgate.Catalogue;

namespace Filmgate.Benchmarks;

/// <summary>A made-up work as a partner would send it. It is written here, so that it does not change with Filmgate's writers.</summary>
internal static class PartnerXml
{
    public static readonly Dictionary<string, (string Namespace, string Url)> Schemas = new()
    {
        ["oai_dc"] = ("http://www.openarchives.org/OAI/2.0/oai_dc/", "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"),
        ["pbcore"] = (
            "http://www.pbcore.org/PBCore/PBCoreNamespace.html",
            "https://raw.githubusercontent.com/PBCore-AV-Metadata/PBCore_2.1/master/pbcore-2.1.xsd"),
    };

    public static string Of(Entity work, int number, string prefix)
    {
        var (space, url) = Schemas[prefix];
        var schema = $"xmlns:xsi=\"{XmlSchema.InstanceNamespace}\" xsi:schemaLocation=\"{space} {url}\"";
        return prefix == "oai_dc"
            ? $"<oai_dc:dc xmlns:oai_dc=\"{space}\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\" {schema}>"
                + $"{DublinCore(work, number)}</oai_dc:dc>"
            : $"<pbcoreDescriptionDocument xmlns=\"{space}\" {schema}>{PBCore(work, number)}</pbcoreDescriptionDocument>";
    }

    private static string DublinCore(Entity work, int number) => string.Concat(
        Elements(work, Field.Title, "dc:title"),
        Credits(work, (role, name) => $"<dc:{role}>{name}</dc:{role}>"),
        Elements(work, Field.Genre, "dc:subject"),
        Elements(work, Field.Description, "dc:description"),
        Elements(work, Field.Date, "dc:date"),
        "<dc:type>MovingImage</dc:type>",
        Elements(work, Field.Carrier, "dc:format"),
        $"<dc:identifier>F-{number}</dc:identifier>",
        Elements(work, Field.Language, "dc:language"),
        Elements(work, Field.Country, "dc:coverage"));

    private static string PBCore(Entity work, int number) => string.Concat(
        "<pbcoreAssetType>Film</pbcoreAssetType>",
        Elements(work, Field.Date, "pbcoreAssetDate"),
        $"<pbcoreIdentifier source=\"Made-up films\">F-{number}</pbcoreIdentifier>",
        Elements(work, Field.Title, "pbcoreTitle"),
        Elements(work, Field.Description, "pbcoreDescription"),
        Elements(work, Field.Genre, "pbcoreGenre"),
        $"<pbcoreCoverage>{Elements(work, Field.Country, "coverage")}<coverageType>Spatial</coverageType></pbcoreCoverage>",
        Credits(work, (role, name) => role == "creator"
            ? $"<pbcoreCreator><creator>{name}</creator><creatorRole>Director</creatorRole></pbcoreCreator>"
            : $"<pbcoreContributor><contributor>{name}</contributor><contributorRole>Actor</contributorRole></pbcoreContributor>"),
        Instantiation(work, number, "Master", Elements(work, Field.Carrier, "instantiationPhysical")),
        Instantiation(work, number, "Copy", "<instantiationDigital>video/mp4</instantiationDigital>"));

    private static string Instantiation(Entity work, int number, string generation, string format) =>
        $"""
        <pbcoreInstantiation><instantiationIdentifier source="Made-up films">F-{number}-{generation}</instantiationIdentifier>{format}
        <instantiationLocation>Vault {number % 9}</instantiationLocation><instantiationMediaType>Moving Image</instantiationMediaType>
        <instantiationGenerations>{generation}</instantiationGenerations><instantiationDuration>01:{number % 60:00}:00</instantiationDuration>
        {Elements(work, Field.Colour, "instantiationColors")}{Elements(work, Field.Language, "instantiationLanguage")}</pbcoreInstantiation>
        """;

    private static string Elements(Entity work, Field field, string name) =>
        string.Concat(work.All(field).Select(value => $"<{name}>{SecurityElement.Escape(value.Text)}</{name}>"));

    private static string Credits(Entity work, Func<string, string, string> write) => string.Concat(work.Children
        .OrderBy(credit => credit.Type != "creator")
        .Select(credit => write(credit.Type!, SecurityElement.Escape(credit.Children[0].DisplayTitle()))));
}
