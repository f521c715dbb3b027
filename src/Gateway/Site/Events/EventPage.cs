using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>
/// Something that happened to a work, with all that every source says of it. The id of any description of it shows the same page. A
/// performance or a recording also leads to everyone and everything tied to it.
/// </summary>
internal sealed class EventPage(CatalogueStore store, PublicEntities entities, ConnectionReader relations, LinkedDataAnswers linkedData)
    : SitePage
{
    private const int TiesToAPage = 100;

    public MergedWork Merged { get; private set; } = null!;

    public PlacedEntity Event { get; private set; } = null!;

    /// <summary>Each description of it, in its own record.</summary>
    public List<PlacedEntity> Descriptions { get; private set; } = [];

    public Citations Citations => field ??= new(Merged, Sources);

    public Describer Describer =>
        field ??= new(Citations) { SaidElsewhere = new HashSet<object>(Essentials, ReferenceEqualityComparer.Instance) };

    /// <summary>When and where, for the heading.</summary>
    public IEnumerable<Statement> Essentials => Event.Entity.All(Field.Date).Take(1).Concat(Event.Entity.All(Field.Place).Take(1));

    public Connections Connections { get; private set; } = null!;

    /// <summary>What is tied to it through its plan, its work and their relations.</summary>
    public List<Fact> Ties { get; private set; } = [];

    public Pager TiesPager { get; private set; } = new(1, TiesToAPage, 0);

    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        await using var db = store.Public();
        if (!await LoadAsync(db, id))
        {
            return NotFound();
        }

        if (linkedData.Negotiate(HttpContext) is { } syntax)
        {
            return linkedData.Answer(Request, syntax, Event, Descriptions.Select(one => one.Entity.Id), Descriptions.Skip(1));
        }

        Address = Event.Href;
        StructuredData = new SchemaOrg(this).Event(Event);
        Summary = Describer.Prose(Event.Entity).FirstOrDefault()?.Text ?? Phrases.Labelled(Event.Entity.KindLabel(), Event.Owner.Name);
        Connections = await relations.ReadAsync(Event, Merged, Describer, Request);
        if (Event.Entity.Type?.ToUpperInvariant() is "PERFORMANCE" or "RECORDING")
        {
            await LoadTiesAsync(db);
        }

        return Page();
    }

    private static (int Rank, string Label) GroupOf(Entity entity) => entity.Kind switch
    {
        EntityKind.Agent => (0, Say.Text("People")),
        EntityKind.Work when entity.Type is "object" => (2, Say.Text("Things")),
        EntityKind.Work or EntityKind.Variant or EntityKind.Part => (1, Say.Text("Works and versions")),
        EntityKind.Event => (3, Say.Text("Events")),
        EntityKind.Paratext => (4, Say.Text("Documents")),
        _ => (5, Say.Text("Formats and copies")),
    };

    private static string Remark(Tie tie, Entity tied, PlacedEntity? via)
    {
        if (tied.Kind is EntityKind.Agent && via is not null)
        {
            return $"{Say.Term(Phrases.Label(tie.Relation))}, {via.Owner.Name}";
        }

        return tied.KindLabel();
    }

    /// <returns>Whether there is such a public event.</returns>
    private async Task<bool> LoadAsync(CatalogueContext db, long id)
    {
        if (await new MergedEntities(db).FindAsync(id, Cancellation) is not { Document.Root.Kind: EntityKind.Event } merged)
        {
            return false;
        }

        var ids = merged.Members.Select(member => member.WorkId).ToList();
        var found = await entities.FindAsync(ids, Cancellation);
        Descriptions = [.. ids.Where(found.ContainsKey).Select(member => found[member])];
        if (Descriptions is not [var oldest, ..])
        {
            return false;
        }

        Merged = merged;
        Event = new PlacedEntity(merged.Document.Root, oldest.Parent, oldest.WorkId);
        return true;
    }

    private async Task LoadTiesAsync(CatalogueContext db)
    {
        var pager = Pager.Unbounded(Request, TiesToAPage, "tied") with { Anchor = "ties" };
        var all = await new PerformanceGraph(db).TiedToAsync(Event.Entity.Id, pager.WithOneMore, Cancellation) ?? [];
        TiesPager = pager.Reaching(all.Count);

        // What the event itself holds is on the page already.
        var held = Merged.Members.SelectMany(member => member.Document.Root.AndDescendants()).Select(entity => entity.Id).ToList();
        var shown = held.Concat((await db.AgentHeadsAsync(held, Cancellation)).Values).ToHashSet();
        var ties = all.Take(TiesToAPage).Where(tie => !shown.Contains(tie.Entity.Id)).ToList();
        var ids = ties.Select(tie => tie.Entity.Id).Union(ties.Select(tie => tie.ViaId));
        var found = await entities.FindAsync([.. ids], Cancellation);
        Ties = Fact.Group(
            from tie in ties
            let placed = found.GetValueOrDefault(tie.Entity.Id)
            where placed is not null && !placed.Entity.IsEmptyLevel()
            let heading = GroupOf(placed.Entity)
            let remark = Remark(tie, placed.Entity, found.GetValueOrDefault(tie.ViaId))
            orderby heading.Rank
            select (heading.Label, Describer.Link(placed) with { Remark = remark }));
    }
}
