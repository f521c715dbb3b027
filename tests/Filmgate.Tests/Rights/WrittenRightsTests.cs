using ClosedXML.Excel;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

public class WrittenRightsTests
{
    private const string Licence = "http://creativecommons.org/licenses/by-sa/4.0/";
    private const string Sentence = "© Ada Ek, CC BY-SA 4.0";

    [Theory]
    [InlineData("oai_dc", "rights", new[] { Sentence, Licence })]
    [InlineData("efg", "rightsStatus", new[] { Sentence, Licence })]
    [InlineData("pbcore", "rightsSummary", new[] { Sentence })]
    [InlineData("pbcore", "rightsLink", new[] { Licence })]
    [InlineData("mexindex", "rightsLink", new[] { Licence })]
    public void The_address_stands_beside_the_words_also_after_a_round_trip(string prefix, string element, string[] expected)
    {
        var once = Formats.Write(prefix, Formats.Model($"<work><title>Tide</title><rights>{Sentence}</rights></work>"));
        var twice = Formats.Write(prefix, Formats.Read(once.ToString()));

        Assert.Equal(expected, once.Values(element));
        Assert.Equal(expected, twice.Values(element));
    }

    [Theory]
    [InlineData("oai_dc", "rights")]
    [InlineData("efg", "rightsStatus")]
    [InlineData("pbcore", "rightsLink")]
    public void Another_spelling_of_the_address_goes_out_as_the_canonical_one(string prefix, string element)
    {
        var work = Formats.Model("<work><link type='rights'>https://creativecommons.org/licenses/by-sa/4.0/deed.de</link></work>");

        Assert.Equal([Licence], Formats.Write(prefix, work).Values(element));
    }

    [Fact]
    public void A_licence_that_only_an_anchor_links_to_is_kept_as_one()
    {
        var work = Formats.Read(Formats.Pbcore($"""
            <pbcoreRightsSummary><rightsSummary>Under &lt;a href="{Licence}"&gt;this licence&lt;/a&gt;</rightsSummary></pbcoreRightsSummary>
            """));

        Assert.Equal(Licence, work.First(Field.Link).Code);
    }

    [Fact]
    public async Task A_template_offers_the_statements_and_takes_other_words_too()
    {
        await using var gateway = new TestGateway();

        await gateway.JsonAsync("template", "general", "--out", gateway.Folder["template.xlsx"]);

        using var book = new XLWorkbook(gateway.Folder["template.xlsx"]);
        var rule = book.Worksheet("Works").Row(1).CellsUsed().Single(cell => cell.GetText() == "Rights").CellBelow().GetDataValidation();
        var offered = book.Range(rule.Value.TrimStart('=')).Cells().Select(cell => cell.GetText()).ToList();
        Assert.Contains("In Copyright", offered);
        Assert.Contains("CC BY-SA 4.0", offered);
        Assert.False(rule.ShowErrorMessage);
    }
}
