using System.Text.Json;
using Filmgate.Search;
using Microsoft.Extensions.Time.Testing;

namespace Filmgate.Tests;

/// <summary>An archive's own files on a running site, and records' own words in the visitor's language.</summary>
public sealed class OwnLanguageTests
{
    private const string Film = """
        <work>
          <title typeCode="original" lang="bg">Козият рог</title>
          <title typeCode="translated" lang="EN">The Goat Horn</title>
          <title typeCode="working" lang="it">Titolo di lavoro</title>
          <description lang="bg">Баща отглежда дъщеря си.</description>
          <description lang="fre">Un père élève sa fille.</description>
          <collection><title>Classics</title></collection>
          <variant><title typeCode="translated" lang="ger">Das Ziegenhorn</title></variant>
        </work>
        """;

    [Fact]
    public async Task A_saved_file_takes_effect_and_a_broken_one_breaks_no_page()
    {
        var clock = new FakeTimeProvider(DateTimeOffset.UtcNow);
        await using var gateway = new TestGateway { Clock = clock, Environment = { ["FILMGATE_SITE__TAGLINE"] = "Ships on film" } };
        await gateway.ServeAsync();
        using var visitor = new Visitor(gateway);
        async Task<string> TextAsync(string path, string part = "h1") => (await visitor.OpenAsync(path)).QuerySelector(part).TextContent;
        void Save(string name, string text)
        {
            gateway.Folder.Write($"data/languages/{name}", text);
            clock.Advance(TimeSpan.FromSeconds(2));
        }

        Assert.Equal("For partners", await TextAsync("partners?lang=pl"));
        Save("pl.po", "msgid \"For partners\"\nmsgstr \"Dla partnerów\"\nmsgid \"Write to {0}.\"\nmsgstr \"Pisz do {1}.\"");
        Save("de_CH.po", "msgctxt \"setting\"\nmsgid \"Ships on film\"\nmsgstr \"Schiffe im Film\"");
        Save("en.po", "msgid \"For partners\"\nmsgstr \"Data\"");
        Save("fr.po", "<html>");

        Assert.Equal("Dla partnerów", await TextAsync("partners?lang=pl"));
        Assert.Equal("Polski", await TextAsync("partners", ".languages [aria-current]"));
        Assert.Equal("Schiffe im Film", await TextAsync("?lang=de-CH"));
        Assert.Equal("Für Partner", await TextAsync("partners"));
        Assert.Equal("Ships on film", await TextAsync("?lang=de"));
        Assert.Equal("Data", await TextAsync("partners?lang=en"));
        Assert.Equal("Partenaires", await TextAsync("partners?lang=fr"));
        Assert.Contains("pl.po, line 3: The translation of \"Write to {0}.\" has {1}", gateway.LogText);
        Assert.Contains("fr.po: This is not a gettext PO file", gateway.LogText);

        File.Delete(gateway.Folder["data/languages/pl.po"]);
        Save("en.po", "");
        Assert.Equal("For partners", await TextAsync("partners?lang=pl&lang=en"));
        Assert.Null((await visitor.OpenAsync("partners")).QuerySelector("[hreflang=pl]"));
    }

    [Fact]
    public async Task Lists_give_the_title_and_description_that_the_visitor_can_read()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var id = await gateway.PutAsync("horn", Film);
        await gateway.Get<IndexFollower>().CatchUpAsync(default);
        async Task<string> SeenAsync(string accepted, string path)
        {
            using var visitor = new Visitor(gateway, accepted);
            var page = await visitor.OpenAsync(path);
            var link = page.QuerySelector($":is(h2, h3) > a[href='/works/{id}']");
            return $"{link.TextContent}|{link.GetAttribute("lang")}|{page.QuerySelector(".hits .snippet")?.TextContent}";
        }

        // The listing of everything is cached, and the first to ask for it is German.
        Assert.Equal("Das Ziegenhorn|de|Баща отглежда дъщеря си.", await SeenAsync("de", "search"));
        Assert.Equal("Козият рог||Баща отглежда дъщеря си.", await SeenAsync(null, "search"));
        Assert.Equal("Козият рог||Un père élève sa fille.", await SeenAsync("fr", "search"));
        Assert.Equal("Козият рог||Un père élève sa fille.", await SeenAsync("sv,en;q=0.8,fr;q=0.5", "search"));
        Assert.StartsWith("The Goat Horn|en|", await SeenAsync("pl,en-GB;q=0.5", "search?q=horn"));
        Assert.StartsWith("Козият рог|", await SeenAsync("bg,en;q=0.5", "search"));
        Assert.StartsWith("Козият рог|", await SeenAsync("it", "search"));
        Assert.StartsWith("Козият рог|", await SeenAsync("de", "search?sort=title"));
        Assert.StartsWith("Das Ziegenhorn|", await SeenAsync("de", ""));
        Assert.StartsWith("Das Ziegenhorn|", await SeenAsync("de", Pages.Links(await gateway.PageAsync($"works/{id}")).First(IsCollection)));

        using var swede = new Visitor(gateway, "sv,en;q=0.8,fr;q=0.5");
        Assert.Matches("(?s)^[^Б]*Un père.*Баща", (await swede.OpenAsync($"works/{id}")).QuerySelector("main").TextContent);

        static string Title(JsonElement answer) => answer.GetProperty("hits")[0].GetProperty("title").GetString();
        Assert.Equal("Козият рог", Title(await gateway.GetJsonAsync("api/search")));
        Assert.Equal("Das Ziegenhorn", Title(await gateway.GetJsonAsync("api/search?lang=de")));
        Assert.Equal("Козият рог", Title(await gateway.GetJsonAsync("api/search?lang=nonsense")));
    }

    private static bool IsCollection(string link) => link.StartsWith("/collections/", StringComparison.Ordinal);
}
