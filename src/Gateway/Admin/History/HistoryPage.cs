using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

internal sealed class HistoryPage(RecordHistory history) : OneRecordPage
{
    public List<HistoryEntry> Entries { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Entries = await history.ListAsync(RecordId, Aborted, Paging.From(Request) ?? long.MaxValue);
        Paging = Paging.Trim(Entries, entry => entry.Version, RecordHistory.PageSize - 1);
    }
}
