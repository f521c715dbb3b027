using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <param name="Margin">A year, a relation, or what sort of thing it is.</param>
internal sealed record AnswerLine(string Margin, FactValue What)
{
    public List<Fact> Facts { get; init; } = [];
}

/// <summary>The answer to one of the questions that OData's functions answer too, over all sources and a page at a time.</summary>
internal abstract class AnswerPage : SitePage
{
    private const int PageSize = 50;

    public string Heading { get; protected set; } = "";

    /// <summary>The work that the question is about, if it is about one.</summary>
    public FactValue? Subject { get; protected set; }

    public List<AnswerLine> Lines { get; protected set; } = [];

    public Pager Pager { get; private set; } = new(1, PageSize, 0);

    protected static string When(int? year) => year is null ? Say.Text("Undated") : $"{year}";

    protected static FactValue WorkLink(long id, string title) => new(EntityNames.ShownHeading(title)) { Href = $"~/works/{id}" };

    /// <summary>Reads the page that was asked for, and sets <see cref="Pager"/>.</summary>
    protected async Task<List<T>> ReadPageAsync<T>(Func<Slice, Task<List<T>?>> read)
    {
        var pager = Pager.Unbounded(Request, PageSize);
        var found = await read(pager.WithOneMore) ?? [];
        Pager = pager.Reaching(found.Count);
        return [.. found.Take(PageSize)];
    }

    /// <summary>The works' titles in the visitor's language, by id. The rows of an answer have only the preferred title.</summary>
    protected async Task<Dictionary<long, string>> ShownNamesAsync(PublicEntities entities, IEnumerable<long> workIds)
    {
        var works = await entities.RootsAsync([.. workIds.Distinct()], Cancellation);
        return works.DistinctBy(work => work.WorkId).ToDictionary(work => work.WorkId, work => work.Entity.ShownName());
    }

    /// <returns>Whether there is such a public work.</returns>
    protected async Task<bool> LoadSubjectAsync(PublicEntities entities, long workId)
    {
        if (await entities.FindAsync(workId, Cancellation) is not { Entity.Kind: EntityKind.Work } work)
        {
            return false;
        }

        Subject = Describer.Link(work);
        return true;
    }
}
