using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal sealed class AuthorsAsSubjectsPage(CatalogueStore store, PublicEntities entities, CatalogueQuestions questions) : AnswerPage
{
    public async Task OnGetAsync()
    {
        Heading = Say.Text("Works about their own makers");
        var found = await ReadPageAsync(PairsAsync);
        var names = await ShownNamesAsync(entities, found.Select(pair => pair.WorkId));
        Lines = found.ConvertAll(pair => Line(pair, names.GetValueOrDefault(pair.WorkId, pair.WorkTitle)));
    }

    private static AnswerLine Line(AuthorAsSubject pair, string title)
    {
        var author = new FactValue(pair.Name) { Href = $"~/agents/{pair.AgentId}" };
        return new AnswerLine(When(pair.Year), WorkLink(pair.WorkId, title)) { Facts = [new Fact(Say.Text("By and about"), [author])] };
    }

    private async Task<List<AuthorAsSubject>?> PairsAsync(Slice slice)
    {
        await using var db = store.Public();
        using var running = await store.BeginQueryAsync(db, Cancellation);
        return await questions.AuthorsAsSubjectsAsync(db, slice, Cancellation);
    }
}
