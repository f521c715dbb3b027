using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>
/// A person or organisation, as all the agents of its group know them. Namesakes are offered apart: a name does not prove who is meant.
/// </summary>
internal sealed class AgentPage(
    CatalogueStore store, Filmographies filmographies, ConnectionReader relations, WorkSearch search, LinkedDataAnswers linkedData)
    : AgentOrCollectionPage(relations)
{
    public string NameQuery => Addresses.Phrase("person", List.Subject.Name);

    public List<SearchHit> Elsewhere { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        await using var db = store.Public();
        var members = await db.AgentGroupAsync(id, Cancellation);
        if (members.Count == 0)
        {
            return NotFound();
        }

        // Not permanent, since a join can be taken back.
        if (members[0] != id)
        {
            return LocalRedirect($"~/agents/{members[0]}{Request.QueryString}");
        }

        var list = await filmographies.ReadAsync(members, Request);
        if (linkedData.Negotiate(HttpContext) is { } syntax)
        {
            return await linkedData.AnswerAsync(Request, syntax, list);
        }

        await ShowAsync(list, members.Select(member => new Entity(EntityKind.Agent) { Id = member }));
        if (List.Pager.Page == 1 && List.Subject.Entity.First(Field.Name) is not null)
        {
            Elsewhere = await NamesakesAsync(members);
        }

        return Page();
    }

    public override string? Describe(List<PlacedEntity> mentions)
    {
        var credits = mentions.ConvertAll(mention => mention.Parent!);

        // A source that gives no role adds nothing to one that does.
        var withRoles = credits.FindAll(credit => credit.Entity.First(Field.Role) is not null);
        var told = withRoles.Count > 0 ? withRoles : credits;
        return Phrases.Join("; ", WithoutRepeats([.. told.Select(LineOf).Distinct()]));
    }

    private static string LineOf(PlacedEntity credit)
    {
        var roles = Describer.RolesOf(credit.Entity).Select(role => role.Name);
        var line = Phrases.Join(", ", [.. roles, Describer.Remark(credit.Entity)])!;
        return credit.NearestShown.Parent is null ? line : $"{line} ({credit.NearestShown.Name})";
    }

    /// <summary>"Director" is left out beside "Director, Screenwriter".</summary>
    private static IEnumerable<string> WithoutRepeats(List<string> lines) =>
        lines.Where(line => !lines.Exists(fuller => fuller != line && fuller.Split(", ").Contains(line)));

    private async Task<List<SearchHit>> NamesakesAsync(List<long> members)
    {
        try
        {
            var request = new SearchRequest(NameQuery) { Size = 100, FacetSize = 0, Order = SearchOrder.Year };
            var found = await search.SearchForVisitorAsync(request, Cancellation);
            var own = await filmographies.AmongAsync([.. found.Hits.Select(hit => hit.Id)], members, Cancellation);
            return found.IsCorrected ? [] : [.. found.Hits.ExceptBy(own, hit => hit.Id).Take(10)];
        }
        catch (IndexNotReadyException)
        {
            // The group's own credits do not wait for the index.
            return [];
        }
    }
}
