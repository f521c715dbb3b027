using System.Xml.Linq;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

/// <summary>EFG's people and collections are records of their own. All names here are made up.</summary>
public class SharedJoinTests
{
    private static readonly string Film = Efg("""
        <avcreation><identifier scheme="x">film-1</identifier><title lang="en"><text>Example Newsreel</text></title>
          <relPerson><identifier scheme="x">person-1</identifier><name/><type>Director</type></relPerson></avcreation>
        """);

    private static readonly string Others = string.Concat(
        Efg("<person><identifier scheme=\"x\">person-1</identifier><name>Example</name><name>Director</name></person>"),
        Efg("""
            <corporate><identifier scheme="x">company-1</identifier><name>Example Studio</name>
              <relAvCreation><identifier>film-1</identifier><title>Example Newsreel</title><type>Production company</type></relAvCreation>
            </corporate>
            """),
        Efg("""
            <collection><identifier scheme="x">collection-1</identifier><title lang="en"><text>Example Newsreels</text></title>
              <relAvCreation><identifier>film-1</identifier><title>Example Newsreel</title><type>Has part</type></relAvCreation>
            </collection>
            """));

    [Fact]
    public async Task They_join_their_film_in_a_conversion()
    {
        await using var gateway = new TestGateway();
        var path = gateway.Folder.Write("all.xml", $"<records>{Film}{Others}</records>");
        var result = await gateway.RunAsync("convert", path, "--to", "oai_dc");
        AssertJoined(XElement.Parse(result.Output).Elements().First());
    }

    [Theory]
    [InlineData("film.xml others.xml")]
    [InlineData("others.xml film.xml")]
    [InlineData(".")]
    public async Task They_join_their_film_in_the_catalogue_whichever_comes_first(string imports)
    {
        await using var gateway = new TestGateway();
        gateway.Folder.Write("in/film.xml", Film);
        gateway.Folder.Write("in/others.xml", $"<records>{Others}</records>");
        foreach (var name in imports.Split(' '))
        {
            await gateway.JsonAsync("import", gateway.Folder[$"in/{name}"]);
        }

        Assert.Equal(4, (await gateway.JsonAsync("import", gateway.Folder["in"])).GetProperty("unchanged").GetInt32());
        AssertJoined(Assert.Single(XElement.Parse((await gateway.RunAsync("export", "--to", "oai_dc")).Output).Elements()));
    }

    private static void AssertJoined(XElement dc) => Assert.Equal(
        ["Example Director", "Example Studio", "Example Newsreels"],
        [.. dc.Values("creator"), .. dc.Values("contributor"), .. dc.Values("relation")]);
}
