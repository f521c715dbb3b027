using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

/// <summary>EFG describes each still in a record of its own.</summary>
public class StillTests
{
    private const string NamesFilm = "<relAvCreation><identifier scheme='x'>film-1</identifier><title>Tide</title></relAvCreation>";

    private static readonly string Film = Efg("""
        <avcreation><identifier scheme="x">film-1</identifier><title lang="en"><text>Tide</text></title>
          <relNonAVCreation><identifier scheme="x">still-2</identifier><title>Still 2</title></relNonAVCreation></avcreation>
        """);

    private static readonly string Stills = Still(1, NamesFilm) + Still(2, "");

    [Theory]
    [InlineData("film.xml stills.xml")]
    [InlineData("stills.xml film.xml")]
    public async Task They_join_their_film_whichever_comes_first_and_whichever_names_the_other(string imports)
    {
        await using var gateway = new TestGateway();
        gateway.Folder.Write("in/film.xml", Film);
        gateway.Folder.Write("in/stills.xml", $"<records>{Stills}</records>");
        foreach (var name in imports.Split(' '))
        {
            await gateway.JsonAsync("import", gateway.Folder[$"in/{name}"]);
        }

        Assert.Equal(3, (await gateway.JsonAsync("import", gateway.Folder["in"])).GetProperty("unchanged").GetInt32());
        Assert.Equal(1, (await gateway.JsonAsync("search", "")).GetProperty("total").GetInt32());
        Assert.Equal(["1/large", "1/small", "2/large", "2/small"], await PicturesAsync(gateway));
    }

    [Fact]
    public async Task A_film_follows_its_own_correction_and_the_change_withdrawal_and_deletion_of_a_still()
    {
        await using var gateway = await TestGateway.ServingAsync();
        Task ImportAsync(string name, string content) => gateway.JsonAsync("import", gateway.Folder.Write(name, content));
        await ImportAsync("all.xml", $"<records>{Film}{Stills}</records>");

        Assert.DoesNotContain("Still", (await gateway.OaiAsync("verb=ListSets")).ToString());
        Assert.DoesNotContain("Still 1", await gateway.Http.GetStringAsync("/collections"));

        await ImportAsync("all.xml", Film.Replace("<text>Tide", "<text>The Tide"));
        await ImportAsync("all.xml", Still(1, NamesFilm).Replace("1/large", "1/larger"));
        Assert.Equal(["1/larger", "1/small", "2/large", "2/small"], await PicturesAsync(gateway));

        await gateway.DeleteAsync("still-2");
        Assert.Equal(["1/larger", "1/small"], await PicturesAsync(gateway));

        await ImportAsync("gone.xml", """
            <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2020-01-01T00:00:00Z</responseDate>
              <request verb="ListRecords" metadataPrefix="efg">https://films.example.org/oai</request><ListRecords>
              <record><header status="deleted"><identifier>still-1</identifier><datestamp>2020-01-01</datestamp></header></record>
            </ListRecords></OAI-PMH>
            """);
        Assert.Empty(await PicturesAsync(gateway));
        var staffs = XElement.Parse((await gateway.RunAsync("export", "--to", "filmgate")).Output);
        Assert.DoesNotContain(staffs.Values("link"), link => link.Contains("/1/"));
    }

    [Fact]
    public async Task A_harvested_still_that_staff_hide_or_delete_leaves_its_film()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var records = new[] { Film, Still(1, NamesFilm), Still(2, "") }.Select((xml, number) => $"""
            <record><header><identifier>oai:x:{number}</identifier><datestamp>2020-01-01</datestamp></header>
              <metadata>{xml}</metadata></record>
            """);
        await gateway.JsonAsync("import", gateway.Folder.Write("page.xml", $"""
            <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2020-01-01T00:00:00Z</responseDate>
              <request verb="ListRecords" metadataPrefix="efg">https://films.example.org/oai</request>
              <ListRecords>{string.Concat(records)}</ListRecords></OAI-PMH>
            """));
        await using var db = gateway.Get<CatalogueStore>().Staff();
        var ids = await db.Set<RecordRow>().ToDictionaryAsync(row => row.Identifier, row => row.Id);
        var editor = gateway.Get<RecordEditor>();

        await editor.SetPublishedAsync(ids["oai:x:1"], null, published: false, "ann", default);
        Assert.Equal(["2/large", "2/small"], await PicturesAsync(gateway));

        await editor.DeleteAsync(ids["oai:x:2"], null, "ann", default);
        Assert.Empty(await PicturesAsync(gateway));
        await gateway.JsonAsync("replay");
        Assert.DoesNotContain("Still", (await gateway.OaiAsync("verb=ListRecords&metadataPrefix=filmgate")).ToString());

        await editor.SetPublishedAsync(ids["oai:x:1"], null, published: true, "ann", default);
        Assert.Equal(["1/large", "1/small"], await PicturesAsync(gateway));
    }

    [Fact]
    public async Task A_conversion_gives_the_film_alone_and_EFG_gets_the_stills_back()
    {
        await using var gateway = new TestGateway();
        var path = gateway.Folder.Write("all.xml", $"<records>{Stills}{Film}</records>");

        var simple = XElement.Parse((await gateway.RunAsync("convert", path, "--to", "oai_dc")).Output);
        var efg = XElement.Parse((await gateway.RunAsync("convert", path, "--to", "efg")).Output);

        Assert.Equal(["Tide"], simple.Values("title"));
        Assert.Contains("https://films.example.org/1/large", simple.Values("relation"));
        var still = efg.Named("nonavcreation")[0];
        Assert.Equal(["Photo"], still.Values("specificType"));
        Assert.Equal(["https://films.example.org/1/small"], still.Values("thumbnail"));
        Assert.Equal(["https://films.example.org/1/large"], still.Values("isShownBy"));
    }

    [FactNeeding(Need.ReferenceData)]
    public void A_still_is_valid_in_every_format() =>
        Assert.All(WriteInAll(Read(Still(1, NamesFilm))), output => Assert.Empty(OutputSchemas.Problems(output.Written)));

    [Fact]
    public void A_text_about_a_film_stays_a_work() =>
        Assert.Equal("text", Read(Still(1, NamesFilm).Replace(">Image<", ">Text<").Replace(">Photo<", ">Review<")).Type);

    private static string Still(int number, string more) => Efg($"""
        <nonavcreation><identifier scheme="x">still-{number}</identifier><title lang="en"><text>Still {number}</text></title>{more}
          <nonAVManifestation><identifier scheme="x">copy-{number}</identifier><type>Image</type><specificType>Photo</specificType>
            <thumbnail>https://films.example.org/{number}/small</thumbnail><rightsStatus>CC BY 4.0</rightsStatus>
            <item><isShownBy>https://films.example.org/{number}/large</isShownBy><provider>Harbour Archive</provider></item>
          </nonAVManifestation></nonavcreation>
        """);

    private static async Task<IEnumerable<string>> PicturesAsync(TestGateway gateway)
    {
        var film = Assert.Single(XElement.Parse((await gateway.RunAsync("export", "--to", "efg")).Output).Named("avcreation"));
        Assert.Empty(film.Named("rightsStatus"));
        return film.Values("thumbnail").Select(address => address["https://films.example.org/".Length..]);
    }
}
