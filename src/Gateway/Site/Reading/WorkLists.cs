using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>One page of the works that mention an agent or a collection.</summary>
/// <param name="Subject">The agent or collection, with what its own record and these mentions say of it.</param>
/// <param name="Works">Each with the places in it where the subject stands.</param>
internal sealed record WorkList(
    PlacedEntity Subject, List<string> Sources, List<(PlacedEntity Work, List<PlacedEntity> Mentions)> Works, Pager Pager)
{
    /// <summary>A person's life dates.</summary>
    public string? Life { get; init; }
}

/// <summary>Reads the works of a collection.</summary>
internal sealed class WorkLists(CatalogueStore store, PublicEntities entities, KeptAnswers kept)
{
    public const int PageSize = 50;

    /// <summary>Oldest first; null if there is no such public collection.</summary>
    public async Task<WorkList?> ReadAsync(long id, HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        if (await entities.FindAsync(id, cancellation) is not { Entity.Kind: EntityKind.Collection } subject)
        {
            return null;
        }

        await using var db = store.Public();
        var source = await db.Set<EntityRow>().Where(row => row.Id == id).Select(row => row.Source!.Name)
            .SingleOrDefaultAsync(cancellation);
        if (source is null)
        {
            return null;
        }

        var recordIds = db.Set<MembershipRow>().Where(row => row.CollectionId == id).Select(row => row.Entity!.RecordId);
        var works = db.Set<WorkRow>().Where(row => recordIds.Contains(row.Id));
        var inOrder = works.OrderBy(row => row.Year ?? int.MaxValue).ThenBy(row => row.Id).Select(row => row.Id);
        var all = await kept.ListAsync($"works in {id}", () => inOrder.ToListAsync(cancellation), cancellation);
        var pager = Pager.Read(request, PageSize, all.Count) with { Anchor = "works" };
        var ids = all.Skip(pager.Skip).Take(pager.Size).ToList();
        var roots = await entities.RootsAsync(ids, cancellation);
        var listed = roots.ConvertAll(work => (Work: work, Mentions: work.AndDescendants.Where(placed => placed.Entity.Id == id).ToList()));
        AddWhatMentionsSay(subject.Entity, listed.SelectMany(work => work.Mentions));
        return new WorkList(subject, [source], listed, pager);
    }

    private static void AddWhatMentionsSay(Entity subject, IEnumerable<PlacedEntity> mentions)
    {
        var said = subject.Statements.Select(statement => (statement.Field, statement.Text)).ToHashSet();
        foreach (var mention in mentions.Select(placed => placed.Entity))
        {
            subject.Statements.AddRange(mention.Statements.Where(statement => said.Add((statement.Field, statement.Text))));

            // Every mention may repeat the same events and relations, so those of the first that has any are taken.
            if (subject.Children.Count == 0)
            {
                subject.Children.AddRange(mention.Children);
            }
        }
    }
}
