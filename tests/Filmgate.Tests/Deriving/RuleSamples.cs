using Filmgate.Catalogue;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>Two sources' records that between them meet most rules of layout, privacy, sets, matching, merging and indexing.</summary>
internal static class RuleSamples
{
    private const string Levels = """
        <identifier scheme='wikidata'>Q29658</identifier>
        <description>Two children &amp; their family; O'Brien's café.</description>
        <subject>Theatre</subject><genre>Drama</genre><country code='SE' label='Sweden'>Sverige</country>
        <language code='swe' label='Swedish'>svenska</language><rights>Example rights</rights>
        <link typeCode='watch'>https://example.org/watch</link><enteredBy>A. Clerk</enteredBy><detail private='true'>Secret</detail>
        <credit type='contributor'><role>Camera</role><agent><name>Nykvist, Sven</name><address>Private Road 1</address></agent></credit>
        <credit type='contributor'><agent private='true'><name>A Donor</name></agent></credit>
        <event type='award'><title>A prize</title><date code='1984'>1984</date><place>Venice</place></event>
        <relation type='has subject' target='1'/>
        <variant type='television'><title>The long version</title>
          <manifestation><carrier>film</carrier><gauge>35 mm</gauge><duration code='18720'>312 min</duration><colour>colour</colour>
            <item><identifier>F-1</identifier><holder>Example Archive</holder><generation>master</generation><storage>Vault 2</storage>
              <preservationNote>Shrunken</preservationNote>
              <collection><title>A bequest</title><ownership>A gift</ownership></collection>
            </item>
          </manifestation>
        </variant>
        """;

    private const string Described = """
        <identifier>MX-1</identifier><description>A study of tides.</description><subject>Sea</subject><genre>Experimental</genre>
        <country code='GB' label='United Kingdom'>UK</country><language code='eng' label='English'>English</language>
        <rights>Example rights</rights><link typeCode='watch'>https://example.org/tides</link>
        <variant><manifestation><mediaType>Moving Image</mediaType><carrier>film</carrier><duration code='1440'>24 min</duration>
          <item><identifier>MX-1</identifier><holder>Example Archive</holder></item>
        </manifestation></variant>
        """;

    private static readonly string[][] Pairs =
    [
        [
            Work("Fanny och Alexander", 1982, "Bergman, Ingmar (1918-2007)", Levels),
            Work("Fanny & Alexander", 1983, "I. Bergman", "<identifier>wikidata.org/wiki/Q29658</identifier><gauge>35 mm</gauge>"),
        ],
        [Work("Black Tower", 1987, more: Described + Credit("John Smith")), Work("Black Tower, The", 1987, "John Smith", Minutes(24))],
        [Work("Golem, Der (1920)"), Work("Der Golem, wie er in die Welt kam", 1920, "Paul Wegener")],
        [Work("Sátántangó", 1994, "Béla Tarr"), Work("S?t?ntang?", 1994, "B?la Tarr")],
        [Work("SlÃ©ibhte na hÉireann"), Work("Sléibhte na hÉireann", 1975)],
        [Work("Zerkalo (aka The Mirror)", 1975), Work("Mirror", 1975, "Andrei Tarkovsky")],
        [Work("West Beirut", 1998, "Ziad Doueiri"), Work("West Beyrouth", null, "Doueiri, Ziad")],
        [Work("Dr. Strangelove or: How I Learned to Stop Worrying", 1964), Work("Doctor Strangelove (TV)", 1964)],
        [Work("Rocky II", 1979), Work("Rocky Two", 1979)],
        [Work("White Noise 2: The Light"), Work("White Noise: The Light", 2007)],
        [Work("Bram Stoker's Dracula of Transylvania", 1992), Work("Dracula of Transylvania")],
        [Work("Climax! (1954) {Private Worlds (#1.21)}"), Work("Private Worlds", 1955, more: Title("Climax!", "series"))],
        [Work("The Discreet Charm of the Bourgeoisie"), Work("The Discreet Charm of the Bourgeiosie", 1972)],
        [Work("Solaris", 1972, "Andrei Tarkovsky"), Work("Solaris", 2002, "Steven Soderbergh")],
        [Work("Ransom!", 1956, more: Minutes(109)), Work("Ransom", 1958, more: Minutes(20))],
        [Work("Untitled", 1970, "Ana Example"), Work("Home movies, reel 3", 1970, "Ana Example")],
        [Work("羅生門", 1950), Work("Rashōmon", 1950, more: Title("羅生門"))],
        [
            Work("Spider-Man", more: "<identifier>imdb tt0145487</identifier>"),
            Work("Człowiek-pająk", more: "<identifier>IMDb tt0145487</identifier>"),
        ],
        [Work("Броненосец «Потёмкин»", 1925), Work("Броненосец Потемкин")],
    ];

    /// <summary>In one transaction, so that matching takes them in one round.</summary>
    public static async Task StoreAsync(TestGateway gateway)
    {
        // So many that their key is narrowed.
        var namesakes = Enumerable.Range(0, 13).Select(i => Work("Hamlet", 1900 + (i * 5), $"Director {(char)('A' + i)}son"));
        var writer = gateway.Get<CatalogueWriter>();
        var first = await BatchAsync("a", Pairs.Select(pair => pair[0]).Concat(namesakes));
        var second = await BatchAsync("b", Pairs.Select(pair => pair[1]).Append(Work("Hamlet", 1920)));
        await writer.WriteAsync(first, (turn, _) => writer.WriteAsync(turn, second, default), default);

        async Task<RecordBatch> BatchAsync(string source, IEnumerable<string> works) =>
            new(await writer.EnsureSourceAsync(source, default), [.. works.Select((work, i) => Documents.Upsert($"{i}", work))]);
    }
}
