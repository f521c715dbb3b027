using System.Runtime.CompilerServices;

namespace Filmgate.Harvester;

/// <summary>How far a list has been read.</summary>
/// <param name="Token">Null at its start and at its end.</param>
/// <param name="Count">The entries so far.</param>
internal sealed record ListPosition(string? Token = null, long Count = 0);

/// <summary>Follows one list from a position to its end, and keeps what that showed about it.</summary>
internal sealed class ListWalker(OaiRepository partner, ListQuery list, Patience patience, RunNotes notes)
{
    private readonly ListRequests requests = new(partner, list, patience, notes);
    private readonly int maxRestarts = patience == Patience.Usual ? 3 : 0;
    private LoopGuard guard = new();
    private int restarts;

    public ListQuery List => list;

    /// <summary>After the page that was given last.</summary>
    public ListPosition Position { get; private set; } = new();

    /// <summary>How many entries the partner announced.</summary>
    public long? Size { get; private set; }

    /// <summary>A token was answered with noRecordsMatch before any announced size was reached.</summary>
    public bool EndedInError { get; private set; }

    public bool IsShort => Position.Count < Size || EndedInError;

    public bool IsBrokenOff => EndedInError && Size is not null;

    public bool HasFailed => Failure is not null || IsBrokenOff;

    /// <summary>A datestamp from the middle of the last page, near which a list that failed is best cut in two.</summary>
    public DateTime? MiddleDatestamp { get; private set; }

    /// <summary>Why it did not reach its end, where another way may.</summary>
    public PartnerException? Failure { get; set; }

    public async IAsyncEnumerable<OaiResponse> PagesAsync(ListPosition start, [EnumeratorCancellation] CancellationToken cancellation)
    {
        Position = start;
        do
        {
            var page = await NextPageAsync(cancellation);
            Advance(page);
            if (page.Token is { } token && guard.Check(page.Records.ConvertAll(record => record.Identifier), token) is { } loop)
            {
                Position = new ListPosition();
                yield return page;
                throw new PartnerException($"The list of {partner.Url} is in a loop: {loop}. The records received so far are kept.");
            }

            yield return page;
        }
        while (Position.Token is not null);
    }

    /// <summary>Null where it fails.</summary>
    public async Task<OaiResponse?> TryFirstPageAsync(CancellationToken cancellation)
    {
        try
        {
            return await NextPageAsync(cancellation);
        }
        catch (PartnerException failure) when (failure.AllowsDetour)
        {
            return null;
        }
    }

    private async Task<OaiResponse> NextPageAsync(CancellationToken cancellation)
    {
        if (partner.StaticRepository is { } file)
        {
            var page = new OaiResponse { Verb = "ListRecords", IsStatic = true, Repairs = file.Repairs, ResponseDate = file.ResponseDate };
            page.Records.AddRange(file.Records.Where(record => record.Prefix == list.Prefix));
            return page;
        }

        if (Position.Token is { } token && await ByTokenAsync(token, cancellation) is { } next)
        {
            return next;
        }

        var first = await requests.FirstAsync(cancellation);
        if (first.Error is { Code: not "noRecordsMatch" } error)
        {
            throw new PartnerException(RefusalOfList(error)) { Refusal = error };
        }

        Size = null;
        return first;
    }

    /// <summary>Null where the list must be started again.</summary>
    private async Task<OaiResponse?> ByTokenAsync(string token, CancellationToken cancellation)
    {
        var page = await requests.NextAsync(token, cancellation);

        // Some answer an expired token with noRecordsMatch, and others end every list so. Starting again, once, tells which.
        var mayBeEnd = restarts > 0 || maxRestarts == 0 || Position.Count >= Size;
        if (page.Error is not { } error || (error.Code == "noRecordsMatch" && mayBeEnd))
        {
            return page;
        }

        Position = new ListPosition();
        guard = new LoopGuard();
        if (++restarts > maxRestarts)
        {
            var tries = maxRestarts > 0 ? $" after {maxRestarts} fresh starts" : "";
            throw new PartnerException($"{partner.Url} refuses its own resumption tokens{tries}: {error}.") { Refusal = error };
        }

        notes.Warn($"The partner refused its own resumption token with {error}, so the list was started again.");
        return null;
    }

    private void Advance(OaiResponse page)
    {
        if (page is { Error: null, Verb: not ("ListRecords" or "ListIdentifiers") })
        {
            throw new PartnerException($"{partner.Url} answered {list.Verb} with {page.Verb}. Check the address.");
        }

        Size = page.CompleteListSize ?? Size;
        EndedInError = Position.Token is not null && page.Error is not null && !(Position.Count >= Size);
        Position = new ListPosition(page.Token, Position.Count + page.Records.Count);
        if (page.Records.Count > 0)
        {
            MiddleDatestamp = Datestamps.Parse(page.Records[page.Records.Count / 2].Datestamp) ?? MiddleDatestamp;
        }
    }

    private string RefusalOfList(OaiError error) => error.Code switch
    {
        "cannotDisseminateFormat" => $"{partner.Url} does not offer the format '{list.Prefix}': {error}.",
        "noSetHierarchy" => $"{partner.Url} has no sets, so the set '{list.Set}' cannot be harvested: {error}.",
        _ => $"{partner.Url} answered {list.Verb} with the error {error}.",
    };
}
