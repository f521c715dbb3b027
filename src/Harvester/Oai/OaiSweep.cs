using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The sweep after a pass. Where the lists may have had gaps, GetRecord is asked about each record first.</summary>
internal sealed class OaiSweep(PartnerVisit visit, ListCheckpoint pass)
{
    private const int MaxFailuresInARow = 3;

    private int failuresInARow;

    /// <returns>How many deletions are held back.</returns>
    public async Task<int> RunAsync(HarvestMode mode)
    {
        var sweep = new Sweep(visit.Intake, visit.Run, visit.Row)
        {
            IsConfirmed = mode == HarvestMode.ConfirmSweep,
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

    private async Task<bool?> IsGoneAsync(string identifier)
    {
        if (!pass.HasGaps)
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
        if (item.Record is not null)
        {
            visit.Run.Notes.Warn("Some records were missing from the partner's list though it still has them. They are kept.");
        }

        return item.Record is null;
    }
}
