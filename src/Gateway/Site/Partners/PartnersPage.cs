using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Tells another institution how to take the catalogue's records, and how to offer its own.</summary>
internal sealed class PartnersPage(
    OaiFormats formats, FormatOffers offers, IEnumerable<OaiRepository> repositories, CatalogueStore store, Identity identity) : SitePage
{
    public IEnumerable<Crosswalk> Formats => formats.All;

    /// <summary>The prefixes of those in which no record is offered.</summary>
    public HashSet<string> Empty { get; } = [];

    /// <summary>Null while the setting has its default, which reaches nobody.</summary>
    public string? Contact => identity.AdminEmail.EndsWith(".invalid", StringComparison.OrdinalIgnoreCase) ? null : identity.AdminEmail;

    /// <summary>The sources that have anything published, with their sets.</summary>
    public List<(string Spec, string Title)> Sets { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = store.Public();
        var names = await PublicSources.Of(db).OrderBy(row => row.Id).Select(row => row.Name).ToListAsync(Cancellation);
        Sets = names.ConvertAll(name => (SetSpecs.OfSource(name), Sources[name]));
        var repository = repositories.OfType<CatalogueRepository>().Single();
        foreach (var format in Formats)
        {
            if (await offers.IsEmptyAsync(repository, await formats.InAsync(repository, format, Cancellation), Cancellation))
            {
                Empty.Add(format.Prefix);
            }
        }

        Address = "~/partners";
        Summary = "How to harvest this catalogue by OAI-PMH, query it by OData, and contribute records.";
    }
}
