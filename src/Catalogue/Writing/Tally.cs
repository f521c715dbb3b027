using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>What one write adds to a source's <see cref="TallyRow"/> of the day.</summary>
internal sealed class Tally(LedgerTurn turn, int sourceId)
{
    private int records;
    private int leftOut;

    public int Listed { get; init; }

    /// <param name="before">Null for a new record.</param>
    public void NoteChange(RecordLayers? before, RecordLayers after)
    {
        records += Count(!after.IsDeleted) - Count(before is { IsDeleted: false });
        leftOut += Count(after.IsLeftOut) - Count(before is { IsLeftOut: true });
    }

    public async Task SaveAsync(CancellationToken cancellation)
    {
        if (records == 0 && leftOut == 0 && Listed == 0)
        {
            return;
        }

        var more = new TallyRow { SourceId = sourceId, Day = turn.Now.Date, Records = records, LeftOut = leftOut, Listed = Listed };
        var updated = await turn.Db.Set<TallyRow>().Where(row => row.SourceId == more.SourceId && row.Day == more.Day).ExecuteUpdateAsync(
            set => set
                .SetProperty(row => row.Records, row => row.Records + more.Records)
                .SetProperty(row => row.LeftOut, row => row.LeftOut + more.LeftOut)
                .SetProperty(row => row.Listed, row => row.Listed + more.Listed),
            cancellation);
        if (updated == 0)
        {
            await turn.InsertAsync([more], cancellation);
        }
    }

    private static int Count(bool holds) => holds ? 1 : 0;
}
