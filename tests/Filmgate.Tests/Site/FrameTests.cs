using System.Net;
using CsCheck;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public sealed class FrameTests
{
    private static readonly Gen<Rgb> Colours = Gen.Select(Gen.Byte, Gen.Byte, Gen.Byte, (red, green, blue) => new Rgb(red, green, blue));

    [Fact]
    public void Any_colour_gives_readable_text_in_both_themes() =>
        Assert.All(Colours.Cases(2000, seed: "0000000000aa"), colour =>
        {
            var palette = new Palette(colour);
            Rgb[] light = [Rgb.White, Rgb.Parse("#f1ede5").Value, palette.LightTint], dark = [Rgb.Parse("#282522").Value, palette.DarkTint];
            Assert.All(light, ground => Assert.True(palette.Light.ContrastWith(ground) >= 4.5));
            Assert.All(dark, ground => Assert.True(palette.Dark.ContrastWith(ground) >= 4.5));
            Assert.True(palette.Deep.ContrastWith(Rgb.White) >= 7);
        });

    [Theory]
    [InlineData("FILMGATE_SITE__COLOUR", "reddish", "Site:Colour")]
    [InlineData("FILMGATE_SITE__OUTSIDE_MEDIA", "perhaps", "must be on or off")]
    [InlineData("FILMGATE_SITE__ARCHIVES__PIER__EMAIL", "the desk", "must be one e-mail address")]
    [InlineData("FILMGATE_SITE__LOGO", "missing.png", "missing.png")]
    [InlineData("FILMGATE_SITE__LOGO", "catalogue.db", "must name an image file")]
    public async Task A_bad_setting_is_named(string variable, string value, string message)
    {
        await using var gateway = new TestGateway { Environment = { [variable] = value } };
        var result = await gateway.RunAsync("serve", "--urls", "http://127.0.0.1:0");
        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public async Task The_site_takes_its_name_logo_colour_and_address_from_the_settings()
    {
        await using var gateway = new TestGateway();
        Directory.CreateDirectory(gateway.Data);
        await File.WriteAllTextAsync(Path.Combine(gateway.Data, "mark.svg"), "<svg xmlns='http://www.w3.org/2000/svg'/>");
        await File.WriteAllTextAsync(Path.Combine(gateway.Data, "filmgate.json"), """
            { "Name": "Harbour Films", "BaseUrl": "https://archive.example.org/films",
              "Site": { "Logo": "mark.svg", "Colour": "#1f5f8b", "Tagline": "Ships on film", "Sources": { "pier": "Pier Museum" } } }
            """);
        await gateway.ServeAsync();
        Assert.DoesNotContain("is not a setting", gateway.Log.ToString());
        Assert.Contains("Nothing has been published here yet", await gateway.PageAsync("/"));
        var id = await gateway.PutAsync(
            "a", "<work><title>Tide</title><genre>Drama</genre><credit><agent><name>Ann Example</name></agent></credit></work>", "pier");
        await gateway.Get<IndexFollower>().CatchUpAsync(default);

        Assert.Matches("(?s)Harbour Films.*Ships on film.*Pier Museum", await gateway.PageAsync("/films"));
        Assert.Contains("--accent: #1f5f8b", await gateway.PageAsync("/films/assets/theme.css"));
        Assert.Equal("<svg xmlns='http://www.w3.org/2000/svg'/>", await gateway.PageAsync("/assets/logo"));
        Assert.Contains($"https://archive.example.org/films/works/{id}", await gateway.SitemapAsync());
        foreach (var path in new[] { "/", "/films/search?genre=Drama", $"/works/{id}", "/films/partners", "/films/nowhere" })
        {
            var page = await gateway.PageAsync(
                path, path.EndsWith("nowhere", StringComparison.Ordinal) ? HttpStatusCode.NotFound : HttpStatusCode.OK);
            Assert.All(Pages.Links(page), link => Assert.Matches(@"^(#|/films/|https://archive\.example\.org/films/)", link));
        }
    }

    [Fact]
    public async Task A_fault_gets_a_page_with_the_security_headers_and_no_trace()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await using var db = gateway.Get<CatalogueStore>().Staff();
        await db.Database.ExecuteSqlRawAsync("DROP TABLE \"Collections\"");

        using var response = await gateway.AskAsync("/collections", "text/html");
        var page = await response.Content.ReadAsStringAsync();
        Assert.Equal(HttpStatusCode.InternalServerError, response.StatusCode);
        Assert.Contains("Something went wrong on our side", page);
        Assert.DoesNotContain("Exception", page);
        Assert.Matches("^default-src 'none'(; [a-z-]+ '(self|none)')+$", response.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Contains("no such table", gateway.Log.ToString());
    }
}
