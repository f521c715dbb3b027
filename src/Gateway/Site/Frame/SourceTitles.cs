using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>
/// What visitors call each source: a name from the settings, else the one a partner gives itself, or the site's for its own records.
/// </summary>
internal sealed class SourceTitles(CatalogueStore store, Identity identity, Settings settings)
{
    private Dictionary<string, string> titles = [];

    public string this[string source] => settings[KnownSettings.SourceTitlePrefix + source] ?? titles.GetValueOrDefault(source, source);

    public string List(IEnumerable<string> sources) => Phrases.List([.. sources.Select(source => this[source])]);

    /// <summary>While the database is away sources go by their short names, so that a search still answers.</summary>
    public async Task LoadAsync(CancellationToken cancellation)
    {
        try
        {
            await ReadAsync(cancellation);
        }
        catch (Exception e) when (StoreFault.Of(e) is not null)
        {
            titles = new() { [SourceRow.Local] = identity.Name };
        }
    }

    private async Task ReadAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        var partners = await db.Set<PartnerRow>().Where(row => row.Title != "").Select(row => new { row.Source.Name, row.Title })
            .ToListAsync(cancellation);

        // Two sources may be sets of one repository, or gateways that both kept the default name.
        var uses = partners.Select(partner => partner.Title).Append(identity.Name).CountBy(title => title).ToDictionary();
        string Unambiguous(string title, string source) => uses[title] > 1 ? $"{title} ({source})" : title;
        titles = partners.ToDictionary(partner => partner.Name, partner => Unambiguous(partner.Title, partner.Name));
        titles.TryAdd(SourceRow.Local, identity.Name);
    }
}
