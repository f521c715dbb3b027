using Filmgate.Catalogue;
using static Filmgate.Tests.Edm;

namespace Filmgate.Tests;

public class EdmReadingTests
{
    private const string Maker = "<s:prefLabel>Ek, Ada</s:prefLabel><a:dateOfBirth>1901</a:dateOfBirth>";
    private const string Authority = "http://viaf.org/viaf/12345";
    private const string Said = $"""<d:title>Market Day</d:title><d:creator r:resource="{Authority}"/><e:type>VIDEO</e:type>""";
    private const string Agent = $"""<e:Agent r:about="{Authority}">{Maker}</e:Agent>""";

    private const string Delivered = $"""
        <e:dataProvider>Harbour Archive</e:dataProvider><e:isShownAt r:resource="https://films.example.org/5"/>
        <e:isShownBy r:resource="https://films.example.org/5/play"/><e:object r:resource="https://films.example.org/5/small"/>
        <e:rights r:resource="https://creativecommons.org/licenses/by/4.0"/>
        """;

    private const string Package = $"""<o:Aggregation r:about="p"><e:aggregatedCHO r:resource="5"/>{Delivered}</o:Aggregation>""";

    [Theory]
    [InlineData($"""<e:ProvidedCHO r:about="5">{Said}</e:ProvidedCHO>{Agent}{Package}""")]
    [InlineData($"""
        <o:Aggregation r:about="p"><e:aggregatedCHO><e:ProvidedCHO r:about="5"><d:title>Market Day</d:title><d:creator>{Agent}</d:creator>
        </e:ProvidedCHO></e:aggregatedCHO>{Delivered}</o:Aggregation>
        """)]
    [InlineData($"""
        <r:Description r:about="p"><e:aggregatedCHO r:resource="5"/>{Delivered}</r:Description>
        <r:Description r:about="5"><r:type r:resource="{Ns}ProvidedCHO"/></r:Description>
        <r:Description r:about="{Authority}">{Maker}</r:Description><r:Description r:about="5">{Said}</r:Description>
        """)]
    [InlineData($"""
        <e:ProvidedCHO r:about="5"/>{Agent}{Package}<s:Concept r:about="c"><s:prefLabel>Trade</s:prefLabel></s:Concept>
        <o:Proxy r:about="x"><d:title>Jour de marché</d:title><d:subject r:resource="c"/><e:europeanaProxy>true</e:europeanaProxy>
          <o:proxyFor r:resource="5"/></o:Proxy>
        <o:Proxy r:about="y">{Said}<o:proxyFor r:resource="5"/></o:Proxy>
        <e:EuropeanaAggregation r:about="z"><e:aggregatedCHO r:resource="5"/><e:dataProvider>Europeana</e:dataProvider>
        </e:EuropeanaAggregation>
        """)]
    public void Each_way_of_writing_the_graph_gives_the_same_work(string nodes)
    {
        var work = Formats.Read(Graph(nodes));

        var said = work.AndDescendants().SelectMany(entity => entity.Statements).ToLookup(statement => statement.Field);
        Assert.Equal(["Market Day"], said[Field.Title].Select(title => title.Text));
        Assert.Empty(said[Field.Subject]);
        Assert.Equal(["Harbour Archive"], said[Field.Holder].Select(holder => holder.Text));
        Assert.Equal([Attribution], said[Field.Rights].Select(rights => rights.Code));
        Assert.Equal(
            ["page 5", "thumbnail small", "watch play"], said[Field.Link].Select(link => $"{link.TypeCode} {link.Text.Split('/')[^1]}"));
        Assert.Equal(["Ek, Ada", Authority, "1901"], Assert.Single(work.Every(EntityKind.Agent)).Statements.Select(one => one.Text));
    }

    [Fact]
    public void What_a_program_added_is_a_detail()
    {
        var work = Formats.Read(Graph("""
            <e:ProvidedCHO r:about="5"><d:subject>Boats</d:subject>
              <d:subject e:wasGeneratedBy="SoftwareAgent">Sea</d:subject></e:ProvidedCHO>
            """));

        Assert.Equal([(Field.Subject, "Boats"), (Field.Detail, "Sea")], work.Statements.Select(said => (said.Field, said.Text)));
    }

    [Fact]
    public void A_still_is_no_video_and_its_licence_is_not_that_of_the_film()
    {
        var work = Formats.Read(Graph($"""
            <e:ProvidedCHO r:about="5"><d:title>Tide</d:title><e:type>VIDEO</e:type></e:ProvidedCHO>
            <e:WebResource r:about="https://films.example.org/5"><e:rights r:resource="{Attribution}"/></e:WebResource>
            <o:Aggregation r:about="p"><e:aggregatedCHO r:resource="5"/><e:isShownBy r:resource="https://films.example.org/5"/>
              <e:object r:resource="https://films.example.org/5"/></o:Aggregation>
            """));

        var said = work.AndDescendants().SelectMany(entity => entity.Statements).ToList();
        Assert.Equal("thumbnail", Assert.Single(said, one => one.Field is Field.Link).TypeCode);
        Assert.DoesNotContain(said, one => one.Field is Field.Rights);
    }

    [Fact]
    public async Task The_works_of_one_graph_keep_their_own_videos_and_are_found_again_in_another_order()
    {
        await using var gateway = new TestGateway();
        var (tide, ebb) = (Film("tide", "Tide"), Film("ebb", "Ebb"));
        var first = await gateway.JsonAsync("import", gateway.Folder.Write("all.xml", Graph(tide + ebb)));

        var second = await gateway.JsonAsync("import", gateway.Folder.Write("all.xml", Graph(ebb + Film("mud", "Mud") + tide)));

        Assert.Equal(2, first.GetProperty("added").GetInt32());
        Assert.Equal((1, 2), (second.GetProperty("added").GetInt32(), second.GetProperty("unchanged").GetInt32()));
        var whole = Formats.BuiltIn.Get("edm").Read(System.Text.Encoding.UTF8.GetBytes(Graph(tide + ebb)));
        Assert.Equal(
            ["Tide https://films.example.org/tide/play", "Ebb https://films.example.org/ebb/play"],
            whole.Select(one => $"{one.Root.DisplayTitle()} {Assert.Single(one.Root.Every(EntityKind.Item)).First(Field.Link).Text}"));
    }
}
