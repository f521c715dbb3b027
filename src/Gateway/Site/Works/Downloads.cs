using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;
using Microsoft.Net.Http.Headers;

namespace Filmgate.Gateway;

/// <summary>One way to take a work's record away.</summary>
/// <param name="Key">The last part of its address.</param>
/// <param name="IsLinkedData">Whether the work's own address answers with it when asked.</param>
internal sealed record Download(
    string Key, string Name, string ContentType, string Extension, bool IsLinkedData, Action<byte[], Stream, string> Writer)
{
    /// <summary>Whether catalogue XML can be valid in it, given the site's address.</summary>
    public Func<byte[], string, bool> Takes { get; init; } = (_, _) => true;

    public byte[] Write(MergedWork work, string siteUrl)
    {
        using var output = new MemoryStream();
        Writer(CatalogueXml.Write(work.Document), output, siteUrl);
        return output.ToArray();
    }
}

/// <summary>The merged work in every format that can be written.</summary>
internal sealed class Downloads(CrosswalkSet crosswalks, LinkedData linkedData)
{
    public IReadOnlyList<Download> All => For(members: []);

    /// <summary>As they write the work that has these members.</summary>
    public IReadOnlyList<Download> For(IReadOnlyList<WorkMember> members) =>
    [
        .. crosswalks.All.Where(format => format is { CanWrite: true, Prefix: not "frbroo" })
            .Select(format => format.ForOrigins(members.Select(member => member.Origin)))
            .Select(format => InFormat(format) with { Takes = format.Takes }),
        new("frbroo", "FRBRoo as RDF/XML", "application/rdf+xml", "rdf", true, linkedData.WriteRdfXml),
        new("turtle", "FRBRoo as Turtle", "text/turtle", "ttl", true, linkedData.WriteTurtle),
        new("json-ld", "FRBRoo as JSON-LD", "application/ld+json", "jsonld", true, linkedData.WriteJsonLd),
    ];

    /// <summary>Those in which the work can be valid.</summary>
    public List<Download> Of(MergedWork work, string siteUrl)
    {
        var xml = CatalogueXml.Write(work.Document);
        return [.. All.Where(download => download.Takes(xml, siteUrl))];
    }

    /// <summary>The linked data that a caller prefers to a page, if any.</summary>
    public Download? Negotiate(HttpRequest request)
    {
        if (!MediaTypeHeaderValue.TryParseList(request.Headers.Accept, out var accepted))
        {
            return null;
        }

        var wishes = accepted.Where(type => type.Quality is not 0)
            .OrderByDescending(type => type.Quality ?? 1)
            .ThenBy(type => type.MatchesAllSubTypes);
        return wishes.TakeWhile(type => !type.MatchesAllSubTypes && type.MediaType != "text/html")
            .Select(LinkedDataOf)
            .FirstOrDefault(download => download is not null);
    }

    private static Download InFormat(Crosswalk format) =>
        new(format.Prefix, format.Name, format.MediaType, format.FileExtension[1..], IsLinkedData: false, format.WriteFile);

    private Download? LinkedDataOf(MediaTypeHeaderValue type) => All.FirstOrDefault(download =>
        download.IsLinkedData && type.MediaType.Equals(download.ContentType, StringComparison.OrdinalIgnoreCase));
}
