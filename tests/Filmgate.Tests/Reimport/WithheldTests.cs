using Filmgate.Catalogue;

namespace Filmgate.Tests.Reimport;

/// <summary>What is withdrawn or private outlasts a file that does not speak of it.</summary>
public class WithheldTests : ReimportRig
{
    private const string Withdrawal = "Identifier,Rights,Shelf,Visibility\nF-100,Estate,Vault 9,private";

    [Fact]
    public async Task The_same_XML_after_a_sheet_changes_nothing_unless_it_is_to_replace()
    {
        await ResponseAsync("complete added=1", "Night Ferry");
        await SheetAsync("complete updated=1", Withdrawal);
        await SheetAsync("complete updated=1", "Identifier,Subject\nF-100,Ships");
        var before = await DocumentsAsync();

        await ResponseAsync("complete unchanged=1", "Night Ferry");
        await ExpectAsync("complete unchanged=1", "replay");

        Assert.Equal(before, await DocumentsAsync());
        Assert.Matches("^unpublished .*rights=Estate.*storage=Vault 9", Assert.Single(await OutlinesAsync()));
        await FileAsync("complete updated=1", "saved.xml", Response("Night Ferry", null), "--replace");
        Assert.DoesNotMatch("unpublished|Estate|Vault", Assert.Single(await OutlinesAsync()));
    }

    [Fact]
    public async Task Changed_XML_neither_publishes_nor_erases_a_shelf_but_corrects_one_that_it_names()
    {
        await ResponseAsync("complete added=1", "Night Ferry");
        await SheetAsync("complete updated=1", Withdrawal);

        await ResponseAsync("complete updated=1", "The Night Ferry");
        await ExpectAsync("complete unchanged=1", "replay");
        Assert.Matches("^unpublished .*title=The Night Ferry.*storage=Vault 9", Assert.Single(await OutlinesAsync()));

        await ResponseAsync("complete updated=1", "The Night Ferry", "Vault 3");
        await ExpectAsync("complete unchanged=1", "replay");
        var document = CatalogueXml.Read(Assert.Single(await RecordsAsync()).Content.Document);
        Assert.False(document.IsPublished);
        Assert.Equal(["Vault 3"], document.Root.Texts(Field.Storage));
    }

    [Fact]
    public async Task XML_that_has_lost_its_shelf_leaves_the_stored_one()
    {
        await ResponseAsync("complete added=1", "Night Ferry", "Vault 1");
        await ResponseAsync("complete updated=1", "Night Ferry", "Vault 2");

        await ResponseAsync("complete updated=1", "The Night Ferry");

        Assert.Matches("title=The Night Ferry.*storage=Vault 2", Assert.Single(await OutlinesAsync()));
        Assert.DoesNotContain("Vault 1", Assert.Single(await OutlinesAsync()));
    }

    [Fact]
    public async Task A_corrected_inventory_number_brings_out_no_copy_that_staff_hid_or_deleted()
    {
        const string Sheet = "Identifier,Title,Inventory Number,Shelf\n1,Harbour,F 12,Vault 1\n2,Ferry,F 20,Vault 1";
        await ServeAsync();
        await SheetAsync("complete added=2", Sheet);
        await EditAsync("1", document => document.Root.AndDescendants()[^1].IsPrivate = true);
        await EditAsync("2", document => document.Root.AndDescendants()[^2].Children.Clear());

        await SheetAsync("complete updated=2", Sheet.Replace("F ", "F 0"));

        Assert.EndsWith("manifestation(!item(identifier=F 012 storage=Vault 1)))", await SaysAsync("1"), StringComparison.Ordinal);
        Assert.DoesNotContain("item", await SaysAsync("2"));
        Assert.DoesNotContain("F 0", await PublishedAsync());
    }

    private static string Response(string title, string shelf)
    {
        var place = $"<instantiationLocation>{shelf}</instantiationLocation>";
        var copy = shelf is null ? "" : $"<pbcoreInstantiation>{place}</pbcoreInstantiation>";
        return "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><ListRecords><record><header><identifier>F-100</identifier>"
            + "<datestamp>2024-01-01</datestamp></header><metadata>"
            + Pbcore("F-100", title, "1934").Replace("</pbcoreTitle>", $"</pbcoreTitle>{copy}")
            + "</metadata></record></ListRecords></OAI-PMH>";
    }

    private Task<CommandResult> ResponseAsync(string outcome, string title, string shelf = null) =>
        FileAsync(outcome, "saved.xml", Response(title, shelf));
}
