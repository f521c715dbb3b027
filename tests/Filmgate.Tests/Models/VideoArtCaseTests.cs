namespace Filmgate.Tests;

[Collection(nameof(CasesFixture))]
public sealed class VideoArtCaseTests(CasesFixture cases)
{
    [Fact]
    public async Task The_original_version_is_the_video_of_1979()
    {
        var original = Assert.Single(
            await cases.Gateway.ValuesAsync("OriginalVersions(title=@t)?@t='do you remember this movie%3F'&$expand=Titles"));

        Assert.Equal(["do-you-remember-1979 | 1979"], new[] { original }.Lines("Key", "Year"));
        Assert.Contains("Do You Remember This Film?", original.GetProperty("Titles").EnumerateArray().Lines("Text"));
    }

    [Fact]
    public async Task The_characteristic_tree_of_1982_reaches_down_to_its_cassette()
    {
        var tree = await cases.Gateway.ValuesAsync($"CharacteristicTree(id={await cases.IdAsync("do-you-remember-1982")})");

        Assert.Equal(
            [
                "0 | work", "1 | credit", "2 | agent", "1 | relation", "1 | relation", "1 | variant", "2 | manifestation", "3 | item",
                "4 | collection", "4 | unit",
            ],
            tree.Lines("Depth", "Kind"));
        var values = tree.SelectMany(node => node.GetProperty("Values").EnumerateArray()).Lines("Field", "Text");
        Assert.Superset(
            new HashSet<string> { "date | 1982", "name | Luigi Viola", "carrier | U-matic", "title | Cassette 1" }, values.ToHashSet());
    }

    [Fact]
    public async Task Luigi_Viola_is_the_subject_of_his_own_work() =>
        Assert.Equal(["Luigi Viola | 1979"], (await cases.Gateway.ValuesAsync("AuthorsAsSubjects()")).Lines("Name", "Year"));

    [Fact]
    public async Task Related_to_1982_are_the_untitled_home_movie_and_the_video_of_1979() => Assert.Equal(
        ["[Home movie of the Viola family] | 1975 | has subject", "Do You Remember This Movie? | 1979 | variant of"],
        (await cases.Gateway.ValuesAsync($"RelatedWorks(id={await cases.IdAsync("do-you-remember-1982")})"))
            .Lines("Title", "Year", "Relation"));

    [Fact]
    public async Task The_installation_is_composed_at_three_levels() => Assert.Equal(
        ["1979 | part of | incoming | work", "1979 | part of | incoming | manifestation", "1979 | part of | incoming | item"],
        (await cases.Gateway.ValuesAsync($"RelatedWorks(id={await cases.IdAsync("i-looked-for")})"))
            .Lines("Year", "Relation", "Direction", "Level"));

    [Fact]
    public async Task An_access_file_is_traced_back_to_its_tape_with_every_step()
    {
        var line = await cases.Gateway.ValuesAsync($"Genealogy(id={await cases.IdAsync("do-you-remember-1979-access")})");

        Assert.Equal(["CAV-002-A | digital", "CAV-002-M | digital", "CAV-002 | analogue"], line.Lines("Identifier", "Entity/Type"));
        var steps = line[2].GetProperty("Steps").EnumerateArray().ToList();
        Assert.Equal(["inspection", "cleaning", "baking", "scanning"], steps.Lines("Step"));
        Assert.Equal(["2017-04-05 | [\"La Camera Ottica\"]"], steps[2..3].Lines("Date", "Agents"));
        Assert.Equal(["temperature | 52 °C", "hours | 24"], steps[2].GetProperty("Parameters").EnumerateArray().Lines("Name", "Value"));
        Assert.DoesNotContain("binder", string.Concat(line));
    }

    [Fact]
    public async Task The_collection_is_a_set_and_a_page_and_its_owners_are_for_staff()
    {
        var id = await cases.IdAsync("fondo-cavallino");

        Assert.Equal(4, (await cases.Gateway.OaiHeadersAsync($"metadataPrefix=oai_dc&set={Catalogue.SetSpecs.OfCollection(id)}")).Count);
        Assert.Contains("I Looked for...", await cases.PageAsync($"/collections/{id}"));
        Assert.Empty(await cases.Gateway.ValuesAsync($"Collections({id})/Details"));
        Assert.Equal(
            ["Galleria del Cavallino", "La Camera Ottica"],
            (await cases.StaffValuesAsync($"Collections({id})/Details")).Lines("Text"));
    }

    [Fact]
    public async Task One_credit_has_two_roles_and_the_page_leads_to_the_related_works()
    {
        var id = await cases.IdAsync("do-you-remember-1979");

        Assert.Equal(["Author", "Producer"], (await cases.RecordAsync(id, "pbcore")).Values("creatorRole"));
        var page = await cases.PageAsync($"/works/{id}");
        foreach (var key in new[] { "do-you-remember-1982", "viola-home-movie", "i-looked-for" })
        {
            Assert.Contains($"/works/{await cases.IdAsync(key)}", page);
        }
    }
}
