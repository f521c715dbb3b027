using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>
/// The sweep after a pass. GetRecord is asked about a few of the vanished records first, and about each where the lists may have had gaps.
/// </summary>
internal sealed class OaiSweep(PartnerVisit visit, ListCheckpoint pass)
{
    private const int MaxFailuresInARow = 3;

    private int failuresInARow;

    /// <summary>The lists seemed whole, but the partner still has a record that they lacked.</summary>
    public bool HasFoundGaps { get; private set; }

    /// <returns>How many deletions are held back.</returns>
    public async Task<int> RunAsync(HarvestMode mode)
    {
        var sweep = new Sweep(visit.Intake, visit.Run, visit.Row)
        {
            IsConfirmed = mode == HarvestMode.ConfirmSweep,
            ExamineAsync = sample => ExamineAsync(sample, mode),
            IsGoneAsync = IsGoneAsync,
        };
        var result = await sweep.RunAsync(pass.FirstRun, visit.Cancellation);
        if (result.Unverified > 0)
        {
            visit.Run.Notes.Warn(
                $"{result.Unverified} records were missing from a list that may not have been whole, and GetRecord did not tell whether "
                + $"they are gone. They are kept. To delete them anyway, run: filmgate harvest {visit.Row.Source.Name} --confirm-sweep");
        }

        return result.HeldBack;
    }

    private async Task ExamineAsync(List<string> sample, HarvestMode mode)
    {
        // Some partners answer to names that they have stopped listing for good, so a confirmed sweep goes by the list.
        if (pass.HasGaps || mode == HarvestMode.ConfirmSweep || visit.Repository.StaticRepository is not null)
        {
            return;
        }

        foreach (var whole in sample.Select(RecordParts.WholeOf).Distinct())
        {
            if (BelongsInList(await ItemLookup.OfAsync(visit.Repository, whole, pass.Prefixes!, Patience.Once, visit.Cancellation)))
            {
                HasFoundGaps = true;
                visit.Run.Notes.Warn(
                    $"The partner does not list {whole} but still sends it, so its list may have ended early. "
                    + $"To delete all that it does not list, run: filmgate harvest {visit.Row.Source.Name} --confirm-sweep");
                return;
            }
        }
    }

    /// <summary>A record that has left the source's sets still exists, and is rightly missing.</summary>
    private bool BelongsInList(ItemLookup item)
    {
        if (item.Record is not { LacksMetadata: false } record || visit.IsOwn(record))
        {
            return false;
        }

        var specs = RecordReader.SetSpecsOf(record);
        return visit.Sets.Any(set => set is null || specs.Exists(spec => $"{spec}:".StartsWith($"{set}:", StringComparison.Ordinal)));
    }

    private async Task<bool?> IsGoneAsync(string identifier)
    {
        if (!pass.HasGaps && !HasFoundGaps)
        {
            return true;
        }

        if (failuresInARow >= MaxFailuresInARow)
        {
            return null;
        }

        var whole = RecordParts.WholeOf(identifier);
        var item = await ItemLookup.OfAsync(visit.Repository, whole, pass.Prefixes!, Patience.Brief, visit.Cancellation);
        if (item is { Record: null, IsDeleted: false, IsUnknown: false })
        {
            failuresInARow++;
            return null;
        }

        failuresInARow = 0;
        if (HasFoundGaps && !BelongsInList(item))
        {
            return true;
        }

        if (item.Record is not null)
        {
            visit.Run.Notes.Warn("Some records were missing from the partner's list though it still has them. They are kept.");
        }

        return item.Record is null;
    }
}
