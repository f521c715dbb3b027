using System.Linq.Expressions;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>A stored record that something in a file may be a version of. Its documents are read when they are first needed.</summary>
internal sealed class KnownRecord(RecordRow row)
{
    public RecordRow Row => row;

    public RecordLayers Layers => field ??= StoredLayers.Read(row, row.Content);

    /// <summary>It is gone, as after an undo, and leaves nothing of staff's that another record would inherit.</summary>
    public bool IsVacant => row is { IsDeleted: true, IsLeftOut: false } && !Layers.HasStaffWork;

    public Hallmarks Hallmarks => field ??= new Hallmarks(Layers.Document);

    /// <summary>As it stands, and as its source has it, which knows neither of corrections nor of rules.</summary>
    private List<Hallmarks> Faces =>
        field ??= Layers is { Received: null, IsRuled: false } ? [Hallmarks] : [Hallmarks, new Hallmarks(Layers.BeforeRules())];

    public static async Task<Dictionary<string, KnownRecord>> NamedAsync(
        CatalogueStore store, int sourceId, IEnumerable<string> identifiers, CancellationToken cancellation)
    {
        var found = new Dictionary<string, KnownRecord>();
        foreach (var some in identifiers.Distinct().InPieces())
        {
            var records = await LoadAsync(store, record => record.SourceId == sourceId && some.Contains(record.Identifier), cancellation);
            records.ForEach(record => found[record.Row.Identifier] = record);
        }

        return found;
    }

    public static async Task<Dictionary<long, KnownRecord>> WithIdsAsync(
        CatalogueStore store, IEnumerable<long> ids, CancellationToken cancellation)
    {
        var found = new Dictionary<long, KnownRecord>();
        foreach (var some in ids.Distinct().InPieces())
        {
            var records = await LoadAsync(store, record => some.Contains(record.Id), cancellation);
            records.ForEach(record => found[record.Row.Id] = record);
        }

        return found;
    }

    /// <summary>Whether that holds of the record as it stands, or as its source has it.</summary>
    public bool Resembles(Hallmarks arriving, Func<HallmarkMatch, bool> holds) => Faces.Exists(face => holds(arriving.Against(face)));

    public bool IsAnotherThan(Hallmarks arriving, bool sharesIdentifier)
    {
        if (IsVacant)
        {
            return false;
        }

        return !Resembles(arriving, found => sharesIdentifier ? !found.IsAnotherDespiteIdentifier : !found.IsAnotherDespiteName);
    }

    private static async Task<List<KnownRecord>> LoadAsync(
        CatalogueStore store, Expression<Func<RecordRow, bool>> wanted, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var rows = db.Set<RecordRow>().Include(record => record.Source).Include(record => record.Content).Where(wanted);
        return (await rows.ToListAsync(cancellation)).ConvertAll(record => new KnownRecord(record));
    }
}
