using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>Something that happened to a work. A performance or a recording also leads to everyone and everything tied to it.</summary>
internal sealed class EventPage(CatalogueStore store, PublicEntities entities, ConnectionReader relations) : SitePage
{
    public PlacedEntity Event { get; private set; } = null!;

    public Describer Describer { get; } = new();

    public Connections Connections { get; private set; } = null!;

    /// <summary>What is tied to it through its plan, its work and their relations.</summary>
    public List<Fact> Ties { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        if (await entities.FindAsync(id, Cancellation) is not { Entity.Kind: EntityKind.Event } placed)
        {
            return NotFound();
        }

        Event = placed;
        Address = placed.Href;
        StructuredData = new SchemaOrg(this).Event(placed);
        Summary = placed.Entity.First(Field.Description)?.Text ?? $"{placed.Entity.KindLabel()}: {placed.Owner.Name}";
        Connections = await relations.ReadAsync(placed, [], Describer, Request);
        if (placed.Entity.Type?.ToUpperInvariant() is "PERFORMANCE" or "RECORDING")
        {
            Ties = await TiesAsync();
        }

        return Page();
    }

    private static (int Rank, string Label) GroupOf(Entity entity) => entity.Kind switch
    {
        EntityKind.Agent => (0, "People"),
        EntityKind.Work when entity.Type is "object" => (2, "Things"),
        EntityKind.Work or EntityKind.Variant or EntityKind.Part => (1, "Works and versions"),
        EntityKind.Event => (3, "Events"),
        EntityKind.Paratext => (4, "Documents"),
        _ => (5, "Formats and copies"),
    };

    private async Task<List<Fact>> TiesAsync()
    {
        await using var db = store.Public();
        var shown = Event.Entity.AndDescendants().Select(entity => entity.Id).ToHashSet();
        var all = await new PerformanceGraph(db).TiedToAsync(Event.Entity.Id, Cancellation) ?? [];
        var ties = all.FindAll(tie => !shown.Contains(tie.Entity.Id));
        var ids = ties.Select(tie => tie.Entity.Id).Union(ties.Select(tie => tie.ViaId));
        var found = await entities.FindAsync([.. ids], Cancellation);
        return Fact.Group(
            from tie in ties
            let placed = found.GetValueOrDefault(tie.Entity.Id)
            where placed is not null && !placed.Entity.IsEmptyLevel()
            let heading = GroupOf(placed.Entity)
            let remark = Remark(tie, placed.Entity, found.GetValueOrDefault(tie.ViaId))
            orderby heading.Rank
            select (heading.Label, Describer.Link(placed) with { Remark = remark }));
    }

    private static string Remark(Tie tie, Entity tied, PlacedEntity? via)
    {
        if (tied.Kind is EntityKind.Agent && via is not null)
        {
            return $"{Phrases.Label(tie.Relation)}, {via.Owner.Name}";
        }

        return tied.KindLabel();
    }
}
