using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Tells another institution how to take the catalogue's records, and how to offer its own.</summary>
internal sealed class PartnersPage(CrosswalkSet crosswalks, CatalogueStore store, Identity identity) : SitePage
{
    public IEnumerable<Crosswalk> Formats => crosswalks.All.Where(format => format.CanWrite);

    /// <summary>Null while the setting has its default, which reaches nobody.</summary>
    public string? Contact => identity.AdminEmail.EndsWith(".invalid", StringComparison.OrdinalIgnoreCase) ? null : identity.AdminEmail;

    /// <summary>The sources that have published anything, with their sets.</summary>
    public List<(string Spec, string Title)> Sets { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = store.Public();
        var specs = await db.Set<SetRow>().Select(row => row.Spec).Where(spec => spec.StartsWith(SetSpecs.Sources + ":"))
            .ToListAsync(Cancellation);
        var names = await db.Set<SourceRow>().OrderBy(row => row.Id).Select(row => row.Name).ToListAsync(Cancellation);
        var sets = names.Select(name => (Spec: SetSpecs.OfSource(name), Title: Sources[name]));
        Sets = [.. sets.Where(set => specs.Contains(set.Spec))];
        Address = "~/partners";
        Summary = "How to harvest this catalogue by OAI-PMH, query it by OData, and contribute records.";
    }
}
