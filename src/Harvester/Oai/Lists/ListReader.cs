namespace Filmgate.Harvester;

/// <summary>Makes single attempts at a pass's lists, and keeps the place that they reach.</summary>
/// <param name="storeAsync">Takes a walker's pages from the place to their end, and returns when they are stored.</param>
internal sealed class ListReader(
    OaiRepository partner, RunNotes notes, ListCheckpoint start, Func<ListWalker, Task> storeAsync, CancellationToken cancellation)
{
    public OaiRepository Partner => partner;

    public RunNotes Notes => notes;

    public CancellationToken Cancellation => cancellation;

    public ListCheckpoint At { get; set; } = start;

    /// <summary>Records are known to be missing, though no window can be named that holds them.</summary>
    public bool HasLostRecords { get; set; }

    /// <summary>A failure that another way may avoid is told by the walker. Any other is thrown.</summary>
    public async Task<ListWalker> TryAsync(ListQuery list, Patience patience)
    {
        var walker = new ListWalker(partner, list, patience, notes);
        try
        {
            await storeAsync(walker);
        }
        catch (PartnerException failure) when (failure.AllowsDetour)
        {
            walker.Failure = failure;
        }
        finally
        {
            At = At with { Token = walker.Position.Token, InList = walker.Position.Count };
        }

        return walker;
    }

    /// <summary>The first page of a list, of which nothing is stored. Null where it fails.</summary>
    public Task<OaiResponse?> PeekAsync(ListQuery list) =>
        new ListWalker(partner, list, Patience.Once, notes).TryFirstPageAsync(cancellation);

    public void NoteShortList(long? announced, long sent)
    {
        At = At with { HasGaps = true };
        if (announced is not null)
        {
            At = At with { HasShortList = true };
            notes.Warn($"The partner announced {announced} records and sent {sent}.");
        }
    }

    public void NoteCapped(ListQuery list, long sent) =>
        NoteUnread(list with { CappedAt = sent }, $"The partner ends it after {sent} entries, and dates cannot make it narrower.");

    public void NoteUnread(ListQuery list, string cause)
    {
        At = At.WithUnread(list);
        notes.Warn($"The list of {list.Describe()} could not be read in any way. {cause}");
    }
}
