using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>Answers the address of an agent or an event in RDF, for a caller that prefers it to a page.</summary>
internal sealed class LinkedDataAnswers(Downloads downloads, LinkedData linkedData, Identity identity, CatalogueStore store)
{
    /// <summary>The syntax that is asked for; null for a page. Either way, caches are told that the answer depends on it.</summary>
    public Download? Negotiate(HttpContext http)
    {
        http.Response.Headers.Vary = "Accept";
        return downloads.Negotiate(http.Request);
    }

    /// <summary>An agent with one page of its credits, and the address of the next.</summary>
    public async Task<FileContentResult> AnswerAsync(HttpRequest request, Download syntax, WorkList list)
    {
        var agent = list.Subject.Entity;
        if (list.Pager.Page < list.Pager.Last)
        {
            var next = (list.Pager with { Page = list.Pager.Page + 1 }).Of($"{identity.SiteUrl(request)}/agents/{agent.Id}");
            agent.Statements.Add(new Statement(Field.Link, next) { Type = "next page" });
        }

        await using var db = store.Public();
        var memberIds = await db.AgentGroupAsync(agent.Id, request.HttpContext.RequestAborted);
        var subject = new PlacedEntity(agent, null, 0);
        return Answer(request, syntax, subject, memberIds, list.Works.SelectMany(work => work.Mentions));
    }

    /// <param name="subject">Described in full, in its place.</param>
    /// <param name="memberIds">Those of all its descriptions, whose addresses mean the same.</param>
    /// <param name="mentions">Further places in which it stands.</param>
    public FileContentResult Answer(
        HttpRequest request, Download syntax, PlacedEntity subject, IEnumerable<long> memberIds, IEnumerable<PlacedEntity> mentions)
    {
        var siteUrl = identity.SiteUrl(request);
        var entity = subject.Entity;
        var described = Bare(entity);
        var addresses = memberIds.Where(id => id != entity.Id).Select(id => $"{siteUrl}/{entity.Kind.XmlName()}s/{id}");
        described.Statements.AddRange(entity.Statements);
        described.Statements.AddRange(addresses.Select(address => new Statement(Field.Link, address) { Type = "same as" }));
        described.Children.AddRange(entity.Children);

        var excerpts = mentions.Select(mention => Excerpt(mention, Bare(entity))).Prepend(Excerpt(subject, described));
        var records = excerpts.Select(root => CatalogueXml.Write(new RecordDocument(root)));
        return new FileContentResult(linkedData.Write(syntax.ContentType, [.. records], siteUrl), syntax.ContentType);
    }

    private static Entity Bare(Entity entity) => new(entity.Kind) { Id = entity.Id, Type = entity.Type };

    /// <summary>A record cut down to the way from its root to one place, with no more of each level than names it.</summary>
    private static Entity Excerpt(PlacedEntity place, Entity inner)
    {
        if (place.Parent is not { } above)
        {
            return inner;
        }

        var level = Bare(above.Entity);
        level.Statements.AddRange(above.Entity.Statements.Where(statement => statement.Field is Field.Role or Field.Name));
        if (above.Entity.Kind is EntityKind.Work)
        {
            level.Id = above.WorkId;
            level.Statements.Add(new Statement(Field.Title, above.Entity.DisplayTitle()));
        }
        else if (above.Entity.PreferredTitle() is { } title)
        {
            level.Statements.Add(title);
        }

        level.Children.Add(inner);
        return Excerpt(above, level);
    }
}
