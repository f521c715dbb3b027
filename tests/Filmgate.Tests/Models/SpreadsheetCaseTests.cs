using System.Net;

namespace Filmgate.Tests;

/// <summary>The two cases that arrive as spreadsheets: the MExIndex, and the interview tapes.</summary>
[Collection(nameof(CasesFixture))]
public sealed class SpreadsheetCaseTests(CasesFixture cases)
{
    private const string SecondTape = "Interview with Example Guitarist, tape EG02";

    [Fact]
    public async Task The_index_is_published_as_its_guidelines_spell_it()
    {
        var record = await cases.RecordAsync(await cases.WorkAsync("Example Study of Tides"), "mexindex");

        Assert.Equal(["Example Artist", "Sample Collaborator"], record.Values("creator"));
        Assert.Equal(["2011"], record.Values("pbcoreAssetDate"));
        Assert.Equal(["Moving Image, Installation"], record.Values("instantiationMediaType"));
        Assert.Equal(["50 seconds"], record.Values("instantiationDuration"));
        Assert.Equal(["QuickTime, Apple ProRes 422"], record.Values("instantiationDigital"));
        Assert.Equal(["Both Colour and Black and White"], record.Values("instantiationColors"));
        Assert.Equal(["Sound", "16:9"], [.. record.Values("instantiationTracks"), .. record.Values("essenceTrackAspectRatio")]);
        Assert.Equal(
            [("Experimental", null), ("Short", "Form")],
            record.Named("pbcoreGenre").Select(genre => (genre.Value, (string)genre.Attribute("annotation"))));
        Assert.Equal(
            ["gle Spoken language", "eng Subtitles"],
            record.Named("instantiationLanguage").Select(code => $"{code.Value} {code.Attribute("annotation").Value}"));
        Assert.Equal(
            ["Link to Workhttps://example.org/tides", "Link to Artist Websitehttps://example.org/artist"], record.Values("pbcoreRelation"));
    }

    [FactNeeding(Need.ReferenceData)]
    public async Task Every_sample_is_valid_PBCore_in_both_spellings()
    {
        foreach (var prefix in new[] { "mexindex", "pbcore" })
        {
            var page = Assert.Single(await cases.Gateway.OaiPagesAsync("ListRecords", $"metadataPrefix={prefix}"));
            Assert.Equal(65, page.Named("pbcoreDescriptionDocument").Count);
            Assert.Empty(OaiSchemas.Problems(page));
        }
    }

    [Fact]
    public async Task Black_Tower_is_in_the_set_in_OData_and_on_its_page_without_who_collected_it()
    {
        var id = await cases.WorkAsync("Black Tower");

        var members = await cases.Gateway.OaiHeadersAsync("metadataPrefix=mexindex&set=profile:mexindex");
        Assert.Equal([id, await cases.WorkAsync("Example Study of Tides")], members.Select(member => member.Id));
        Assert.Equal(
            ["1440"],
            (await cases.Gateway.ValuesAsync($"Works({id})/Manifestations")).Lines("DurationSeconds")
                .Select(seconds => seconds.Split('.')[0]));
        var page = await cases.PageAsync($"/works/{id}");
        Assert.Contains("John Smith Films, 1987", page);
        Assert.DoesNotContain("Sample cataloguer", page + await cases.RecordAsync(id, "filmgate"));
        Assert.Equal(
            ["Sample cataloguer"],
            (await cases.StaffValuesAsync($"Works({id})/Details?$filter=Field eq 'enteredBy'")).Lines("Text"));
    }

    [Fact]
    public async Task Tapes_come_out_in_the_elements_that_their_profile_names()
    {
        var record = await cases.RecordAsync(await cases.WorkAsync(SecondTape), "pbcore");

        var (master, copy) = (record.Named("pbcoreInstantiation")[0], record.Named("pbcoreInstantiation")[1]);
        Assert.Equal(["Example GuitaristInterviewee"], record.Values("pbcoreContributor"));
        string[] ofMaster =
            ["instantiationIdentifier", "instantiationDate", "instantiationDuration", "rightsSummary", "essenceTrackAnnotation"];
        Assert.Equal(["EG02", "2001-03-17", "35 minutes", "primary", "switched"], ofMaster.SelectMany(master.Values));
        Assert.Equal("Microphone assignment", master.Named("essenceTrackAnnotation")[0].Attribute("annotationType").Value);
        string[] ofCopy = ["instantiationIdentifier", "instantiationPhysical", "instantiationRelationIdentifier"];
        Assert.Equal(["EG02_PC1", "EG02", "MiniDV", "EG02"], ofCopy.SelectMany(copy.Values));
        Assert.Contains(
            copy.Named("instantiationAnnotation"),
            note => (note.Attribute("annotationType").Value, note.Value) == ("Digital clone", "yes"));
        Assert.Equal([("EG02_PC1", "no")], record.Named("pbcoreAnnotation").Select(note => (note.Attribute("ref").Value, note.Value)));
        Assert.Equal(["Sample Archive", "Sample Archive"], record.Values("instantiationLocation"));
    }

    [Fact]
    public async Task A_copy_leads_to_its_master_and_no_route_tells_where_either_is()
    {
        var (id, copy) = (await cases.WorkAsync(SecondTape), await cases.IdAsync("EG02_PC1"));

        Assert.Equal(
            ["EG02_PC1 | Protection copy", "EG02 | Camera master"],
            (await cases.Gateway.ValuesAsync($"Genealogy(id={copy})")).Lines("Identifier", "Generation"));
        Assert.Contains("EG02_PC1", await cases.PageAsync($"/works/{id}"));
        string[] paths =
        [
            $"/works/{id}", $"/odata/CharacteristicTree(id={id})", $"/odata/Items({copy})?$expand=Details",
            "/oai?verb=ListRecords&metadataPrefix=filmgate",
        ];
        foreach (var path in paths)
        {
            Assert.DoesNotContain("a_wood", await cases.PageAsync(path));
        }

        Assert.Contains("a_wood", string.Concat(await cases.StaffValuesAsync($"CharacteristicTree(id={id})")));
    }

    [Theory]
    [InlineData("HoldingsAt(place='a_wood')", "EG01 EG02 EG02_PC1")]
    [InlineData("HoldingsAt(place='S_BOX')", "EG01_PC1 SP01")]
    [InlineData("HoldingsAt(place='Tape store')", "CAV-002 CAV-004")]
    [InlineData("HoldingsAt(place='Tape')", "")]
    [InlineData("MastersWithoutCopyElsewhere()", "CAV-001 CAV-002 CAV-002-M CAV-004 EG02 SP01")]
    public async Task Only_staff_can_ask_what_is_where(string call, string codes)
    {
        Assert.Equal(codes, string.Join(' ', (await cases.StaffValuesAsync(call)).Lines("Identifier")));

        using var anonymous = await cases.Gateway.Http.GetAsync($"/odata/{call}");
        Assert.Equal(HttpStatusCode.Unauthorized, anonymous.StatusCode);
    }

    [Fact]
    public async Task The_holdings_command_gives_the_same_reports()
    {
        Assert.Contains(
            "apt | 3", (await cases.Gateway.JsonAsync("holdings")).GetProperty("places").EnumerateArray().Lines("place", "count"));
        Assert.Equal(
            ["EG01_PC2 | st_grey, storage, grey"],
            (await cases.Gateway.JsonAsync("holdings", "grey")).GetProperty("items").EnumerateArray().Lines("identifier", "storage"));
        Assert.Contains("SP01\t", (await cases.Gateway.RunAsync("holdings", "--without-copy")).Output);
    }
}
