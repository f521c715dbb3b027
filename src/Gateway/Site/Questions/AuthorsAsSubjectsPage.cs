using Filmgate.Catalogue;

namespace Filmgate.Gateway;

internal sealed class AuthorsAsSubjectsPage(CatalogueStore store) : AnswerPage
{
    public async Task OnGetAsync()
    {
        Heading = "Works about their own makers";
        await using var db = store.Public();
        using var running = await store.BeginQueryAsync(db, Cancellation);
        var found = await ReadPageAsync<AuthorAsSubject>(
            async slice => await new WorkGraph(db).AuthorsAsSubjectsAsync(slice, Cancellation));
        Lines = found.ConvertAll(Line);
    }

    private static AnswerLine Line(AuthorAsSubject pair)
    {
        var author = new FactValue(pair.Name) { Href = $"~/agents/{pair.AgentId}" };
        return new AnswerLine(When(pair.Year), WorkLink(pair.WorkId, pair.WorkTitle)) { Facts = [new Fact("By and about", [author])] };
    }
}
