namespace Filmgate.Harvester;

/// <param name="Total">How many entries the partner says the list has, if it says.</param>
internal sealed record PreviewPage(string Prefix, List<OaiRecord> Records, long? Total);

/// <summary>Finds a few of a partner's records for a preview, in the richest format that has any.</summary>
internal sealed class FirstRecords(OaiRepository partner, CancellationToken cancellation)
{
    private const int FetchedOneByOne = 5;

    /// <summary>Null where it has none.</summary>
    /// <exception cref="PartnerException">None was found, and a list failed.</exception>
    public async Task<PreviewPage?> FindAsync(string[] prefixes, string[] sets)
    {
        PartnerException? firstFailure = null;
        foreach (var list in prefixes.SelectMany(prefix => sets.DefaultIfEmpty().Select(set => new ListQuery(prefix, set))))
        {
            try
            {
                if (await FirstPageAsync(list) is { } sample)
                {
                    return sample;
                }
            }
            catch (PartnerException failure) when (failure.AllowsDetour)
            {
                firstFailure ??= failure;
                if (await OneByOneAsync(list) is { } sample)
                {
                    return sample;
                }
            }
        }

        return firstFailure is null ? null : throw firstFailure;
    }

    private async Task<PreviewPage?> FirstPageAsync(ListQuery list)
    {
        var walker = new ListWalker(partner, list, Patience.Usual, new RunNotes());
        var page = await walker.PagesAsync(new ListPosition(), cancellation)
            .FirstOrDefaultAsync(one => one.Records.Count > 0, cancellation);
        return page is null ? null : new PreviewPage(list.Prefix, page.Records, walker.Size);
    }

    private async Task<PreviewPage?> OneByOneAsync(ListQuery list)
    {
        var headers = await new ListWalker(partner, list.ByOtherVerb(), Patience.Once, new RunNotes()).TryFirstPageAsync(cancellation);
        List<OaiRecord> records = [];
        foreach (var header in headers?.Records.Where(entry => !entry.IsDeleted).Take(FetchedOneByOne) ?? [])
        {
            if (await ItemLookup.OfAsync(partner, header.Identifier, [list.Prefix], Patience.Once, cancellation) is { Record: { } record })
            {
                records.Add(record);
            }
        }

        return records.Count == 0 ? null : new PreviewPage(list.Prefix, records, headers!.CompleteListSize);
    }
}
