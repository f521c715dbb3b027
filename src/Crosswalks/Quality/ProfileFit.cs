using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>How many works fall short on one element of a profile, with the first of them as an example.</summary>
internal sealed record ShortfallCount(Shortfall First, long RecordId, string Title, long Works);

/// <summary>How far the works of a source meet a profile.</summary>
internal sealed class ProfileFit(Profile profile)
{
    private readonly Dictionary<string, ShortfallCount> lacks = [];

    public Profile Profile => profile;

    public long Met { get; private set; }

    public IEnumerable<ShortfallCount> Lacks => lacks.Values.OrderBy(lack => !lack.First.IsError).ThenByDescending(lack => lack.Works);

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
        if (!shortfalls.Exists(shortfall => shortfall.IsError))
        {
            Met++;
        }

        foreach (var shortfall in shortfalls)
        {
            var count = lacks.GetValueOrDefault(shortfall.Column) ?? new(shortfall, recordId, document.Root.DisplayTitle(), Works: 0);
            lacks[shortfall.Column] = count with { Works = count.Works + 1 };
        }
    }
}
