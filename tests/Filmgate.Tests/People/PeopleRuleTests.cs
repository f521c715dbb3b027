using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using static Filmgate.Tests.Cast;

namespace Filmgate.Tests;

public class PeopleRuleTests
{
    [Fact]
    public async Task Evidence_joins_names_or_leaves_them_to_staff_or_keeps_them_apart()
    {
        await using var gateway = await TestGateway.ServingAsync();
        const string Born1952 = "<date typeCode='birth' code='1952-03-01'>1 March 1952</date>";
        (string A, string B)[] records =
        [
            (Film(1, Credit("Keane, Mary")), Film(1, Credit("Mary Keane"))),
            (Film(2, Credit("Mark Twain", Viaf(2))), Film(102, Credit("Samuel Clemens", "<link>https://viaf.org/viaf/2/</link>"))),
            (Film(3, Credit("Ola Nord")), Film(103, Credit("Ola Nord"))),
            (Film(4, Credit("Eva Ost, 1900-1950")), Film(104, Credit("Ost, Eva (1900-1950)"))),
            (Film(5, Credit("Jan West, 1900-1950")), Film(105, Credit("Jan West", Born1952))),
            (Film(6, Credit("Ida Sud (d. 1931)")), Film(6, Credit("Ida Sud", Born1952))),
            (Film(7, Credit("Uma Holm", Viaf(7))), Film(7, Credit("Uma Holm", Viaf(8)))),
            (Film(8, Credit("Lon Chaney Jr.")), Film(8, Credit("Lon Chaney Sr."))),
            (Film(9, Credit("Alan Hale")), Film(9, Credit("Alan Hale Jr."))),
            (Film(10, Credit("Unknown")), Film(10, Credit("Unknown"))),
            (Film(11, Credit("J. Lund")), Film(11, Credit("John Lund"), Credit("James Lund"))),
            (Film(12, Credit("I. Berg", role: "Director")),
                Film(12, Credit("Ingmar Berg", role: "Director"), Credit("Ingrid Berg", role: "Actor"))),
            (Film(13, Credit("Per Dahl", role: "Director"), Credit("Dahl, Per", role: "Editor")), Film(113)),
            (Film(14, Credit("Bo Ek", key: "1"), Credit("Bo Ek", key: "2")), Film(114)),
            (Film(19, Credit("Al Moe", key: "3")), Film(19, Credit("Al Moe"))),
            (Film(20, Credit("Moe, Al", key: "4")), Film(20, Credit("Al Moe"))),
            (Film(15, Credit("Walt Disney", type: "person")), Film(15, Credit("Walt Disney", type: "organisation"))),
            (Film(16, Credit("Granada Television Ltd")), Film(16, Credit("Granada Television", type: "person"))),
            (Film(17, Credit("Ann Rud", Viaf(17))), Film(117, Credit("Ann Rud", Viaf(18)))),
            (Film(18, Credit("Tor Vik", "<identifier private='true' scheme='VIAF'>19</identifier>")),
                Film(118, Credit("Thor Wik", Viaf(19)))),
        ];
        await gateway.WriteAsync("a", [.. records.Select((pair, at) => Documents.Upsert($"{at}", pair.A))]);
        await gateway.WriteAsync("b", [.. records.Select((pair, at) => Documents.Upsert($"{at}", pair.B))]);

        Assert.Equal(
            [
                "a:Bo Ek + a:Bo Ek", "a:Dahl, Per + a:Per Dahl", "a:Eva Ost, 1900-1950 + b:Ost, Eva (1900-1950)",
                "a:Granada Television Ltd + b:Granada Television", "a:I. Berg + b:Ingmar Berg", "a:Keane, Mary + b:Mary Keane",
                "a:Mark Twain + b:Samuel Clemens",
            ],
            await gateway.PeopleAsync());
        var doubtful = await gateway.DoubtfulPeopleAsync();
        Assert.Equal(
            [
                "a:Al Moe + a:Moe, Al", "a:Al Moe + b:Al Moe", "a:Alan Hale + b:Alan Hale Jr.", "a:I. Berg + b:Ingrid Berg",
                "a:Ida Sud (d. 1931) + b:Ida Sud", "a:J. Lund + b:James Lund", "a:J. Lund + b:John Lund", "a:Moe, Al + b:Al Moe",
                "a:Ola Nord + b:Ola Nord", "a:Uma Holm + b:Uma Holm", "a:Walt Disney + b:Walt Disney",
            ],
            doubtful.Order(StringComparer.Ordinal));
        Assert.Equal(["a:Ola Nord + b:Ola Nord", "a:Al Moe + a:Moe, Al"], doubtful[^2..]);

        // Namesakes who are known to differ have a value each, and nobody has none.
        await gateway.SettleAsync();
        Assert.Equal(["Jan West (1900-1950) 1", "Jan West (1952–) 1"], await gateway.CreatorsAsync("West"));
        Assert.Equal(["Ann Rud (VIAF 17) 1", "Ann Rud (VIAF 18) 1"], await gateway.CreatorsAsync("Rud"));
        Assert.Empty(await gateway.CreatorsAsync("Unknown"));
        var page = await gateway.PageAsync($"/agents/{await gateway.AgentAsync("a", "Ola Nord")}");
        Assert.Matches("(?s)id=\"works\".*Film 3<.*id=\"elsewhere\".*Film 103<", page);
    }

    [Fact]
    public async Task Many_namesakes_make_a_few_pairs_each_and_one_identifier_joins_them_whoever_leaves()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var numbers = Enumerable.Range(1, 100).ToList();
        string Record(int number) => Agent("John Smith", number > 60 ? Viaf(1) : "", key: $"{number}");
        await gateway.WriteAsync("a", [.. numbers.Select(number => Documents.Upsert($"{number}", Record(number)))]);

        Assert.Equal(40, Assert.Single(await gateway.PeopleAsync()).Split(" + ").Length);
        Assert.InRange((await gateway.DoubtfulPeopleAsync()).Count, 60, 300);

        await gateway.WriteAsync("a", [.. Enumerable.Range(70, 20).Select(number => new RecordDeletion($"{number}"))]);
        Assert.Equal(20, Assert.Single(await gateway.PeopleAsync()).Split(" + ").Length);
    }

    [Fact]
    public async Task Groups_that_followed_many_changes_are_those_that_a_catalogue_without_any_makes_by_itself()
    {
        await using var gateway = await TestGateway.ServingAsync();
        string[] names = ["John Smith", "Smith, John", "J. Smith", "James Smith", "Mary Keane", "Keane, Mary, 1950-", "Mary B. Keane"];
        string[] more = ["", "", "", Viaf(1), Viaf(2), "<date>1920-1990</date>", "<name>Mary Keane</name>"];
        var random = new Random(5);
        string Any(string[] values) => values[random.Next(values.Length)];
        var sizes = new HashSet<int>();
        for (var change = 1; change <= 60; change++)
        {
            var work = Film(random.Next(1, 4), Credit(Any(names), Any(more)), Credit(Any(names)));
            var source = Any(["a", "b", "c"]);
            await gateway.PutAsync($"{random.Next(3)}", work, source, published: random.Next(5) > 0);
            var followed = await gateway.PeopleAsync();
            sizes.Add(followed.Count);
            if (change % 10 == 0)
            {
                await ForgetAsync(gateway);
                Assert.Equal(followed, await gateway.PeopleAsync());
            }
        }

        Assert.True(sizes.Count > 2, "The changes should make and break groups.");
    }

    /// <summary>Leaves the tables as the upgrade of an older catalogue does.</summary>
    private static Task ForgetAsync(TestGateway gateway) => gateway.Get<Ledger>().WriteAsync(
        async turn =>
        {
            await turn.Db.Set<MatchedAgent>().ExecuteDeleteAsync();
            await turn.Db.Set<AgentKey>().ExecuteDeleteAsync();
            await turn.Db.Set<AgentPair>().ExecuteDeleteAsync();
            await turn.Db.Set<CountedRecord>().ExecuteDeleteAsync();
            await turn.Db.Set<AgentProgress>().ExecuteUpdateAsync(set => set
                .SetProperty(row => row.MergedSequence, 0).SetProperty(row => row.Sequence, 0)
                .SetProperty(row => row.Version, row => row.Version + 1));
        },
        default);
}
