using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Filmgate.Gateway;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

public sealed class ConversionCommandTests : IDisposable
{
    private static readonly string Tower = Pbcore("""

        <pbcoreIdentifier source="Sample Archive">black-tower</pbcoreIdentifier>
        <pbcoreTitle>Black Tower</pbcoreTitle>
        <pbcoreDescription>Made in Colour by a Director.</pbcoreDescription>
        <pbcoreCreator><creator>John Smith</creator><creatorRole>Director</creatorRole></pbcoreCreator>
        <pbcoreInstantiation><instantiationIdentifier source="Sample Archive">F-2</instantiationIdentifier>
          <instantiationLocation>Shelf 9</instantiationLocation><instantiationLanguage>eng</instantiationLanguage></pbcoreInstantiation>
        """);

    private readonly TestGateway gateway = new();

    public void Dispose() => gateway.Folder.Dispose();

    [Theory]
    [InlineData(1, "pbcore", "pbcoreDescriptionDocument")]
    [InlineData(2, "pbcore", "pbcoreCollection")]
    [InlineData(2, "en15907", "ExchangeSet")]
    [InlineData(2, "frbroo", "RDF")]
    [InlineData(2, "oai_dc", "records")]
    public async Task Several_records_go_in_the_collection_element_and_no_catalogue_is_made(int count, string prefix, string root)
    {
        var path = Write($"<records>{string.Concat(Enumerable.Repeat(Tower, count))}</records>");
        var result = await gateway.RunAsync("convert", path, "--to", prefix);
        var xml = XElement.Parse(result.Output);
        Assert.Equal((Exit.Done, root), (result.Code, xml.Name.LocalName));
        Assert.True(count == 1 || xml.Elements().Count() == count);
        Assert.False(Directory.Exists(gateway.Data));
    }

    [Fact]
    public async Task Convert_writes_to_the_file_that_is_named_and_succeeds()
    {
        var input = gateway.Folder.Write("titles.csv", "Title,Year\nPersona,1966\n");
        var output = gateway.Folder["titles.xml"];

        await gateway.JsonAsync("convert", input, "--to", "oai_dc", "--out", output);

        Assert.Contains(">Persona<", await File.ReadAllTextAsync(output));
    }

    [Fact]
    public async Task The_report_says_what_was_lost_and_where_it_stood()
    {
        await gateway.RunAsync("convert", Write(Tower), "--to", "oai_dc", "--report", gateway.Folder["loss.json"]);
        var record = JsonElement.Parse(await File.ReadAllTextAsync(gateway.Folder["loss.json"])).GetProperty("records")[0];
        Assert.Equal(
            [
                "2 /pbcoreDescriptionDocument/pbcoreIdentifier/@source Sample Archive",
                "5 /pbcoreDescriptionDocument/pbcoreCreator/creatorRole Director",
                "6 /pbcoreDescriptionDocument/pbcoreInstantiation/instantiationIdentifier/@source Sample Archive",
                "7 /pbcoreDescriptionDocument/pbcoreInstantiation/instantiationLocation Shelf 9",
            ],
            record.GetProperty("lost").EnumerateArray()
                .Select(lost => $"{lost.GetProperty("line")} {lost.GetProperty("path")} {lost.GetProperty("value")}"));
    }

    [Fact]
    public async Task A_respelt_value_is_reported_as_changed()
    {
        var path = Write(Tower.Replace(">eng<", ">English<"));
        await gateway.RunAsync("convert", path, "--to", "pbcore", "--report", gateway.Folder["loss.json"]);
        var record = JsonElement.Parse(await File.ReadAllTextAsync(gateway.Folder["loss.json"])).GetProperty("records")[0];
        Assert.Empty(record.GetProperty("lost").EnumerateArray());
        var changed = Assert.Single(record.GetProperty("changed").EnumerateArray());
        Assert.Equal(
            "English normalised eng", $"{changed.GetProperty("value")} {changed.GetProperty("how")} {changed.GetProperty("became")}");
    }

    [Theory]
    [InlineData("not XML at all", "pbcore", "XML")]
    [InlineData("<films><film/></films>", "pbcore", "<films>")]
    [InlineData("<dc><title>A</title></dc>", "marc", "oai_dc, pbcore")]
    [InlineData("<records><dc><title>A</title></dc><dc><title>B</dc></records>", "pbcore", "well-formed")]
    public async Task Bad_input_gives_one_message_and_no_output(string content, string prefix, string message)
    {
        var result = await gateway.RunAsync("convert", Write(content), "--to", prefix);
        Assert.Equal((Exit.Failed, ""), (result.Code, result.Output));
        Assert.Contains(message, Assert.Single(result.Error.Trim().Split('\n')));
    }

    [Fact]
    public async Task An_external_entity_is_never_read()
    {
        var secret = new Uri(gateway.Folder.Write("secret.txt", "the combination")).AbsoluteUri;
        var path = Write($"<!DOCTYPE dc [<!ENTITY e SYSTEM \"{secret}\">]><dc><title>&e;</title></dc>");
        var result = await gateway.RunAsync("convert", path, "--to", "oai_dc");
        Assert.DoesNotContain("combination", result.Output + result.Error);
    }

    [Fact]
    public async Task A_stray_element_of_a_collection_is_rejected_aloud()
    {
        var path = Write($"<pbcoreCollection xmlns=\"{PbcoreNs}\">{Tower}\n<film>B</film></pbcoreCollection>");
        var result = await gateway.RunAsync("convert", path, "--to", "oai_dc");
        Assert.Equal(Exit.Partly, result.Code);
        Assert.Contains("record 2 (line 8): <film>", result.Error);
        Assert.Equal(["Black Tower"], XElement.Parse(result.Output).Values("title"));
    }

    [Fact]
    public async Task A_legacy_encoding_and_a_leading_blank_line_are_read()
    {
        var path = gateway.Folder.Write(
            "in.xml", Encoding.Latin1.GetBytes("\r\n<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><dc><title>Wållgren</title></dc>"));
        Assert.Equal(["Wållgren"], XElement.Parse((await gateway.RunAsync("convert", path, "--to", "oai_dc")).Output).Values("title"));
    }

    [Fact]
    public async Task Private_values_go_only_where_they_are_asked_for_or_marked()
    {
        var path = Write(Tower);
        await gateway.JsonAsync("import", path);
        async Task<bool> Shows(params string[] args)
        {
            var xml = (await gateway.RunAsync(args)).Output;
            Assert.Contains("Black Tower", xml);
            return xml.Contains("Shelf 9");
        }

        Assert.True(await Shows("convert", path, "--to", "pbcore"));
        Assert.False(await Shows("convert", path, "--to", "pbcore", "--public"));
        Assert.False(await Shows("export", "--to", "pbcore"));
        Assert.True(await Shows("export", "--to", "pbcore", "--include-private"));
        Assert.True(await Shows("export", "--to", "filmgate"));
        Assert.False(await Shows("export", "--to", "filmgate", "--public"));
    }

    [Fact]
    public async Task A_failed_export_leaves_the_earlier_file()
    {
        var path = gateway.Folder.Write("out.xml", "earlier");
        var result = await gateway.RunAsync("export", "--to", "pbcore", "--source", "nobody", "--out", path);
        Assert.Equal((Exit.Failed, "earlier"), (result.Code, await File.ReadAllTextAsync(path)));
        Assert.Contains("no source named \"nobody\"", result.Error);
    }

    [Fact]
    public async Task Quality_totals_completeness_and_loss_by_field()
    {
        var other = Pbcore("<pbcoreTitle>Other</pbcoreTitle><pbcoreAssetDate>02/06/2007</pbcoreAssetDate>");
        await gateway.JsonAsync("import", Write($"<records>{Tower}{other}</records>"));
        var quality = await gateway.JsonAsync("quality", "local", "--to", "oai_dc");
        var shares = quality.GetProperty("completeness").EnumerateArray()
            .ToDictionary(field => field.GetProperty("field").GetString(), field => field.GetProperty("percent").GetDouble());
        Assert.Equal((100, 50, 0), (shares["title"], shares["creator"], shares["rights"]));
        Assert.Equal("02/06/2007", Assert.Single(quality.GetProperty("unparsed").EnumerateArray()).GetProperty("value").GetString());
        Assert.Contains(
            quality.GetProperty("loss").GetProperty("oai_dc").GetProperty("fields").EnumerateArray(),
            field => $"{field.GetProperty("field")} {field.GetProperty("lost")}"
                == "/pbcoreDescriptionDocument/pbcoreCreator/creatorRole 1");
    }

    [Fact]
    public async Task Validate_names_the_field_the_line_and_the_mending()
    {
        var bad = Tower.Replace("<pbcoreTitle>Black Tower</pbcoreTitle>", "<title>Black Tower</title>").Replace(">eng<", ">English<");
        var broken = gateway.Folder.Write("broken.xml", "<dc>\n<title></dc>");
        var result = await gateway.RunAsync("validate", Write($"<records>{Tower}\n{bad}</records>"), broken, "--json");
        Assert.Equal(
            (Exit.Partly, 1, 2), (result.Code, result.Json.GetProperty("valid").GetInt32(), result.Json.GetProperty("invalid").GetInt32()));
        var problems = result.Json.GetProperty("problems").EnumerateArray().ToList();
        Assert.Equal(
            ["8 pbcoreTitle", "10 title", "14 instantiationLanguage", "2 "],
            problems.Select(problem => $"{problem.GetProperty("line")} {problem.GetProperty("field")}"));
        Assert.Contains("Did you mean pbcoreTitle?", problems[1].GetProperty("message").GetString());
    }

    [Fact]
    public async Task Validate_takes_a_schema_for_any_XML()
    {
        var schema = gateway.Folder.Write(
            "year.xsd", "<schema xmlns=\"http://www.w3.org/2001/XMLSchema\"><element name=\"year\" type=\"gYear\"/></schema>");
        var good = gateway.Folder.Write("good.xml", "<year>1987</year>");
        var result = await gateway.RunAsync("validate", good, Write("\n<year>soon</year>"), "--schema", schema, "--json");
        Assert.Equal((1, 1), (result.Json.GetProperty("valid").GetInt32(), result.Json.GetProperty("invalid").GetInt32()));
        Assert.Equal(2, result.Json.GetProperty("problems")[0].GetProperty("line").GetInt32());
    }

    private string Write(string content) => gateway.Folder.Write("in.xml", content);
}
