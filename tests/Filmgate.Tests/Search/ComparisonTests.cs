using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public sealed class ComparisonTests
{
    private const string Isan = "<identifier scheme='ISAN'>0000-0001-8CFA-0000-I-0000-0000-K</identifier>";

    public static TheoryData<string, string> Linked => new()
    {
        { Work("Black Tower"), Work("BLACK TOWER", 1987, "John Smith") },
        { Work("The Black Tower"), Work("Black Tower, The (1987)") },
        { Work("Der Golem", 1915), Work("Golem, Der (1915/I) (TV)") },
        { Work("L'Atalante", 1934), Work("Atalante, L'", 1934) },
        { Work("Sátántangó", 1994), Work("S?t?ntang? (1994)") },
        { Work("Abril Despeda\\u00E7ado"), Work("Abril Despeda\uFFFDado") },
        { Work("SlÃ©ibhte", 1975), Work("Sleibhte", 1975) },
        { Work("Salt & Water"), Work("Salt and Water") },
        { Work("Fanny och Alexander", 1982, "Ingmar Bergman"), Work("Fanny & Alexander", 1983, more: Credit("Bergman, Ingmar")) },
        { Work("Rocky II", 1979), Work("Rocky 2", 1979) },
        { Work("Nosferatu", 1922, "F. W. Murnau"), Work("Nosferatu: eine Symphonie des Grauens", 1922, "Murnau, Friedrich Wilhelm") },
        { Work("The Marriage Cirlce", 1924, "Ernst Lubitsch"), Work("The Marriage Circle", 1924, "Lubitsch, Ernst (1892-1947)") },
        { Work("Smultronstället", more: $"<variant>{Title("Wild Strawberries")}</variant>"), Work("Wild Strawberries") },
        {
            Work("Fanny och Alexander", 1982, "Ingmar Bergman", Minutes(188)),
            Work("Fanny och Alexander", 1982, "Bergman, I.", Minutes(312))
        },
        { Work("The Discreet Charm of the Bourgeiosie"), Work("The Discreet Charm of the Bourgeoisie") },
        { Work("Mr. Magoo's Christmas Carol"), Work("Mister Magoo's Christmas Carol") },
        { Work("West Beirut", director: "Ziad Doueiri"), Work("West Beyrouth", 1998, "Doueiri, Ziad") },
        {
            Work("Kuroneko", director: "Kaneto Shindo", more: Cast("Hideo Kanze")),
            Work("Yabu no naka no kuroneko", 1968, "Shind?, Kaneto", Cast("Nobuko Otowa"))
        },
        { Work("Inferno", more: Credit("A. Writer") + Cast("An Actor")), Work("Inferno", 1980, "B. Maker", Cast("Bo Sample")) },
        { Work("Regatta", 1950, more: Minutes(21)), Work("Regatta", 1950, more: Minutes(21)) },
        { Work("Tanker launch", more: Day("1965-10-01") + Subjects("ships", "docks", "cranes")), Work("Tanker launch", 1965) },
        { Work("Tanker launch", more: Day("1965-10-01")), Work("Tanker launch", more: Day("1965-10")) },
        { Work("Tankers", 1965, more: Subjects("ships", "docks", "cranes")), Work("Tankers", 1965, more: Subjects("Docks", "Ships")) },
        { Work("Tankers", 1965, more: Subjects("ships", "docks")), Work("Tankers", 1965, more: Subjects("schepen", "werven")) },
        { Work("Persona", null, "Ingmar Bergman", Day("1966-10-18")), Work("Persona", null, "Ingmar Bergman", Day("1966")) },
        { Work("Winter Light", null, "I. Bergman", Day("1963-02-11")), Work("Winter Light", null, "I. Bergman", Day("1963-05-13")) },
        { Work("Zerkalo (aka Mirror)", 1975), Work("Mirror", 1975) },
        { Work("Smultronstället (Wild Strawberries)"), Work("Wild Strawberries") },
        { Work("Nosferatu", director: "F. W. Murnau"), Work("Nosferatu, eine Symphonie des Grauens", director: "F. W. Murnau") },
        { Work("Dead or Alive", 1999, more: Minutes(105)), Work("Dead or Alive: Hanzaisha", 1999, more: Minutes(105)) },
        { Work("Battlefield Earth", 2000, "R. Christian"), Work("Battlefield Earth: A Saga of the Year 3000", 2000, "R. Christian") },
        { Work("White Noise: The Light"), Work("White Noise 2: The Light") },
        { Work("Mary Keane's Harbour Lights"), Work("Harbour Lights") },
        { Work("Revenge of the Nerds III"), Work("Revenge of the Nerds III: The Next Generation") },
        { Work("Christmas", 1962, "Mary Byrne"), Work("Christmas", 1962, "Byrne, Mary") },
        { Work("Dublin Horse Show", 1955), Work("Dublin Horse Show", 1955) },
        { Work("東京物語", 1953), Work("東京物語") },
        { Work("Zerkalo", more: Isan), Work("The Mirror", more: "<identifier>urn:isan:0000-0001-8cfa-0000-i</identifier>") },
        {
            Work("Untitled", more: "<identifier scheme='Wikidata'>Q42</identifier>"),
            Work("Untitled", more: "<identifier>https://www.wikidata.org/wiki/Q42</identifier>")
        },
        {
            Work("A", more: "<identifier>10.5240/7791-8534-2C23-9030-8610-5</identifier>"),
            Work("B", more: "<identifier>https://doi.org/10.5240/7791-8534-2c23-9030-8610-5</identifier>")
        },
    };

    public static TheoryData<string, string> Apart => new()
    {
        { Work("Do You Remember This Movie?", 1979, "Luigi Viola"), Work("Do You Remember This Movie?", 1982, "Luigi Viola") },
        { Work("Psycho (1960)"), Work("Psycho (1998)") },
        { Work("Hamlet", 1990, "Franco Zeffirelli"), Work("Hamlet", 1990, "Kevin Kline") },
        { Work("Landscape", more: Credit("Example Artist")), Work("Landscape", more: Credit("Another Maker")) },
        { Work("Untitled", 1975, "Luigi Viola"), Work("Untitled", 1975, "Luigi Viola") },
        { Work("[Untitled]"), Work("[Untitled]") },
        { Work("Senza titolo 2"), Work("Senza titolo 2") },
        { Work("Home movies, reel 3"), Work("Home movies, reel 3") },
        { Work("Interview"), Work("Interview") },
        { Work("Rocky", 1976, "Sylvester Stallone"), Work("Rocky II", 1976, "Sylvester Stallone") },
        { Work("Stir of Echoes"), Work("Stir of Echoes: The Homecoming") },
        { Work("Harbour Tales"), Work("Harbour Tales: Part 2 of the Story") },
        { Work("Harbour Tales"), Work("Harbour Tales (1975) {The Storm (#1.2)}") },
        { Work("Alien"), Work("Alien: Covenant") },
        { Work("The Storm"), Work("Harbour Tales: The Storm") },
        { Work("West Beirut"), Work("West Beyrouth") },
        { Work("Study in Red", director: "A. Maker"), Work("Study in Blue", 1975, "A. Maker") },
        { Work("The Long Road", 1975, "A. Maker"), Work("The Long Ride", 1975, "A. Maker") },
        { Work("Harbour Tales, part 1", 1975, "A. Maker"), Work("Harbour Tales, part 2", 1975, "A. Maker") },
        { Work("Harbour Tales, programme B", 1975, "A. Maker"), Work("Harbour Tales, programme C", 1975, "A. Maker") },
        { Work("Harbour Tales: The Storm", 1975, "A. Maker"), Work("Harbour Tales: The Catch", 1975, "A. Maker") },
        { Work("Harbour Tales: The Net", 1975, "A. Maker"), Work("Harbour Tales: The Nest", 1975, "A. Maker") },
        {
            Work("Harbour Tales", 1975, "A. Maker", Title("The Storm", "episode")),
            Work("Harbour Tales", 1975, "A. Maker", Title("The Catch", "episode"))
        },
        { Work("Harbour Tales", 1975, more: Title("Episode 1")), Work("Harbour Tales", 1975, more: Title("Episode 2")) },
        { Work("The Storm", more: Title("Harbour Tales", "series")), Work("The Storm", more: Title("Weather Watch", "series")) },
        {
            Work("Evening Report", more: "<date code='1975-03-01'>1 March</date>"),
            Work("Evening Report", more: "<date code='1975-03-02'>2 March</date>")
        },
        { Work("Interview with John Smith", 1990), Work("Interview with Joan Smith", 1990) },
        { Work("Black Tower", more: Minutes(24)), Work("Black Tower", more: Minutes(110)) },
        { Work("Persona", more: "<identifier>Q42</identifier>"), Work("Shame", more: "<identifier>Q42</identifier>") },
        {
            Work("Persona", more: "<identifier scheme='local'>0000-0001-8CFA-0000</identifier>"),
            Work("Shame", more: "<identifier scheme='local'>0000-0001-8CFA-0000</identifier>")
        },
        {
            Work("Persona", more: "<identifier scheme='ISAN'>0000-0000-0000-0000</identifier>"),
            Work("Shame", more: "<identifier scheme='ISAN'>0000-0000-0000-0000</identifier>")
        },
        { Work("Persona", more: Isan), Work("Persona", more: Isan.Replace("8CFA", "8CFB")) },
    };

    public static TheoryData<string, string> Namesakes => new()
    {
        { Work("Frontline"), Work("Frontline: The Choice", 1988) },
        { Work("Harbour Tales", 1975, more: Credit("BBC")), Work("Harbour Tales: The Storm", 1975, more: Credit("BBC")) },
        { Work("Christmas", 1962), Work("Christmas", 1963, more: Credit("Mary Byrne")) },
        { Work("Family wedding", 1931), Work("Family wedding", 1931, more: Credit("Olle Berg")) },
        { Work("IJspret"), Work("IJspret", 1927, more: Credit("Olle Berg")) },
        { Work("Molens", director: "Olle Berg"), Work("Molens", 1971) },
        { Work("Dublin Horse Show", 1955), Work("Dublin Horse Show", 1956) },
        { Work("Dublin Horse Show"), Work("Dublin Horse Show", 1956) },
        { Work("Wedding", more: Credit("Olle Berg") + Cast("Ann Berg")), Work("Wedding", more: Cast("Mary Byrne")) },
        { Work("Christmas", 1962, "Mary Byrne"), Work("Christmas", 1963, "Mary Byrne") },
        { Work("School sports day", 1962), Work("School sports day", 1962) },
        { Work("Schützenfest"), Work("Schützenfest", 1954) },
        { Work("The Marriage Cirlce"), Work("The Marriage Circle") },
        { Work("Frontline", more: Credit("Tom Writer")), Work("Frontline: The Choice", 1988, more: Credit("Tom Writer")) },
        { Work("Shipbuilding"), Work("Shipbuilding") },
        { Work("Old mill"), Work("Old Mill", 1930) },
        { Work("Kilkenny beer festival", 1965, more: Minutes(2)), Work("Kilkenny beer festival", 1966, more: Minutes(2)) },
        { Work("Harbour Tales", 1975, more: Credit("Tom Writer")), Work("Harbour Tales: The Storm", 1976, more: Credit("Tom Writer")) },
        { Work("Harbour Tales", 1975), Work("Harbour Tales", 1975, more: Title("The Storm", "episode")) },
        { Work("Goose on the mudflats", 2012), Work("Geese on the mudflats", 2012) },
        { Work("Tanker launch", more: Day("1965-03")), Work("Tanker launch", more: Day("1965-10-01")) },
        {
            Work("Dragonfly hunting", 2010, more: Subjects("insects", "ponds", "morning")),
            Work("Dragonfly hunting", 2010, more: Subjects("insects", "ponds", "close-up"))
        },
        {
            Work("Dragonfly hunting", 2010, more: Subjects("insects", "ponds", "morning", "summer")),
            Work("Dragonfly hunting", 2010, more: Subjects("insects", "ponds", "morning", "summer", "close-up"))
        },
        { Work("Tanker launch", 1965, more: Credit("Example Films")), Work("Tanker launch", 1966, more: Credit("Example Films")) },
        {
            Work("Storm on the coast", more: Credit("RTÉ") + "<date code='1975-03-01'>1 March</date>"),
            Work("Storm on the coast", more: Credit("RTÉ") + "<date code='1975-11-20'>20 November</date>")
        },
    };

    [Theory]
    [MemberData(nameof(Namesakes))]
    public void Records_that_may_only_share_a_title_wait_for_staff(string one, string other)
    {
        Assert.Equal(Verdict.Doubtful, new Comparison(Read(one), Read(other)).Verdict);
        Assert.Equal(Verdict.Doubtful, new Comparison(Read(other), Read(one)).Verdict);
    }

    [Theory]
    [MemberData(nameof(Linked))]
    public void Records_of_one_work_meet_in_a_block_and_are_linked_with_a_reason(string one, string other)
    {
        var (a, b) = (Read(one), Read(other));
        Assert.NotEmpty(KeysOf(a).Intersect(KeysOf(b)));
        Assert.All([new Comparison(a, b), new Comparison(b, a)], comparison =>
        {
            Assert.Equal(Verdict.Same, comparison.Verdict);
            Assert.NotEmpty(comparison.Reasons);
        });
    }

    [Theory]
    [MemberData(nameof(Apart))]
    public void Records_of_different_works_are_not_linked(string one, string other)
    {
        Assert.NotEqual(Verdict.Same, new Comparison(Read(one), Read(other)).Verdict);
        Assert.NotEqual(Verdict.Same, new Comparison(Read(other), Read(one)).Verdict);
    }

    [Theory]
    [InlineData("Harbour Tales: The Storm", "Harbour Tales: The Catch")]
    [InlineData("Harbour Tales: The Winter Storm", "Weather Watch: The Winter Storm")]
    public void Episodes_speak_against_each_other_so_that_no_chain_joins_them(string one, string other) =>
        Assert.True(new Comparison(Read(Work(one)), Read(Work(other))).HasObjection);

    [Theory]
    [InlineData("Hellboy", "Hell Boy")]
    [InlineData("The Kid", "A Kid")]
    public void Of_two_namesakes_the_one_written_alike_ranks_first(string title, string namesake) =>
        Assert.True(new Comparison(Read(Work(title)), Read(Work(title))).Score
            > new Comparison(Read(Work(title)), Read(Work(namesake))).Score + Grouping.RivalMargin);

    [Fact]
    public void What_many_works_share_links_none_of_them()
    {
        var dated = Read(Work("Droogvallend wad", 2009, more: Credit("Olle Berg")));
        var later = Read(Work("Droogvallend wad", 2010, more: Credit("Olle Berg")));
        var bare = Read(Work("Droogvallend wad"));

        Assert.Equal(Verdict.Same, new Comparison(dated, later).Verdict);
        Assert.Equal(Verdict.Doubtful, new Comparison(dated, later, new Rarity(Namesakes: 0, IsMakerProlific: true)).Verdict);
        Assert.Equal(Verdict.Same, new Comparison(dated, bare).Verdict);
        Assert.Equal(Verdict.Doubtful, new Comparison(dated, bare, new Rarity(Namesakes: 1, IsMakerProlific: false)).Verdict);
    }

    [Fact]
    public void Which_record_came_first_makes_no_difference_and_rarity_none_to_what_is_likely()
    {
        var records = Linked.Concat(Apart).Concat(Namesakes).SelectMany(row => row).Cast<string>().Distinct().Select(Read).ToList();
        var common = new Rarity(Namesakes: 12, IsMakerProlific: true);

        Assert.All(records, one => records.ForEach(other =>
        {
            var forward = new Comparison(one, other);
            var backward = new Comparison(other, one);
            Assert.Equal((forward.Verdict, forward.Score), (backward.Verdict, backward.Score));
            Assert.Equal(forward.IsLikely, Comparison.IfLikely(one, other) is not null);
            Assert.Equal(forward.IsLikely, new Comparison(one, other, common).IsLikely);
        }));
    }

    [Theory]
    [InlineData("Bergman, Ingmar", "Ingmar Bergman", true)]
    [InlineData("Wong Kar-wai", "Kar Wai Wong", true)]
    [InlineData("Duvall, Robert (I)", "Robert Selden Duvall", true)]
    [InlineData("Tarr, B?la", "Béla Tarr", true)]
    [InlineData("Ferrer, Jos?", "José Ferrer", true)]
    [InlineData("Douglas Fairbanks, Jr.", "Fairbanks, D.", true)]
    [InlineData("Ingrid Bergman", "Ingmar Bergman", false)]
    [InlineData("John Smith", "John Ford", false)]
    [InlineData("Smith", "John Smith", false)]
    public void Names_match_in_either_order(string one, string other, bool same) =>
        Assert.Equal(
            (same, same), (new PersonName(one).Matches(new PersonName(other)), new PersonName(other).Matches(new PersonName(one))));

    private static string Cast(string name) => Credit(name, type: "contributor");

    private static string Day(string edtf) => $"<date code='{edtf}'>{edtf}</date>";

    private static string Subjects(params string[] terms) => string.Concat(terms.Select(term => $"<subject>{term}</subject>"));

    private static IEnumerable<long> KeysOf(Candidate record) => BlockingKeys.Of(record, new HashSet<long>()).Select(filed => filed.Key);

    private static Candidate Read(string work) => new(1, 1, Evidence.Read(Evidence.Of(Documents.Parse(work).Root).Write()));
}
