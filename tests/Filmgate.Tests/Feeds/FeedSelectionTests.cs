using Filmgate.Catalogue;
using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>What a feed's search selects. If an outcome here must change, raise the version in <see cref="FeedRules"/>.</summary>
public sealed class FeedSelectionTests
{
    private static readonly string[] Works =
    [
        Work("Harbour Lights", 1951, "Bergman, Ingmar", "<genre>Drama</genre>"),
        Work("Lights of the Harbours", 1962, "Agnès Varda", "<genre>drama</genre><subject>Ferries</subject>"),
        Work("Ferries", 1975, more: "<genre>Newsreel</genre>"),
    ];

    [Theory]
    [InlineData("harbour", "", "0 1")]
    [InlineData("\"harbour\"", "", "0")]
    [InlineData("harbuor", "", "")]
    [InlineData("lights -varda", "", "0")]
    [InlineData("\"lights of\"", "", "1")]
    [InlineData("subject:ferries", "", "1")]
    [InlineData("person:agnes", "", "1")]
    [InlineData("year:1960..", "", "1 2")]
    [InlineData("", "genre=DRAMA", "0 1")]
    [InlineData("", "genre=Drama,genre=Newsreel,decade=1970", "2")]
    [InlineData("lights", "creator=Ingmar Bergman", "0")]
    public void A_search_selects(string query, string filters, string expected)
    {
        var pairs = filters.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(filter => filter.Split('='));
        var definition = new FeedDefinition { Query = query, Filters = [.. pairs.Select(pair => new FeedFilter(pair[0], pair[1]))] };
        using var sieve = new WorkSieve(Works.Select((xml, id) => new MergedWork([new(id, "local", $"{id}", Documents.Parse(xml))])));

        Assert.Equal(expected, string.Join(' ', sieve.Matching(definition.AsSearch()).Order()));
    }
}
