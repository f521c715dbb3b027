using System.Diagnostics;
using System.Net;
using System.Security;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests;

[Collection(nameof(OwnSite))]
public sealed class CitationTests(OwnSite site)
{
    private const string Director = "<role code='director'>Regie</role>";

    private static readonly XNamespace Mods = "http://www.loc.gov/mods/v3";

    private TestGateway Gateway => site.Gateway;

    [Theory]
    [InlineData("Ingmar Bergman", null, "Bergman|Ingmar|")]
    [InlineData("Bergman, Ingmar, 1918-2007.", null, "Bergman|Ingmar|")]
    [InlineData("Griffith, D. W. (David Wark), 1875-1948", "person", "Griffith|D. W.|")]
    [InlineData("Max von Sydow", "person", "von Sydow|Max|")]
    [InlineData("Vittorio De Sica", "person", "De Sica|Vittorio|")]
    [InlineData("Robert Downey, Jr.", "person", "Downey|Robert|Jr.")]
    [InlineData("Robert Downey Jr.", "person", "Downey|Robert|Jr.")]
    [InlineData("黒澤 明", "person", "黒澤 明||")]
    [InlineData("Ann Lee and Bo Ek", null, "Ann Lee and Bo Ek||")]
    [InlineData("Harbour Films, Inc.", "organisation", "Harbour Films, Inc.||")]
    public void A_name_is_cited_by_its_family_part(string name, string? type, string expected)
    {
        var cited = CitedName.Of(new Entity(EntityKind.Agent) { Type = type, Statements = { new(Field.Name, name) } });
        Assert.Equal(expected, $"{cited.Family}|{cited.Given}|{cited.Suffix}");
    }

    [Theory]
    [InlineData("<work><gauge code='35mm'>35</gauge></work>", "MPCT", "movie")]
    [InlineData($"<work><credit>{Director}<agent><name>A</name></agent></credit></work>", "MPCT", "movie")]
    [InlineData("<work><gauge code='2-inch'>2</gauge></work>", "VIDEO", "video")]
    [InlineData("<work><mediaType code='sound'>Radio</mediaType></work>", "SOUND", "audio")]
    [InlineData("<work><carrier code='file-wave'>BWF</carrier></work>", "SOUND", "audio")]
    [InlineData("<work><carrier code='file-wave'>BWF</carrier><carrier code='film'>Film</carrier></work>", "MPCT", "movie")]
    [InlineData("<work type='text'><genre>Doctoral thesis</genre></work>", "THES", "thesis")]
    [InlineData("<work type='installation'/>", "ART", "artwork")]
    [InlineData("<work type='object'/>", "GEN", "misc")]
    public void Each_kind_of_work_has_its_type(string xml, string ris, string bibTex)
    {
        var work = Documents.Parse(xml).Root;
        Assert.Equal(new CitedKind(ris, bibTex), CitedKind.Of(work, new WorkHeading(work)));
    }

    [Fact]
    public async Task The_page_and_both_files_cite_what_is_public_while_it_is()
    {
        var id = await Gateway.PutAsync("cited", $"""
            <work><title>Why Tides?</title><date code='1961'>1961</date><credit>{Director}<agent><name>Åsa Ek</name></agent></credit>
              <credit private='true'>{Director}<agent><name>Hidden Hand</name></agent></credit>
              <variant><manifestation><carrier code='dvd' label='DVD'>dvd</carrier><item><identifier>D-1</identifier></item></manifestation>
              </variant></work>
            """, "pier");
        var address = $"{Gateway.Url}/works/{id}";

        Assert.Contains(
            $"Ek, Åsa (director). <cite dir=\"auto\">Why Tides?</cite> 1961. DVD. Pier Museum, D-1. Harbour Films. {address}<",
            await Gateway.PageAsync(address));
        Assert.Equal(
            "TY  - VIDEO|AU  - Ek, Åsa|TI  - Why Tides?|PY  - 1961|M3  - DVD|DB  - Pier Museum|AN  - D-1|DP  - Harbour Films|"
            + $"UR  - {address}|ER  - |",
            (await Gateway.PageAsync($"{address}/download/ris")).Replace("\r\n", "|"));
        Assert.StartsWith($"@video{{ek1961-{id},\n  author = {{Ek, Åsa}},\n", await Gateway.PageAsync($"{address}/download/bibtex"));

        await Gateway.DeleteAsync("cited", "pier");
        await Gateway.PageAsync($"{address}/download/ris", HttpStatusCode.Gone);
    }

    [Fact]
    public async Task A_title_cannot_give_TeX_a_command()
    {
        var id = await Gateway.PutAsync("tex", @"<work><title>\input x^2</title></work>");
        Assert.Contains(@"{{{\textbackslash}input x{\textasciicircum}2}}", await Gateway.PageAsync($"/works/{id}/download/bibtex"));
    }

    [TheoryNeeding(Need.Bibutils)]
    [InlineData("ris", "Ropeworks")]
    [InlineData("bibtex", "Rope and Salt Collective")]
    public async Task An_outside_reader_gets_back_awkward_titles_and_names(string format, string body)
    {
        const string Title = "100% R&D } {x} #1_a $5 ~ Łódź\nER  - \n@misc{x,";
        var id = await Gateway.PutAsync($"awkward-{format}", $"""
            <work><title>{SecurityElement.Escape(Title)}</title><date code='1975'>1975</date>
              <credit>{Director}<agent><name>Jörn Donner</name></agent></credit>
              <credit>{Director}<agent type='organisation'><name>{body}</name></agent></credit></work>
            """);
        var path = Gateway.Folder[$"cited.{format}"];
        await File.WriteAllTextAsync(path, await Gateway.PageAsync($"/works/{id}/download/{format}"));

        var program = format is "ris" ? Surroundings.RisReader : Surroundings.BibLatexReader;
        using var reader = Process.Start(new ProcessStartInfo(program, ["-i", "utf8", path]) { RedirectStandardOutput = true });
        var record = Assert.Single(XElement.Load(reader.StandardOutput.BaseStream).Elements(Mods + "mods"));

        Assert.Equal(Title.Replace("\nER  - \n", " ER - "), record.Descendants(Mods + "title").First().Value);
        Assert.Equal(
            ["Jörn|Donner", body],
            record.Elements(Mods + "name").Select(name => string.Join('|', name.Elements(Mods + "namePart").Select(part => part.Value))));
        Assert.Equal("1975", record.Descendants(Mods + "dateIssued").First().Value);
    }
}
