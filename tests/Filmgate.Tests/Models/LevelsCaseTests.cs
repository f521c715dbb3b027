namespace Filmgate.Tests;

/// <summary>Fanny och Alexander.</summary>
[Collection(nameof(CasesFixture))]
public sealed class LevelsCaseTests(CasesFixture cases)
{
    [Fact]
    public async Task The_work_has_no_title_and_takes_that_of_its_earliest_variant() => Assert.Equal(
        ["Fanny och Alexander | 1982 | []"],
        (await cases.Gateway.ValuesAsync("Works?$filter=Key eq 'fanny-och-alexander'&$expand=Titles")).Lines("Title", "Year", "Titles"));

    [Fact]
    public async Task Each_statement_stands_on_the_level_of_which_it_is_true()
    {
        var id = await cases.IdAsync("fanny-och-alexander");

        Assert.Equal(
            ["cinema version", "television version", "dubbed version"],
            (await cases.Gateway.ValuesAsync($"Works({id})/Variants")).Lines("Type"));
        var german = await cases.IdAsync("fanny-german");
        Assert.Equal(
            ["Example Speaker"], (await cases.Gateway.ValuesAsync($"Variants({german})/Credits?$expand=Agent")).Lines("Agent/Name"));
        const string Filter = "Sound ne null or Credits/any(c: c/Agent/Name eq 'Sandrews AB')";
        Assert.Equal(
            ["35 mm | Sound"], (await cases.Gateway.ValuesAsync($"Works({id})/Manifestations?$filter={Filter}")).Lines("Gauge", "Sound"));
    }

    [Fact]
    public async Task The_partners_print_is_one_more_copy_of_the_cinema_release()
    {
        var merged = await cases.Gateway.Get<Search.MergedWorks>().FindAsync(await cases.IdAsync("fanny-och-alexander"), default);

        var versions = merged.Document.Root.All(Catalogue.EntityKind.Variant).ToList();
        Assert.Equal(["cinema version", "television version", "dubbed version"], versions.Select(version => version.Type));
        var release = Assert.Single(versions[0].Children);
        Assert.Equal(3, merged.SourcesOf(release).Count);
        Assert.Equal(2, release.All(Catalogue.EntityKind.Item).Count());
    }

    [Fact]
    public async Task The_DVD_carries_a_second_work_and_the_film_is_based_on_a_text()
    {
        var id = await cases.IdAsync("fanny-och-alexander");
        var related = await cases.Gateway.ValuesAsync($"RelatedWorks(id={id})?$filter=Direction eq 'outgoing'");

        Assert.Equal(
            ["embodies | Dokument Fanny och Alexander", "based on | Fanny och Alexander (manuskript)"], related.Lines("Relation", "Title"));
        Assert.Equal(["text"], (await cases.Gateway.ValuesAsync($"Works?$filter=Id eq {related[1].GetProperty("WorkId")}")).Lines("Type"));
    }

    [Fact]
    public async Task Flat_formats_and_the_page_gather_across_the_levels()
    {
        var id = await cases.IdAsync("fanny-och-alexander");

        var flat = await cases.RecordAsync(id, "oai_dc");
        Assert.Equal("Fanny och Alexander", flat.Values("title")[0]);
        Assert.Contains("Fanny und Alexander", flat.Values("title"));
        Assert.Contains("Sandrews AB", Assert.Single(flat.Values("publisher")));
        var index = await cases.RecordAsync(id, "mexindex");
        Assert.Equal(["Fanny och Alexander"], index.Values("pbcoreTitle"));
        Assert.Equal(["188 minutes", "312 minutes"], index.Values("instantiationDuration"));
        var page = await cases.PageAsync($"/works/{id}");
        Assert.All(["Ingmar Bergman", "Example Speaker", "Sandrews AB", "DVD"], text => Assert.Contains(text, page));
    }
}
