using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Editing;

public class ValueChangeTests
{
    private const string Both = "<credit><role>Regie</role><role>Editor</role><agent><name>Ann</name></agent></credit>";
    private const string Copy = "<variant><manifestation><item>{0}</item></manifestation></variant>";

    [Theory]
    [InlineData("genre", "Drama", "<genre>A</genre><genre>B</genre>", "genre=Drama")]
    [InlineData("note", "New", "<note private='true'>Ours</note><note>Old</note>", "!note=Ours note=New")]
    [InlineData("detail:A", "none", "<detail type='A' private='true'>bad</detail><detail type='B'>b</detail>", "detail=b !detail=none")]
    [InlineData("title:alternative", "B", "<title>A</title><title type='alternative'>C</title>", "title=A title=B")]
    [InlineData("colour", "Colour", "", "variant(manifestation(colour=Colour))")]
    [InlineData("country", "France; Italy", "<country>Italy</country>", "country=Italy country=France")]
    [InlineData("credit:Director", "Bo", Both, "credit(role=Editor agent(name=Ann)) credit(role=Director agent(name=Bo))")]
    public void Set(string field, string value, string work, string expected) =>
        Assert.Equal(expected, Changed(new(BulkAction.Set) { Field = ValueName.Parse(field), Value = value }, work));

    [Theory]
    [InlineData("rights", null, "<rights>Old</rights>", "rights=New variant(manifestation(item(rights=New)))")]
    [InlineData("rights", EntityKind.Work, "<rights>Old</rights>", "rights=New variant(manifestation(item(rights=Old)))")]
    [InlineData("identifier", null, "<identifier>Old</identifier>", "identifier=New variant(manifestation(item(identifier=Old)))")]
    [InlineData("holder", null, "", "variant(manifestation(item(holder=New)))")]
    [InlineData("note", EntityKind.Item, "", "variant(manifestation(item(note=New)))")]
    public void Set_finds_the_level(string field, EntityKind? level, string item, string expected) => Assert.Equal(
        expected,
        Changed(new(BulkAction.Set) { Field = ValueName.Parse(field), Value = "New", Level = level }, Copy.Replace("{0}", item)));

    [Theory]
    [InlineData("subject", "Fog", "<subject>Boats</subject>", "subject=Boats subject=Fog")]
    [InlineData("subject", "Fog", "<subject>fog</subject>", "subject=fog")]
    [InlineData("subject", "Fog", "<subject private='true'>Fog</subject>", "!subject=Fog")]
    [InlineData("country", "Germany", "<country>DE</country>", "country=DE")]
    [InlineData("credit:Director", "Ann", Both, "credit(role=Regie role=Editor agent(name=Ann))")]
    public void Add(string field, string value, string work, string expected) =>
        Assert.Equal(expected, Changed(new(BulkAction.Add) { Field = ValueName.Parse(field), Value = value }, work));

    [Theory]
    [InlineData("genre", "drama", "<genre>Drama</genre><genre>Drama series</genre>", "genre=Drama series")]
    [InlineData("date", "", "<date>1931</date><event><date>1932</date></event>", "event(date=1932)")]
    [InlineData("date", "1932", "<date>1931</date><event><date>1932</date></event>", "date=1931 event()")]
    [InlineData("credit", "Ann", Both, "")]
    [InlineData("credit:Editor", "", Both, "credit(role=Regie agent(name=Ann))")]
    [InlineData("collection", "C", "<collection><title>C</title></collection>", "")]
    [InlineData("title", "C", "<collection><title>C</title></collection>", "collection(title=C)")]
    public void Remove(string field, string find, string work, string expected) =>
        Assert.Equal(expected, Changed(new(BulkAction.Remove) { Field = ValueName.Parse(field), Find = find }, work));

    [Theory]
    [InlineData("genre", "Drma", "Drama", false, "<genre private='true'>drma</genre><genre>Drma 2</genre>", "!genre=Drama genre=Drma 2")]
    [InlineData("genre", "Drma", "Drama", false, "<genre>Drma</genre><genre>Drama</genre>", "genre=Drama")]
    [InlineData("note", "Vault 1", "$0", true, "<note>Vault 1, top</note><note>Vault 12</note>", "note=$0, top note=Vault 12")]
    [InlineData("note", "(?)", "", true, "<note>Fog (?)</note><note>(?)</note>", "note=Fog")]
    [InlineData("role", "Regie", "Director", false, Both, "credit(role=Director role=Editor agent(name=Ann))")]
    [InlineData("credit", "A", "B", false, "<credit><agent private='true'><name>A</name></agent></credit>", "!credit(agent(name=B))")]
    public void Replace(string field, string find, string value, bool findsWords, string work, string expected) => Assert.Equal(
        expected,
        Changed(new(BulkAction.Replace) { Field = ValueName.Parse(field), Find = find, Value = value, FindsWords = findsWords }, work));

    private static string Changed(BulkRequest request, string work)
    {
        var document = Documents.Parse($"<work>{work}</work>");
        Formats.BuiltIn.Values.Enrich(document);
        BulkCheck.Ensure(request);
        new ValueChange(request, Formats.BuiltIn.Values).ApplyTo(document.Root);
        return Outline.Of(document);
    }
}
