using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Tells another institution how to take the catalogue's records, and how to offer its own.</summary>
internal sealed class PartnersPage(OaiFormats formats, IEnumerable<OaiRepository> repositories, CatalogueStore store, Identity identity)
    : SitePage
{
    /// <summary>A visit must not set off the judging of a large catalogue, so there every format is taken to have records.</summary>
    private const int MostJudged = 200;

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
        await FindEmptyAsync();
        Address = "~/partners";
        Summary = Say.Text("How to harvest this catalogue by OAI-PMH, query it by OData, and contribute records.");
    }

    private async Task FindEmptyAsync()
    {
        var repository = repositories.OfType<CatalogueRepository>().Single();
        var everything = new ListToken(Prefix: "", Set: null, After: 0, UpTo: long.MaxValue);
        if ((await repository.KeysAsync(everything, MostJudged + 1, Cancellation)).Count > MostJudged)
        {
            return;
        }

        var items = await repository.ListAsync(everything, MostJudged, withMetadata: true, Cancellation).ToListAsync(Cancellation);
        var records = items.Where(item => !item.IsDeleted).Select(item => item.Xml).OfType<byte[]>().ToList();
        bool TakesNone(Crosswalk format) => records.Count > 0 && !records.Exists(xml => format.Takes(xml, identity.StandingSiteUrl));
        Empty.UnionWith(Formats.Where(TakesNone).Select(format => format.Prefix));
    }
}
