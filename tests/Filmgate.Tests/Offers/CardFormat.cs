namespace Filmgate.Tests;

/// <summary>A format of an archive's own that needs a title and rights.</summary>
internal static class CardFormat
{
    public const string Title = """<need name="title" field="title" test="c:title">a title</need>""";
    public const string Rights = """<need name="rights" field="rights" test="$levels/c:rights">a rights statement</need>""";

    private const string Namespaces =
        """xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" """;

    /// <param name="crosswalks">The path of the crosswalks folder within the temporary one.</param>
    public static void Install(TempFolder folder, string crosswalks, string? needs = Title + Rights)
    {
        folder.Write($"{crosswalks}/cards/crosswalk.json", """{ "namespace": "urn:example:cards", "records": ["card"] }""");
        folder.Write($"{crosswalks}/cards/write.xsl", $$"""
            <xsl:stylesheet version="1.0" {{Namespaces}} xmlns="urn:example:cards" exclude-result-prefixes="c fg">
              <xsl:param name="archiveName"/><xsl:param name="provider"/>
              <xsl:template match="/c:record/*">
                <card of="{$archiveName}" by="{$provider}">
                  <heading><xsl:value-of select="c:title"/></heading><terms><xsl:value-of select=".//c:rights"/></terms>
                </card>
              </xsl:template>
            </xsl:stylesheet>
            """);
        folder.Write($"{crosswalks}/cards/read.xsl", $"""
            <xsl:stylesheet version="1.0" {Namespaces} xmlns:k="urn:example:cards" xmlns="urn:filmgate:catalogue:1">
              <xsl:template match="k:card">
                <work><title><xsl:value-of select="k:heading"/></title><rights><xsl:value-of select="k:terms"/></rights></work>
              </xsl:template>
            </xsl:stylesheet>
            """);
        if (needs is not null)
        {
            SetNeeds(folder, crosswalks, needs);
        }
    }

    public static string SetNeeds(TempFolder folder, string crosswalks, string needs) => folder.Write(
        $"{crosswalks}/cards/needs.xml",
        $"<needs {Namespaces}><xsl:import href=\"built-in:/common/writing.xsl\"/>\n"
        + $"<xsl:variable name=\"levels\" select=\". | .//c:item\"/>\n{needs}</needs>");
}
