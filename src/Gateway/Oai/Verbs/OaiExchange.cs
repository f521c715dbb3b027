using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>One request to one repository, and the answer being written for it.</summary>
internal sealed class OaiExchange(OaiRequest request, OaiRepository repository, Identity identity, string siteUrl, XmlBuffer xml)
{
    public string IdentifierStart { get; } = $"oai:{identity.RepositoryIdentifier}:{repository.LocalPrefix}";

    /// <summary>Taken before any record is read, so that its time is a safe responseDate.</summary>
    public required LedgerMoment Moment { get; init; }

    public OaiRequest Request => request;

    public OaiRepository Repository => repository;

    public Identity Identity => identity;

    public string SiteUrl => siteUrl;

    public string BaseUrl => siteUrl + repository.Path;

    public XmlBuffer Xml => xml;

    public bool WantsRecords => request.Verb is Verb.ListRecords;

    public string TokenIssuer => $"{repository.CatalogueId} {repository.Path} {request.Verb}";

    /// <summary>If any is added, the answer is these errors and whatever was written is dropped.</summary>
    public List<OaiError> Errors => request.Errors;

    public string IdentifierOf(long id) => IdentifierStart + id.ToString(CultureInfo.InvariantCulture);

    /// <summary>The item that the request names; if there is none, the error is added.</summary>
    public async Task<OaiItem?> RequestedItemAsync(string prefix, CancellationToken cancellation)
    {
        var identifier = request.Identifier ?? "";
        OaiItem? item = null;
        if (IdIn(identifier) is { } id)
        {
            item = await repository.FindAsync(id, prefix, withMetadata: true, cancellation);
        }

        if (item is null)
        {
            Errors.Add(OaiError.NoSuchItem(identifier));
        }

        return item;
    }

    /// <summary>The page that the request's token names; if it names none, the error is added.</summary>
    public ListToken? Resume(string token)
    {
        var page = ListToken.Decode(token, TokenIssuer);
        if (page is null)
        {
            Errors.Add(OaiError.BadToken());
        }

        return page;
    }

    /// <summary>Null unless the identifier is spelt exactly as this repository spells one.</summary>
    private long? IdIn(string identifier)
    {
        if (!identifier.StartsWith(IdentifierStart, StringComparison.Ordinal))
        {
            return null;
        }

        var isNumber = long.TryParse(identifier.AsSpan(IdentifierStart.Length), CultureInfo.InvariantCulture, out var id);
        return isNumber && IdentifierOf(id) == identifier ? id : null;
    }
}
