using System.Globalization;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <param name="Key">Where it is filed.</param>
/// <param name="AgentId">The oldest agent of the group; null for a subject.</param>
internal sealed record DirectoryEntry(string Key, string Name, int Works, long? AgentId);

/// <param name="Initials">See <see cref="AlphabeticalList.Initials"/>.</param>
internal sealed record DirectoryPage(List<DirectoryEntry> Entries, string Initials, string? NextKey);

/// <summary>The people and the subjects of the public works, in alphabetical order and a page at a time.</summary>
internal static class Directories
{
    public static DirectoryPage ListSubjects(this Snapshot snapshot, string firstKey, int size)
    {
        var list = AlphabeticalList.OfSubjects(snapshot);
        var page = list.Page(firstKey, size);
        var entries =
            from term in page.Terms
            let number = snapshot.Values.NumberOf(Facets.Term(Facet.Subject, term.Rest))
            select new DirectoryEntry(term.Key, snapshot.Terms[number][1..], snapshot.Totals[number], AgentId: null);
        return new DirectoryPage([.. entries.Distinct()], list.Initials(), page.NextKey);
    }

    /// <summary>
    /// The index has the agents and their works. The database says which of them are one, since two agents of one name can be joined or
    /// parted without any work being indexed again.
    /// </summary>
    public static async Task<DirectoryPage> ListPeopleAsync(
        this Snapshot snapshot, CatalogueContext db, string firstKey, int size, CancellationToken cancellation)
    {
        var list = AlphabeticalList.OfAgents(snapshot);
        var page = list.Page(firstKey, size);
        var ids = page.Terms.ConvertAll(IdOf);
        var rows = await Lookups.ForAsync(
            ids,
            some => db.Set<AgentRow>().Where(row => some.Contains(row.Id)).Select(row => new { row.Id, row.Name, row.Type }),
            cancellation);
        var names = rows.ToDictionary(row => row.Id, row => new AgentName(row.Name, row.Type));
        var heads = await db.AgentHeadsAsync(names.Keys, cancellation);
        var people = await db.PeopleAsync(names.Keys, cancellation);
        var entries = new List<DirectoryEntry>();
        foreach (var terms in page.Terms.Where(term => names.ContainsKey(IdOf(term))).GroupBy(term => heads[IdOf(term)]))
        {
            var id = terms.Min(IdOf);
            var person = people.GetValueOrDefault(id) ?? Portrait.Of(names[id]);
            entries.Add(new DirectoryEntry(terms.First().Key, person.Heading, list.CountWorks([.. terms]), terms.Key));
        }

        return new DirectoryPage(entries, list.Initials(), page.NextKey);
    }

    private static long IdOf(FiledTerm term) => long.Parse(term.Rest, CultureInfo.InvariantCulture);
}
