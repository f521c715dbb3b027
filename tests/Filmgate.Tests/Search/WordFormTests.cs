using Filmgate.Search;
using ICU4N.Text;

namespace Filmgate.Tests;

public sealed class WordFormTests(QueryShelf shelf) : IClassFixture<QueryShelf>
{
    [Theory]
    [InlineData("tower", "Tower|Lantern")]
    [InlineData("towers", "Lantern|Tower")]
    [InlineData("cats", "Cat")]
    [InlineData("cities", "Lantern")]
    [InlineData("spies", "Spy")]
    [InlineData("woman", "Three Women")]
    [InlineData("wolf", "The Wolves")]
    [InlineData("run", "Running Wild")]
    [InlineData("altes haus", "Die alten Häuser")]
    [InlineData("bruecke", "Brücken")]
    [InlineData("cheval blanc", "Les chevaux blancs")]
    [InlineData("gatto", "Gatti neri")]
    [InlineData("canción", "Las canciones")]
    [InlineData("flicka", "Flickorna")]
    [InlineData("hundene", "Hunde")]
    [InlineData("molen", "Molens")]
    [InlineData("война", "Годы войны")]
    [InlineData("красный", "Красная площадь")]
    [InlineData("къща", "Къщата на ъгъла")]
    [InlineData("κυνηγός", "Οι κυνηγοί")]
    [InlineData("harbour patrol 2", "Harbour Patrol II")]
    [InlineData("harbour patrol two", "Harbour Patrol II")]
    [InlineData("night ferry III", "Night Ferry 3")]
    [InlineData("night ferry drei", "Night Ferry 3")]
    [InlineData("3 women", "Three Women")]
    [InlineData("rocky 2", "Rocky II|Talk")]
    [InlineData("apollo 1", "Apollo I")]
    [InlineData("forty-second street", "42nd Street")]
    [InlineData("12 stuehle", "Zwölf Stühle")]
    [InlineData("21 days", "Twenty-One Days")]
    [InlineData("2nd voyage", "The Second Voyage")]
    [InlineData("6", "Sex dagar på landet")]
    [InlineData("mueller", "Am Deich|Grüße aus Köln")]
    [InlineData("Müller", "Grüße aus Köln|Am Deich")]
    [InlineData("\"gruesse aus koeln\"", "Grüße aus Köln")]
    [InlineData("Århus", "Aarhus havn")]
    [InlineData("tromsoe", "Tromsø")]
    [InlineData("龙门旧梦", "龍門舊夢")]
    [InlineData("竜門", "龍門舊夢")]
    [InlineData("戰國", "战国")]
    [InlineData("戦国", "战国")]
    [InlineData("樱", "桜の駅")]
    [InlineData("ごじら", "ゴジラ")]
    [InlineData("トナリ", "となり")]
    [InlineData("がめら", "ｶﾞﾒﾗ")]
    [InlineData("tarkovsky", "Stalker|Зеркало")]
    [InlineData("Тарковский", "Зеркало|Stalker")]
    [InlineData("person:\"andrej tarkovskij\"", "Зеркало")]
    [InlineData("serkalo tarkowski", "Зеркало")]
    [InlineData("bronenosets potyomkin", "Броненосец Потёмкин")]
    [InlineData("Bronenosec Potëmkin", "Броненосец Потёмкин")]
    [InlineData("krasnaia ploshchad'", "Красная площадь")]
    [InlineData("kashtata na agala", "Къщата на ъгъла")]
    [InlineData("Kŭshtata", "Къщата на ъгъла")]
    [InlineData("pregled", "Прегледъ")]
    [InlineData("tini zabutykh predkiv", "Тіні забутих предків")]
    [InlineData("Skupljači perja", "Скупљачи перја")]
    [InlineData("o thiassos", "Ο Θίασος")]
    [InlineData("evdokia", "Ευδοκία")]
    [InlineData("oi kynigoi", "Οι κυνηγοί")]
    [InlineData("bouboulina", "Μπουμπουλίνα")]
    public async Task Other_forms_of_a_word_match_after_the_word_itself(string query, string titles)
    {
        var results = await shelf.SearchAsync(query);

        Assert.Equal(titles, QueryShelf.TitlesOf(results));
        Assert.Null(results.DidYouMean);
        Assert.Equal(results.Total, Assert.Single(results.Facets["source"]).Count);
    }

    [Theory]
    [InlineData("title:animation", "")]
    [InlineData("title:plan", "")]
    [InlineData("car planet", "")]
    [InlineData("william", "")]
    [InlineData("poet", "")]
    [InlineData("liked 1", "")]
    [InlineData("twelve stuhle", "")]
    [InlineData("\"towers\"", "Lantern")]
    [InlineData("\"patrol 2\"", "")]
    [InlineData("tower -towers", "Tower")]
    public async Task What_only_looks_alike_does_not_match(string query, string titles)
    {
        var request = new SearchRequest(query) { IsLiteral = true };

        Assert.Equal(titles, QueryShelf.TitlesOf(await shelf.Gateway.Get<WorkSearch>().SearchAsync(request, default)));
    }

    [Theory]
    [InlineData("patrol 2", "Harbour <mark>Patrol</mark> <mark>II</mark>", "")]
    [InlineData("koeln mueller", "Grüße aus <mark>Köln</mark>", "<mark>Müller</mark>, Anke")]
    [InlineData("龙门", "<mark>龍門</mark>舊夢", "")]
    [InlineData("zerkalo andrey", "<mark>Зеркало</mark>", "<mark>Андрей</mark> Тарковский")]
    [InlineData("cities", "Lantern", "Two towers of the <mark>city</mark>.")]
    [InlineData("nosf*", "<mark>Nosferatu</mark>", "")]
    public async Task The_form_that_matched_is_marked(string query, string title, string snippet)
    {
        var hit = Assert.Single((await shelf.SearchAsync(query)).Hits);

        Assert.Equal(title, hit.Title.ToHtml());
        Assert.Equal(snippet, hit.Snippet.ToHtml());
    }

    [FactNeeding(Need.ReferenceData)]
    public async Task The_known_cases_are_found_and_real_Bulgarian_titles_in_two_romanisations()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var cases = Directory.GetFiles(ReferenceData.PathOf("cases/records"), "search-*.xml");
        var films = Directory.GetFiles(ReferenceData.PathOf("records/efg/bnfa")).Where(path => char.IsDigit(Path.GetFileName(path)[0]));
        await gateway.JsonAsync(["import", .. films]);
        foreach (var path in cases)
        {
            await gateway.JsonAsync("import", path, "--source", Path.GetFileNameWithoutExtension(path));
        }

        await gateway.SettleAsync();

        Assert.Equal(["Harbour Patrol II"], await gateway.TitlesAsync("harbour patrol 2"));
        Assert.Equal(["Night Ferry 3"], await gateway.TitlesAsync("night ferry III"));
        Assert.Equal(["Am Deich", "Grüße aus Köln"], await gateway.TitlesAsync("mueller"));
        Assert.Equal(["龍門舊夢"], await gateway.TitlesAsync("龙门旧梦"));

        var search = gateway.Get<WorkSearch>();
        var all = await search.SearchAsync(new SearchRequest { Size = 1000 }, default);
        var cyrillic = all.Hits.Where(hit => $"{hit.Title}".AsSpan().ContainsAnyInRange('А', 'я')).ToList();
        var missed = new List<string>();
        foreach (var system in new Func<string, string>[] { Transliterator.GetInstance("Cyrillic-Latin").Transliterate, AsInBulgaria })
        {
            foreach (var film in cyrillic)
            {
                var typed = system($"{film.Title}");
                var found = await search.SearchAsync(new SearchRequest(typed) { Size = 100, IsLiteral = true }, default);
                if (!found.Hits.Any(hit => hit.Id == film.Id))
                {
                    missed.Add($"{film.Title} as {typed}");
                }
            }
        }

        Assert.InRange(cyrillic.Count, 90, 200);
        Assert.True(missed.Count == 0, string.Join('\n', missed));
    }

    /// <summary>By the system of Bulgaria's road signs and passports.</summary>
    private static string AsInBulgaria(string text)
    {
        var latin = "a b v g d e zh z i y k l m n o p r s t u f h ts ch sh sht a y y e yu ya".Split(' ');
        return string.Concat(text.ToLowerInvariant().Select(letter => letter is >= 'а' and <= 'я' ? latin[letter - 'а'] : $"{letter}"));
    }
}
