namespace Filmgate.Harvester;

/// <summary>Warns when a source that is fixed to one format misses items. Release 0.1.0 fixed every source to one.</summary>
internal sealed class FixedFormatCheck(PartnerVisit visit, ListCheckpoint pass)
{
    // The protocol wants every item in it.
    private const string CommonPrefix = "oai_dc";

    public async Task RunAsync()
    {
        var row = visit.Row;
        var isFixed = row is { Formats: null, Prefix: not CommonPrefix } && visit.Repository.StaticRepository is null;
        if (isFixed && pass is { IsWhole: true, Unread: [], HasShortList: false } && await HasMoreAsync())
        {
            visit.Run.Notes.Warn(
                $"This source takes only the format '{row.Prefix}', and the partner has more items in {CommonPrefix}. "
                + $"To take each item in the richest format that it has, run: filmgate source edit {row.Source.Name} --prefix \"\"");
        }
    }

    private async Task<bool> HasMoreAsync()
    {
        long announced = 0;
        foreach (var set in visit.Sets)
        {
            var list = new ListQuery(CommonPrefix, set) { IsOfHeaders = true };
            var walker = new ListWalker(visit.Repository, list, Patience.Once, visit.Run.Notes);
            if (await walker.TryFirstPageAsync(visit.Cancellation) is not { } page)
            {
                continue;
            }

            if (await HasUnknownItemAsync(page))
            {
                return true;
            }

            announced += page.CompleteListSize ?? 0;
        }

        return announced > pass.InEarlierLists;
    }

    private async Task<bool> HasUnknownItemAsync(OaiResponse page)
    {
        if (pass.LacksListings)
        {
            return false;
        }

        var live = page.Records.Where(entry => !entry.IsDeleted && new Arrival(entry.Identifier).HasUsableIdentifier)
            .Select(entry => entry.Identifier).ToList();
        var known = await new Listings(visit.Intake.Store, visit.Row.SourceId, pass.FirstRun, visit.Cancellation).FindAsync(live);
        return !live.TrueForAll(known.ContainsKey);
    }
}
