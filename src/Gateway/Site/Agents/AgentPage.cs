using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>
/// A person or organisation as one source knows them. Other sources' namesakes are offered apart: a name does not prove who is meant.
/// </summary>
internal sealed class AgentPage(WorkLists lists, ConnectionReader relations, WorkSearch search, LinkedDataAnswers linkedData)
    : AgentOrCollectionPage(lists, relations)
{
    public string NameQuery => Addresses.Phrase("person", List.Subject.Name);

    public List<SearchHit> Elsewhere { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        if (!await LoadAsync(EntityKind.Agent, id))
        {
            return NotFound();
        }

        if (linkedData.Negotiate(HttpContext) is { } syntax)
        {
            return await linkedData.AnswerAsync(Request, syntax, List);
        }

        if (List.Pager.Page == 1 && List.Subject.Entity.First(Field.Name) is not null)
        {
            Elsewhere = await NamesakesAsync();
        }

        return Page();
    }

    public override string Describe(PlacedEntity mention)
    {
        var credit = mention.Parent!;
        var roles = Describer.RolesOf(credit.Entity).Select(role => role.Name);
        var line = Phrases.Join(", ", [.. roles, Describer.Remark(credit.Entity)])!;
        return credit.NearestShown.Parent is null ? line : $"{line} ({credit.NearestShown.Name})";
    }

    private async Task<List<SearchHit>> NamesakesAsync()
    {
        try
        {
            var request = new SearchRequest(NameQuery) { Size = 100, FacetSize = 0, Order = SearchOrder.Year };
            var found = await search.SearchAsync(request, Cancellation);
            var listed = List.Works.Select(work => work.Work.WorkId).ToHashSet();
            bool IsOwn(SearchHit hit) => listed.Contains(hit.Id) || (List.Pager.Last > 1 && hit.Sources.Contains(List.Source));
            return found.IsCorrected ? [] : [.. found.Hits.Where(hit => !IsOwn(hit)).Take(10)];
        }
        catch (IndexNotReadyException)
        {
            // The source's own credits do not wait for the index.
            return [];
        }
    }
}
