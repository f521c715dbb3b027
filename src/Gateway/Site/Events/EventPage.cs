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

        (Event, Address, SchemaOrg) = (placed, placed.Href, new SchemaOrg(this).Event(placed));
        Summary = placed.Entity.First(Field.Description)?.Text ?? $"{placed.Entity.KindLabel()}: {placed.Owner.Name}";
        Connections = await relations.ReadAsync(placed, [], Describer, Request);
        Ties = placed.Entity.Type?.ToUpperInvariant() is "PERFORMANCE" or "RECORDING" ? await TiesAsync() : [];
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
        var ties = (await new PerformanceGraph(db).TiedToAsync(Event.Entity.Id, Cancellation) ?? [])
            .FindAll(tie => !shown.Contains(tie.Entity.Id));
        var found = await entities.FindAsync([.. ties.SelectMany(tie => new[] { tie.Entity.Id, tie.ViaId }).Distinct()], Cancellation);
        string Remark(Tie tie, PlacedEntity placed) => placed.Entity.Kind is EntityKind.Agent && found.TryGetValue(tie.ViaId, out var via)
            ? $"{Phrases.Label(tie.Relation)}, {via.Owner.Name}"
            : placed.Entity.KindLabel();
        return Fact.Group(ties.Select(tie => (Tie: tie, PlacedEntity: found.GetValueOrDefault(tie.Entity.Id)))
            .Where(line => line.PlacedEntity is not null && !line.PlacedEntity.Entity.IsEmptyLevel()).OrderBy(line => GroupOf(line.PlacedEntity!.Entity).Rank)
            .Select(line => (GroupOf(line.PlacedEntity!.Entity).Label, Describer.Link(line.PlacedEntity) with { Remark = Remark(line.Tie, line.PlacedEntity) })));
    }
}
