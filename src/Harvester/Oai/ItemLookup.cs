namespace Filmgate.Harvester;

/// <summary>What GetRecord says of an item: its record in the first format that has one, or that it is gone, or nothing.</summary>
internal sealed record ItemLookup
{
    public OaiResponse? Response { get; private init; }

    public string Prefix { get; private init; } = "";

    public OaiRecord? Record => Response?.Records[0];

    /// <summary>The partner shows a tombstone, and no record.</summary>
    public bool IsDeleted { get; private init; }

    /// <summary>The partner says that it has no such item in these formats.</summary>
    public bool IsUnknown { get; private init; }

    /// <summary>Why there is no record.</summary>
    public PartnerException? Failure { get; private init; }

    /// <exception cref="PartnerException">The partner cannot be reached, or wants to be left alone.</exception>
    public static async Task<ItemLookup> OfAsync(
        OaiRepository partner, string identifier, IEnumerable<string> prefixes, Patience patience, CancellationToken cancellation)
    {
        ItemLookup? best = null;
        foreach (var prefix in prefixes)
        {
            var answer = await InFormatAsync(partner, identifier, prefix, patience, cancellation);
            var hasNoneInFormat = answer.IsDeleted || answer.IsUnknown || answer.Record is { LacksMetadata: true };
            if (!hasNoneInFormat)
            {
                return answer;
            }

            if (best is null || best.IsUnknown || answer.IsDeleted)
            {
                best = answer;
            }
        }

        return best!;
    }

    private static async Task<ItemLookup> InFormatAsync(
        OaiRepository partner, string identifier, string prefix, Patience patience, CancellationToken cancellation)
    {
        OaiResponse response;
        try
        {
            response = await partner.AskAsync(
                [("verb", "GetRecord"), ("identifier", identifier), ("metadataPrefix", prefix)], patience, cancellation);
        }
        catch (PartnerException failure) when (failure.AllowsDetour)
        {
            return new ItemLookup { Failure = failure };
        }

        if (response.Error is { } error)
        {
            return new ItemLookup
            {
                IsUnknown = error.Code is "idDoesNotExist" or "cannotDisseminateFormat" or "noRecordsMatch",
                Failure = new PartnerException($"{partner.Url} answered GetRecord with the error {error}.") { Refusal = error },
            };
        }

        if (response.Records is not [var record] || (record.Identifier != identifier && record.Identifier.Length > 0))
        {
            return new ItemLookup { Failure = new PartnerException($"{partner.Url} answered GetRecord without the record asked for.") };
        }

        return record.IsDeleted ? new ItemLookup { IsDeleted = true } : new ItemLookup { Response = response, Prefix = prefix };
    }
}
