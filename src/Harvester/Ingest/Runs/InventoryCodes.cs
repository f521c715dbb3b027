using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Warns where an import gives a copy an inventory number that another copy of the source has.</summary>
internal sealed class InventoryCodes(RunNotes notes)
{
    /// <summary>For each code of a record that the import changes, that record, and whether the code is new to it.</summary>
    private readonly Dictionary<string, Bearer> met = [];
    private readonly HashSet<long> changed = [];

    public static List<string> In(RecordDocument document) =>
    [
        .. document.Root.AndDescendants().Where(entity => entity.Kind is EntityKind.Item)
            .Select(item => item.First(Field.Identifier)?.Text).OfType<string>(),
    ];

    public void Add(RecordEffect effect)
    {
        if (effect.Result.Outcome is RecordOutcome.Unchanged)
        {
            return;
        }

        var earlier = effect.Before is { IsDeleted: false } before ? In(before.Document) : [];
        changed.Add(effect.Result.Id);
        foreach (var code in effect.After.IsDeleted ? [] : In(effect.After.Document))
        {
            var bearer = new Bearer(effect.After.Document.Root.DisplayTitle(), IsNew: !earlier.Remove(code));
            if (!met.TryAdd(code, bearer) && (bearer.IsNew || met[code].IsNew))
            {
                Warn(code, met[code].Title, bearer.Title);
            }
        }
    }

    /// <summary>Compares the new codes with those of the records that the import has left alone.</summary>
    public async Task CompareWithStoredAsync(CatalogueStore store, int sourceId, CancellationToken cancellation)
    {
        if (!met.Values.Any(bearer => bearer.IsNew))
        {
            return;
        }

        await using var db = store.Staff();
        var copies = db.Set<ItemRow>().Where(item => item.SourceId == sourceId).Select(item => new
        {
            item.WorkId,
            item.Work!.Title,
            Code = item.Identifier ?? item.Identifiers.OrderBy(code => code.Position).Select(code => code.Text).FirstOrDefault(),
        });
        await foreach (var copy in copies.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            if (copy.Code is not null && !changed.Contains(copy.WorkId)
                && met.GetValueOrDefault(copy.Code) is { IsNew: true } bearer)
            {
                Warn(copy.Code, copy.Title, bearer.Title);
            }
        }
    }

    private void Warn(string code, string one, string other) => notes.Warn(
        $"Two copies have the inventory number {Wording.Quote(code)}: one of {Wording.Quote(one)} and one of {Wording.Quote(other)}.");

    private sealed record Bearer(string Title, bool IsNew);
}
