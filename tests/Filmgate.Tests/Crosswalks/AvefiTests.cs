using System.Text.Json;
using System.Xml.Linq;
using Filmgate.Catalogue;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

public sealed class AvefiTests
{
    // The item comes first, and its manifestation carries two works.
    private const string Shuffled = """
        [
          { "category": "avefi:Item", "has_identifier": [{ "category": "avefi:LocalResource", "id": "i1" }],
            "is_item_of": { "category": "avefi:AVefiResource", "id": "21.11155/M1" },
            "described_by": { "has_issuer_id": "https://w3id.org/isil/DE-1", "has_issuer_name": "Sample Archive" },
            "has_format": [{ "category": "avefi:Film", "type": "Super8mmFilm" }], "has_duration": { "has_value": "PT00H24M00S" },
            "in_language": [{ "code": "ger", "usage": ["Intertitles"] }] },
          { "category": "avefi:WorkVariant", "has_identifier": [{ "category": "avefi:LocalResource", "id": "w2" }], "type": "Monographic",
            "has_primary_title": { "has_name": "Second", "type": "PreferredTitle" } },
          { "category": "avefi:Manifestation", "has_identifier": [{ "category": "avefi:AVefiResource", "id": "21.11155/M1" }],
            "has_primary_title": { "has_name": "Two films", "type": "TitleProper" },
            "is_manifestation_of": [{ "category": "avefi:LocalResource", "id": "v1" }, { "category": "avefi:LocalResource", "id": "w2" }] },
          { "category": "avefi:WorkVariant", "has_identifier": [{ "category": "avefi:LocalResource", "id": "v1" }], "type": "Monographic",
            "has_primary_title": { "has_name": "Havnen, cut", "type": "PreferredTitle" }, "variant_type": "Censored",
            "is_variant_of": { "category": "avefi:LocalResource", "id": "w1" } },
          { "category": "avefi:WorkVariant", "has_identifier": [{ "category": "avefi:LocalResource", "id": "w1" }], "type": "Monographic",
            "has_primary_title": { "has_name": "Havnen", "type": "PreferredTitle" },
            "has_event": [{ "category": "avefi:ProductionEvent", "has_date": "1974~",
              "located_in": [{ "category": "avefi:GeographicName", "has_name": "Dänemark" }],
              "has_activity": [{ "category": "avefi:DirectingActivity", "type": "Director", "has_agent": [{ "category": "avefi:Agent",
                "has_name": "Okafor, Nia", "type": "Person", "same_as": [{ "category": "avefi:GNDResource", "id": "11861472X" }] }] }] }] }
        ]
        """;

    [Fact]
    public async Task Objects_in_separate_files_of_one_import_are_put_together()
    {
        await using var gateway = new TestGateway();
        foreach (var (number, entry) in JsonElement.Parse(Shuffled).EnumerateArray().Index())
        {
            gateway.Folder.Write($"in/{number}.json", entry.GetRawText());
        }

        gateway.Folder.Write("in/cut.json", Shuffled[..600]);

        var first = (await gateway.RunAsync("import", gateway.Folder["in"], "--json")).Json;
        var second = (await gateway.RunAsync("import", gateway.Folder["in"], "--json")).Json;

        Assert.Equal((2, 1), (first.GetProperty("added").GetInt32(), first.GetProperty("rejected").GetInt32()));
        Assert.Equal(2, second.GetProperty("unchanged").GetInt32());
        Assert.Equal(2, XElement.Parse((await gateway.RunAsync("export", "--to", "filmgate")).Output).Named("item").Count);
    }

    [Theory]
    [InlineData("\"ger\"", "\"deu\"", "code is \"deu\"")]
    [InlineData("Super8mmFilm", "VHS", "type is \"VHS\"")]
    [InlineData("DirectingActivity", "CastActivity", "type is \"Director\"")]
    [InlineData("\"type\": \"Monographic\",", "", "has no <type>")]
    [InlineData("\"variant_type\": \"Censored\"", "\"has_note\": [\"Cut\"]", "<has_note> cannot stand")]
    [InlineData("11861472X", "https://d-nb.info/gnd/11861472X", "the number alone")]
    [InlineData("Havnen", "Hamnen", null)]
    public async Task Validation_knows_the_terms_and_the_members_of_each_category(string right, string wrong, string? message)
    {
        await using var gateway = new TestGateway();
        var file = gateway.Folder.Write("films.json", Shuffled.Replace(right, wrong));

        var result = await gateway.RunAsync("validate", file);

        Assert.Equal(message is null ? 0 : 3, result.Code);
        Assert.Contains(message ?? "", result.Output + result.Error);
    }

    [Fact]
    public async Task Objects_in_any_order_are_put_together_and_written_once_each()
    {
        await using var gateway = new TestGateway();
        var file = gateway.Folder.Write("films.json", Shuffled);

        var work = Read(XElement.Parse((await gateway.RunAsync("convert", file, "--to", "filmgate")).Output).Elements().Last().ToString());
        Assert.Equal(("Havnen", 1974, "DK"), (work.DisplayTitle(), work.Years()?.From, work.First(Field.Country).Code));
        Assert.Equal("GND 11861472X", Assert.Single(Authority.Of(Assert.Single(work.Every(EntityKind.Agent)))).ToString());
        Assert.Equal("Censored", Assert.Single(work.Every(EntityKind.Variant)).Type);
        var manifestation = Assert.Single(work.Every(EntityKind.Manifestation));
        Assert.Equal(("film-super-8", "1440"), (manifestation.First(Field.Carrier).Code, manifestation.First(Field.Duration).Code));
        Assert.Equal(["Sample Archive"], Assert.Single(work.Every(EntityKind.Item)).Texts(Field.Holder));

        Assert.Equal(2, (await gateway.JsonAsync("import", file)).GetProperty("added").GetInt32());
        var exported = JsonElement.Parse((await gateway.RunAsync("export", "--to", "avefi")).Output).EnumerateArray().ToList();
        Assert.Equal(["21.11155/M1", "i1", "v1", "w1", "w2"], exported.SelectMany(IdsOf).Order(StringComparer.Ordinal));
        Assert.Empty(ReferencesIn(exported).Except(exported.SelectMany(IdsOf)));
    }

    [Fact]
    public void An_item_of_something_registered_gets_no_second_work()
    {
        var work = Read("""
            { "category": "avefi:Item", "has_identifier": [{ "category": "avefi:LocalResource", "id": "i1" }],
              "is_item_of": { "category": "avefi:AVefiResource", "id": "21.11155/M1" } }
            """);

        Assert.Equal(["21.11155/M1"], ReferencesIn([Assert.Single(AvefiSchema.Entries(Write("avefi", work)))]));
    }

    [Fact]
    public void A_record_of_another_format_gets_ids_terms_and_events_and_nothing_private()
    {
        var written = Write("avefi", Model("""
            <work><identifier>F "1" &amp; 2</identifier><title>Havnen</title><date>1970s</date><country>DK</country>
              <note private="true">secret</note>
              <credit><role>Editor</role><agent><name>Ole Brandt</name><identifier>http://viaf.org/viaf/12345</identifier></agent></credit>
              <credit><role>Distributor</role><agent><name>Pier Films</name></agent></credit>
              <variant><manifestation>
                <carrier>Film</carrier><gauge>16 mm</gauge><duration>24 min</duration><colour>b&amp;w</colour><language>German</language>
                <item><storage>secret shelf</storage></item><item/>
              </manifestation></variant>
            </work>
            """));
        var entries = AvefiSchema.Entries(written);

        Assert.Equal(4, entries.SelectMany(IdsOf).Distinct().Count());
        Assert.Empty(ReferencesIn(entries).Except(entries.SelectMany(IdsOf)));
        Assert.StartsWith("F_1_2~", IdsOf(entries[0]).Single(), StringComparison.Ordinal);
        string[] expected =
            ["1970/1979", "Denmark", "FilmEditor", "12345", "Distributor", "16mmFilm", "PT00H24M00S", "BlackAndWhite", "ger"];
        Assert.Empty(expected.Except(written.Descendants().Select(element => element.Value)));
        Assert.DoesNotContain("secret", written.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<work><date>1974</date></work>", "title")]
    [InlineData("<work type=\"text\"><title>A thesis</title></work>", "film")]
    public void What_is_no_titled_film_is_not_offered(string record, string need)
    {
        var lacks = BuiltIn.Get("avefi").Lacks(CatalogueXml.Write(new RecordDocument(Model(record))), Site);

        Assert.Equal(need, Assert.Single(lacks).Name);
    }

    [FactNeeding(Need.ReferenceData)]
    public void The_schema_refuses_what_it_should()
    {
        var entries = JsonElement.Parse(File.ReadAllText(ReferenceData.PathOf("records/avefi/tib/efi_records.json"))).EnumerateArray();

        Assert.Contains("PT29M21S", Assert.Single(AvefiSchema.Problems(entries)), StringComparison.Ordinal);
    }

    private static IEnumerable<string> IdsOf(JsonElement entry) => IdsIn(entry.GetProperty("has_identifier"));

    private static IEnumerable<string> ReferencesIn(List<JsonElement> entries) => entries.SelectMany(entry => entry.EnumerateObject())
        .Where(member => member.Name.StartsWith("is_", StringComparison.Ordinal)).SelectMany(member => IdsIn(member.Value));

    private static IEnumerable<string> IdsIn(JsonElement value)
    {
        if (value.ValueKind is JsonValueKind.Array)
        {
            return value.EnumerateArray().SelectMany(IdsIn);
        }

        return [value.GetProperty("id").GetString()];
    }
}
