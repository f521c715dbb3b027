using Filmgate.Catalogue;

namespace Filmgate.Harvester;

internal enum EntryUse
{
    /// <summary>It tells the catalogue nothing, or nothing yet.</summary>
    None,

    /// <summary>Its record, tombstone or fault goes in.</summary>
    Take,

    /// <summary>The partner still has what is held.</summary>
    Confirm,

    /// <summary>It is this gateway's own record.</summary>
    Own,
}

/// <summary>
/// Decides what the entries of one page mean. Formats are listed richest first, and an item belongs to the first that has it. Where two
/// lists seem to disagree, the item is left for GetRecord to settle.
/// </summary>
/// <param name="stored">The listings of the page's entries. A record in the first format needs none.</param>
internal sealed class EntryJudge(
    ListCheckpoint pass, string prefix, long runId, Dictionary<string, ListingRow> stored, ListingChanges changes)
{
    private readonly string[] prefixes = pass.Prefixes!;

    /// <summary>The page is of ListRecords.</summary>
    public required bool HasMetadata { get; init; }

    /// <summary>From this date on, all but a sweep fetch a record even under its old datestamp, which may stand for a whole day.</summary>
    public required DateTime? RefetchesFrom { get; init; }

    private bool IsLastFormat => prefix == prefixes[^1];

    public EntryUse Judge(OaiRecord entry, bool isOwn)
    {
        var known = changes.Over(stored, entry.Identifier);
        var listed = new ListingRow
        {
            Identifier = entry.Identifier,
            Prefix = prefix,
            Datestamp = Datestamps.Parse(entry.Datestamp),
            SeenRun = runId,
        };
        if (isOwn)
        {
            return JudgeOwn(entry, listed);
        }

        if (!prefixes.Contains(prefix))
        {
            return JudgeUnreadable(entry, listed, known);
        }

        // Some partners list every item in every format, and leave the metadata out where it has none.
        if (entry.IsDeleted || (HasMetadata && entry.LacksMetadata && !IsLastFormat))
        {
            return JudgeWithdrawn(entry, listed, known);
        }

        if (known is not null && RankOf(known.Prefix) < RankOf(prefix) && !HasLeftBetterFormat(known))
        {
            return JudgeLesser(listed, known);
        }

        return HasMetadata ? Note(listed, EntryUse.Take) : JudgeHeader(listed, known);
    }

    private EntryUse JudgeOwn(OaiRecord entry, ListingRow listed)
    {
        if (entry.IsDeleted)
        {
            changes.Remove(entry.Identifier);
        }
        else if (changes.Over(stored, entry.Identifier) is not { } known || !IsSeen(known))
        {
            changes.Put(listed with { State = ListingState.Own });
        }

        return HasMetadata ? EntryUse.Own : EntryUse.None;
    }

    private EntryUse JudgeUnreadable(OaiRecord entry, ListingRow listed, ListingRow? known)
    {
        var mayBeReadable = known is not null && (IsSeen(known) || IsInUnreadList(known));
        if (entry.IsDeleted || mayBeReadable)
        {
            return EntryUse.None;
        }

        return Note(listed with { State = ListingState.Unreadable }, EntryUse.None);
    }

    /// <summary>A deletion concerns one format, though some partners show that of a whole item in one list only.</summary>
    private EntryUse JudgeWithdrawn(OaiRecord entry, ListingRow listed, ListingRow? known)
    {
        if (known is not null && RankOf(known.Prefix) < RankOf(prefix))
        {
            var isInDoubt = entry.IsDeleted && !IsSeen(known);
            return isInDoubt ? Note(known with { State = ListingState.Doubted, SeenRun = runId }, EntryUse.None) : EntryUse.None;
        }

        if (IsLastFormat)
        {
            changes.Remove(entry.Identifier);
            return EntryUse.Take;
        }

        if (known?.Prefix == prefix || (known is null && !entry.IsDeleted))
        {
            return Note(listed with { Prefix = "", State = ListingState.Doubted }, EntryUse.None);
        }

        return EntryUse.None;
    }

    /// <summary>The item is known in a better format than this list's.</summary>
    private EntryUse JudgeLesser(ListingRow listed, ListingRow known)
    {
        if (IsSeen(known))
        {
            return EntryUse.None;
        }

        if (IsInUnreadList(known))
        {
            return Note(known with { SeenRun = runId }, EntryUse.Confirm);
        }

        if (pass.IsWhole || listed.Datestamp > known.Datestamp)
        {
            return Note(known with { State = ListingState.Wanted, SeenRun = runId }, EntryUse.None);
        }

        return EntryUse.None;
    }

    private EntryUse JudgeHeader(ListingRow listed, ListingRow? known)
    {
        var isSameVersion = known is { State: ListingState.Received or ListingState.Own or ListingState.Undelivered }
            && (known.Prefix == prefix || HasOnlyLesserFormat(known)) && known.Datestamp == listed.Datestamp;
        if (!isSameVersion)
        {
            return Note(listed with { State = ListingState.Wanted }, EntryUse.None);
        }

        // What was undelivered is asked for again in any case, and on its own, so that it spoils no list.
        var isRefetched = pass.Kind != PassKind.Sweep && !(listed.Datestamp < RefetchesFrom);
        if (isRefetched && !IsSeen(known!) && known!.State != ListingState.Undelivered)
        {
            return Note(listed with { State = ListingState.Wanted }, EntryUse.None);
        }

        return Note(known! with { SeenRun = runId }, EntryUse.Confirm);
    }

    /// <summary>Some partners list every identifier under every prefix, so a sweep does not ask for that format again.</summary>
    private bool HasOnlyLesserFormat(ListingRow known) =>
        pass.Kind == PassKind.Sweep && known.State == ListingState.Received && !pass.UntriedPrefixes.Contains(prefix)
        && prefixes.Contains(known.Prefix) && RankOf(known.Prefix) > RankOf(prefix);

    private bool HasLeftBetterFormat(ListingRow known) => !IsSeen(known) && pass is { IsWhole: true, HasGaps: false };

    private bool IsSeen(ListingRow known) => known.SeenRun >= pass.FirstRun;

    private bool IsInUnreadList(ListingRow known) =>
        Array.Exists(pass.Unread, list => list.Prefix == known.Prefix && list.Spans(known.Datestamp));

    /// <summary>0 is the best. A format that is not harvested is worse than any.</summary>
    private int RankOf(string format) => Array.IndexOf(prefixes, format) is >= 0 and var rank ? rank : int.MaxValue;

    private EntryUse Note(ListingRow listing, EntryUse use)
    {
        changes.Put(listing);
        return use;
    }
}
