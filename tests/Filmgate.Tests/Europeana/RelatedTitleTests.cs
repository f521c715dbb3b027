using System.Xml.Linq;

namespace Filmgate.Tests;

public class RelatedTitleTests
{
    private const string Sheet = "Identifier,Title,Part Of\ne-1,Episode One,s-1\ns-1,Harbour News,\n";

    [Fact]
    public async Task A_relation_has_the_title_of_its_target_for_just_as_long_as_that_is_public()
    {
        await using var gateway = await TestGateway.ServingAsync();
        const string Episode = "<work><title>One</title><relation type='part of' target='s-1'/></work>";
        static string Series(string title) => $"<work><identifier>s-1</identifier><title>{title}</title></work>";
        var id = await gateway.PutAsync("e-1", Episode);
        Task<XElement> RecordAsync(string prefix) =>
            gateway.OaiAsync($"verb=GetRecord&metadataPrefix={prefix}&identifier={gateway.OaiIdentifier(id)}");
        async Task<string[]> RelatedAsync() => (await RecordAsync("oai_dc")).Values("relation");

        await gateway.PutAsync("s-1", Series("Harbour News"));
        Assert.Equal(["Harbour News"], await RelatedAsync());
        Assert.Equal(["s-1", "Harbour News", "part of"], (await RecordAsync("efg")).Named("relAvCreation").Elements().Select(e => e.Value));
        Assert.Equal(Catalogue.RecordOutcome.Unchanged, (await gateway.WriteAsync("local", Documents.Upsert("e-1", Episode)))[0].Outcome);

        Assert.Empty(await Crosswalks.Omission.AllAsync(gateway.Get<Catalogue.CatalogueStore>(), default));

        await gateway.PutAsync("s-1", Series("Port News"));
        Assert.Equal(["Port News"], await RelatedAsync());

        await gateway.PutAsync("s-1", Series("Port News"), published: false);
        Assert.Empty(await RelatedAsync());
        Assert.Empty((await RecordAsync("efg")).Named("relAvCreation"));

        await gateway.PutAsync("s-1", Series("Port News"));
        await gateway.DeleteAsync("s-1");
        Assert.DoesNotContain("Port News", await RelatedAsync());
    }

    [Fact]
    public async Task The_title_that_a_source_gave_for_a_withheld_work_is_withheld_too()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("e-1", "<work><title>One</title><relation target='s-1'><title>Secret Reel</title></relation></work>");

        await gateway.PutAsync("s-1", "<work><identifier>s-1</identifier><title>Secret Reel</title></work>", published: false);

        Assert.DoesNotContain("Secret", (await gateway.OaiAsync("verb=ListRecords&metadataPrefix=filmgate")).ToString());
        Assert.DoesNotContain("Secret", await gateway.Http.GetStringAsync("/odata/Titles"));
    }

    [Fact]
    public async Task A_sheet_gives_titles_in_a_conversion_and_its_import_can_be_repeated_and_undone()
    {
        await using var gateway = new TestGateway();
        var path = gateway.Folder.Write("films.csv", Sheet);

        var converted = XElement.Parse((await gateway.RunAsync("convert", path, "--to", "oai_dc")).Output);
        var run = (await gateway.JsonAsync("import", path)).GetProperty("run").ToString();
        var exported = (await gateway.RunAsync("export", "--to", "oai_dc")).Output;
        var again = await gateway.JsonAsync("import", gateway.Folder.Write("export.xml", exported));
        await gateway.JsonAsync("undo", run);

        Assert.Equal(["Harbour News"], converted.Values("relation"));
        Assert.Equal(["Harbour News"], XElement.Parse(exported).Values("relation"));
        Assert.Equal(2, again.GetProperty("unchanged").GetInt32());
        Assert.Equal(0, (await gateway.JsonAsync("search", "")).GetProperty("total").GetInt32());
    }
}
