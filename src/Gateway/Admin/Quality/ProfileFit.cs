using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway.Admin;

/// <summary>How many works fall short on one element of a profile, with the first of them as an example.</summary>
internal sealed record Lack(Shortfall First, long RecordId, string Title, long Works);

/// <summary>How far the works of a source meet a profile.</summary>
internal sealed class ProfileFit(Profile profile)
{
    private readonly Dictionary<string, Lack> lacks = [];

    public Profile Profile => profile;

    public long Met { get; private set; }

    public IEnumerable<Lack> Lacks => lacks.Values.OrderBy(lack => !lack.First.IsError).ThenByDescending(lack => lack.Works);

    /// <summary>Only profiles that are published as a set are meant to judge records; the others describe a sheet.</summary>
    public static async Task<List<ProfileFit>> MeasureAsync(IEnumerable<Profile> profiles, IAsyncEnumerable<RecordRow> records)
    {
        List<ProfileFit> fits = [.. profiles.Where(profile => profile.Set).Select(profile => new ProfileFit(profile))];
        await foreach (var record in records.Where(record => record.IsWork))
        {
            var document = CatalogueXml.ReadStored(record.Content.Document);
            fits.ForEach(fit => fit.Add(record.Id, document));
        }

        return fits;
    }

    private void Add(long recordId, RecordDocument document)
    {
        var shortfalls = profile.Check(document).ToList();
        Met += shortfalls.Exists(shortfall => shortfall.IsError) ? 0 : 1;
        foreach (var shortfall in shortfalls)
        {
            lacks[shortfall.Column] = lacks.TryGetValue(shortfall.Column, out var known)
                ? known with { Works = known.Works + 1 }
                : new Lack(shortfall, recordId, document.Root.DisplayTitle(), 1);
        }
    }
}
