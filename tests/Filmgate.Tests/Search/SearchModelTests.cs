using Filmgate.Catalogue;
using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>Checks the index against a plain list, at a size where it has several segments, deletions and cached terms.</summary>
public sealed class SearchModelTests
{
    private static readonly string[] TermLookup = ["sea", "sea", "sea", "sea", "night", "night", "harbour", "storm", "lantern", "gull"];

    [Fact]
    public async Task Hits_pages_and_counts_are_those_of_a_plain_scan()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var random = new Random(1);
        var films = new Dictionary<int, Film>();
        for (var round = 0; round < 4; round++)
        {
            var changes = new List<RecordChange>();
            foreach (var number in Enumerable.Range(0, 600).Select(_ => random.Next(1500)).Distinct())
            {
                var film = films[number] = new Film(random.GetItems(TermLookup, 4), 1900 + random.Next(100), $"Genre {random.Next(8)}")
                {
                    // A few are common and most are rare, and the two are counted in different ways.
                    Subjects = [.. Enumerable.Range(0, 3).Select(_ => $"Topic {random.Next(random.Next(random.Next(900))):000}")
                        .Distinct()],
                };
                var subjects = string.Concat(film.Subjects.Select(subject => $"<subject>{subject}</subject>"));
                var more = $"<description>{film.Text}</description><genre>{film.Genre}</genre>{subjects}";
                var xml = Work($"No. {number}", film.Year, more: more);
                changes.Add(
                    number % 9 == round && films.Remove(number) ? new RecordDeletion($"{number}") : Documents.Upsert($"{number}", xml));
            }

            await gateway.WriteAsync("local", [.. changes]);
            await gateway.SettleAsync();
            for (var i = 0; i < 50; i++)
            {
                await CheckAsync(gateway.Get<WorkSearch>(), films.Values, random);
            }

            await CheckSubjectListAsync(gateway.Get<WorkSearch>(), films.Values);
        }
    }

    [Fact]
    public async Task No_title_or_name_however_odd_stops_matching_or_indexing()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var random = new Random(1);
        string[] pieces =
            ["?", "(", ")", "(1987)", ": ", ", The", ",", " ", "u00", "u0000", "&#0;", "Ã", "\u0081", "\u0301", "😀", "物", "II", "b",
                "Tower", "-", new('é', 40_000)];
        string Odd() => string.Concat(random.GetItems(pieces[..^1], random.Next(1, 5))) + (random.Next(40) == 0 ? pieces[^1] : "") + ".";
        var works = Enumerable.Range(0, 300).Select(i => Documents.Upsert($"{i}", Work(Odd(), 1987, Odd()))).ToArray();
        await gateway.WriteAsync("a", works);
        await gateway.WriteAsync("b", [.. works.Select(work => RecordUpsert.Edited(work.Identifier, CatalogueXml.Read(work.Original)))]);
        await gateway.SettleAsync();

        var linked = (await gateway.Get<MatchReview>().GroupsAsync(0, 1000, default)).Sum(group => group.Count - 1);
        Assert.NotEqual(0, linked);
        Assert.Equal(600 - linked, (await gateway.TitlesAsync("", "&size=1000&sort=title")).Length);
    }

    private static async Task CheckAsync(WorkSearch search, IEnumerable<Film> films, Random random)
    {
        var (one, other, from) = (TermLookup[random.Next(10)], TermLookup[random.Next(10)], 1900 + random.Next(100));
        (string Text, Func<Film, bool> Fits)[] queries =
        [
            ("", _ => true),
            ($"{one} {other}", film => film.Words.Contains(one) && film.Words.Contains(other)),
            ($"{one} -{other}", film => film.Words.Contains(one) && !film.Words.Contains(other)),
            ($"\"{one} {other}\"", film => film.Text.Contains($"{one} {other}", StringComparison.Ordinal)),
            ($"{one} year:{from}..{from + 3}", film => film.Words.Contains(one) && film.Year >= from && film.Year <= from + 3),
        ];
        var (text, fits) = queries[random.Next(queries.Length)];
        var genre = random.Next(3) == 0 ? $"Genre {random.Next(8)}" : null;
        var expected = films.Where(film => fits(film) && (genre is null || film.Genre == genre)).ToList();
        var request = new SearchRequest(text)
        {
            Order = SearchOrder.Year,
            Page = random.Next(1, 4),
            FacetSize = 3,
            Filters = genre is null ? [] : [new("genre", genre)],
        };

        var results = await search.SearchAsync(request, default);
        Assert.Equal(expected.Count, results.Total);
        Assert.Equal(expected.Select(film => film.Year).Order().Skip((request.Page - 1) * 20).Take(20),
            results.Hits.Select(hit => hit.Years.Value.From));
        Assert.Equal(
            expected.CountBy(film => film.Genre).OrderByDescending(count => count.Value).ThenBy(count => count.Key).Take(3),
            results.Facets["genre"].Select(count => KeyValuePair.Create(count.Value, count.Count)));
        Assert.Equal(
            expected.SelectMany(film => film.Subjects).CountBy(subject => subject)
                .OrderByDescending(count => count.Value).ThenBy(count => count.Key).Take(3),
            results.Facets["subject"].Select(count => KeyValuePair.Create(count.Value, count.Count)));
    }

    private static async Task CheckSubjectListAsync(WorkSearch search, IEnumerable<Film> films)
    {
        using var snapshot = await search.RetainAsync(default);
        var listed = new List<DirectoryEntry>();
        for (var key = ""; key is not null;)
        {
            var page = snapshot.ListSubjects(key, size: 40);
            Assert.InRange(page.Entries.Count, 1, 40);
            listed.AddRange(page.Entries);
            if (page.NextKey is not null)
            {
                Assert.Equal(key, AlphabeticalList.OfSubjects(snapshot).StartOfPageBefore(page.NextKey, keys: 40));
            }

            key = page.NextKey;
        }

        Assert.Equal(
            films.SelectMany(film => film.Subjects).CountBy(subject => subject).OrderBy(count => count.Key),
            listed.Select(entry => KeyValuePair.Create(entry.Name, entry.Works)));
    }

    private sealed record Film(string[] Words, int Year, string Genre)
    {
        public string[] Subjects { get; init; }

        public string Text => string.Join(' ', Words);
    }
}
