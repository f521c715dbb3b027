using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The stored records of one source that a batch has asked about, by name.</summary>
internal sealed class NamedRecords(CatalogueStore store, int sourceId, CancellationToken cancellation)
{
    private readonly Dictionary<string, KnownRecord?> known = [];

    /// <summary>Loads many at once, which is quicker.</summary>
    public async Task LoadAsync(IEnumerable<string> names)
    {
        var missing = names.Distinct().Where(name => !known.ContainsKey(name)).ToList();
        var found = await KnownRecord.NamedAsync(store, sourceId, missing, cancellation);
        missing.ForEach(name => known[name] = found.GetValueOrDefault(name));
    }

    /// <summary>Null also where the record is gone and its name is free.</summary>
    public async Task<KnownRecord?> FindAsync(string name)
    {
        await LoadAsync([name]);
        return known[name] is { IsVacant: false } record ? record : null;
    }
}
