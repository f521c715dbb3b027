using System.Text.RegularExpressions;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.Extensions.Time.Testing;

namespace Filmgate.Tests;

public sealed class OwnCrosswalkTests
{
    private const string Manifest = """{ "namespace": "urn:example:own" }""";

    private static readonly byte[] Work = Documents.Xml("<work><title>Black Tower</title></work>");

    [Fact]
    public async Task The_example_in_the_manual_becomes_a_format_in_every_command_and_in_a_running_server()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var manual = await File.ReadAllTextAsync(Path.Combine(Surroundings.Checkout, "docs", "crosswalks.md"));
        foreach (Match block in Regex.Matches(manual, @"`(?<path>[\w/]+\.\w+)`:\n\n```\w+\n(?<text>.*?)```", RegexOptions.Singleline))
        {
            gateway.Folder.Write($"data/{block.Groups["path"].Value}", block.Groups["text"].Value);
        }

        var (cards, report) = (gateway.Folder["data/cards.xml"], gateway.Folder["loss.json"]);
        var converted = await gateway.RunAsync("convert", cards, "--to", "pbcore", "--report", report);
        Assert.Equal(["Black Tower"], XElement.Parse(converted.Output).Values("pbcoreTitle"));
        Assert.Contains("\"path\": \"/card/mood\"", await File.ReadAllTextAsync(report));
        Assert.Equal(1, (await gateway.JsonAsync("validate", cards)).GetProperty("valid").GetInt32());
        Assert.Equal(1, (await gateway.JsonAsync("import", cards)).GetProperty("added").GetInt32());
        Assert.Equal(["John Smith"], XElement.Parse((await gateway.RunAsync("export", "--to", "cards")).Output).Values("maker"));

        await Eventually.TrueAsync(
            "the server has the format",
            async () => (await gateway.OaiAsync("verb=ListMetadataFormats")).Values("metadataPrefix").Contains("cards"));
        Assert.Equal(["1987"], (await gateway.OaiAsync("verb=ListRecords&metadataPrefix=cards")).Values("year"));
        Assert.Equal(
            "card", XElement.Parse(await gateway.Http.GetStringAsync("/schemas/cards.xsd")).Elements().First().Attribute("name")?.Value);
    }

    [Theory]
    [InlineData("write.xsl", "<xsl:template match=\"/\">\n<a></b></xsl:template>", 3, "does not match")]
    [InlineData("write.xsl", "<xsl:template match=\"/\">\n<xsl:value-of select=\"a[\"/></xsl:template>", 3, "")]
    [InlineData("write.xsl", "<xsl:template match=\"/\">\n<xsl:call-template name=\"gone\"/></xsl:template>", 3, "gone")]
    [InlineData("write.xsl", "<xsl:template match=\"/\">\n<xsl:copy-of select=\"document('other.xml')\"/></xsl:template>", 3, "document()")]
    [InlineData("write.xsl", "<xsl:template match=\"/\">\n<xsl:value-of select=\"fg:nothing()\"/></xsl:template>", 3, "fg:nothing()")]
    [InlineData("write.xsl", "<s:script xmlns:s=\"urn:schemas-microsoft-com:xslt\"/>", 2, "Script")]
    [InlineData("write.xsl", "<xsl:import href=\"../../outside.xsl\"/>", 2, "outside.xsl")]
    [InlineData("crosswalk.json", "{\n\"namespace\": \"urn:example:own\",\n\"colour\": 1 }", 3, "\"colour\" is not a setting")]
    [InlineData("crosswalk.json", "{\n\"richness\": \"high\" }", 2, "richness")]
    [InlineData("crosswalk.json", "{\n\"name\" \"x\" }", 2, "not valid JSON")]
    [InlineData("crosswalk.json", "{}", 1, "namespace")]
    [InlineData("structure.txt", "a = b\nc = $gone", 2, "$gone")]
    public void A_mistake_is_reported_with_file_and_line_and_the_others_go_on(string file, string content, int line, string message)
    {
        using var folder = new TempFolder();
        folder.Write("outside.xsl", Stylesheet(""));
        folder.Write("crosswalks/own/crosswalk.json", Manifest);
        folder.Write("crosswalks/own/write.xsl", Stylesheet(""));
        var path = folder.Write($"crosswalks/own/{file}", file.EndsWith(".xsl", StringComparison.Ordinal) ? Stylesheet(content) : content);

        var set = CrosswalkSet.Load(folder["crosswalks"]);
        var problem = Assert.Single(set.Problems);
        Assert.Equal((path, line), (problem.File, problem.Line));
        Assert.Contains(message, problem.Message);
        Assert.Contains($"{path}, line {line}", Assert.ThrowsAny<FilmgateException>(() => set.Get("own")).Message);
        Assert.Equal(Formats.BuiltIn.All.Select(format => format.Prefix), set.All.Select(format => format.Prefix));
    }

    [Theory]
    [InlineData("<xsl:template match=\"/\"><a><xsl:apply-templates select=\".\"/></a></xsl:template>", "line 2: the template calls itself")]
    [InlineData("<xsl:template match=\"/\"><xsl:message terminate=\"yes\">No year</xsl:message></xsl:template>", "No year")]
    [InlineData("", "root element")]
    public void A_stylesheet_that_fails_on_a_record_says_why_and_writes_nothing(string content, string message)
    {
        using var folder = new TempFolder();
        folder.Write("own/crosswalk.json", Manifest);
        folder.Write("own/write.xsl", Stylesheet(content));
        using var output = new MemoryStream();
        var failure = Assert.Throws<FilmgateException>(() => CrosswalkSet.Load(folder.Path).Get("own").Write(Work, output, Formats.Site));
        Assert.Contains(message, failure.Message);
        Assert.Equal(0, output.Length);
    }

    [Fact]
    public void An_override_builds_on_the_built_in_and_changes_only_its_own_fingerprint()
    {
        using var folder = new TempFolder();
        var clock = new FakeTimeProvider();
        var set = CrosswalkSet.Load(folder["crosswalks"], clock);
        var before = Fingerprints(set);
        folder.Write("crosswalks/pbcore/write.xsl", Stylesheet("""
            <xsl:import href="built-in:/pbcore/write.xsl"/>
            <xsl:template match="*[local-name() = 'title']" mode="pbcore"><pbcoreTitle>Changed</pbcoreTitle></xsl:template>
            """));
        clock.Advance(TimeSpan.FromSeconds(1));

        Assert.Contains("Changed", System.Text.Encoding.UTF8.GetString(set.Get("pbcore").Write(Work, Formats.Site)));
        Assert.Equal(["pbcore write"], Fingerprints(set).Except(before).Select(changed => changed.What));
    }

    [Fact]
    public void An_archive_extends_a_vocabulary_and_is_told_of_a_bad_line()
    {
        using var folder = new TempFolder();
        var path = folder.Write(
            "vocabularies/roles.tsv",
            "\uFEFFcode\tlabel\r\ndirector\t\tStiúrthóir\r\nbenshi\tBenshi\tkatsuben|film explainer\r\nno tabs here\r\n");
        var set = CrosswalkSet.Load(folder.Path);
        Assert.Equal(new Parsed("director", "Director"), set.Values.Parse(Field.Role, "stiurthoir"));
        Assert.Equal(new Parsed("benshi", "Benshi"), set.Values.Parse(Field.Role, "Film Explainer"));
        Assert.Equal([(path, 4)], set.Problems.Select(problem => (problem.File, problem.Line)));
        Assert.NotEqual(Formats.BuiltIn.Get("pbcore").ReaderFingerprint, set.Get("pbcore").ReaderFingerprint);
        Assert.Equal(Formats.BuiltIn.Get("pbcore").WriterFingerprint, set.Get("pbcore").WriterFingerprint);
    }

    private static List<(string What, string Hash)> Fingerprints(CrosswalkSet set) =>
    [
        .. set.All.SelectMany(format =>
            new[] { ($"{format.Prefix} read", format.ReaderFingerprint), ($"{format.Prefix} write", format.WriterFingerprint) }),
    ];

    private static string Stylesheet(string content) =>
        "<xsl:stylesheet version=\"1.0\" xmlns:xsl=\"http://www.w3.org/1999/XSL/Transform\" xmlns:fg=\"urn:filmgate:functions\">\n"
        + $"{content}</xsl:stylesheet>";
}
