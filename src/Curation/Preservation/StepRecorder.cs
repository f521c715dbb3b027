using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <param name="Skipped">The steps that should come before this one and are recorded neither on the item nor on its sources.</param>
internal sealed record RecordedStep(long EventId, long WorkId, IReadOnlyList<string> Skipped);

/// <summary>Stores a step of a preservation workflow in the record of the item that it was done to.</summary>
internal sealed class StepRecorder(CatalogueStore store, StaffRecords records, CatalogueWriter writer, CrosswalkSet crosswalks)
{
    /// <summary>The id of the item or unit with this inventory code or key; failing that, with this id.</summary>
    /// <exception cref="FilmgateException">There is none, or more than one.</exception>
    public async Task<long> FindAsync(string code, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var copies = db.Set<EntityRow>().Where(row => row.Kind == "item" || row.Kind == "unit");
        var named = await copies.Where(row => row.Key == code || row.Identifiers.Any(identifier => identifier.Text == code))
            .OrderBy(row => row.Id).Select(row => new { row.Id, IsKey = row.Key == code }).Take(100).ToListAsync(cancellation);
        if (named.Exists(row => row.IsKey))
        {
            named.RemoveAll(row => !row.IsKey);
        }

        var ids = named.ConvertAll(row => row.Id);
        return ids switch
        {
            [var only] => only,
            [] when long.TryParse(code, out var id) && await copies.AnyAsync(row => row.Id == id, cancellation) => id,
            [] => throw new FilmgateException($"No item or unit has the code \"{code}\"."),
            _ => throw new FilmgateException($"Several items have the code \"{code}\". Name one by its id: {string.Join(", ", ids)}."),
        };
    }

    /// <exception cref="FilmgateException">The step is incomplete, or there is no such item.</exception>
    public async Task<RecordedStep> RecordAsync(long entityId, StepEntry entry, string? actor, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var recordId = await db.Set<EntityRow>().Where(row => row.Id == entityId)
            .Select(row => row.RecordId).SingleOrDefaultAsync(cancellation);
        var record = await records.FindAsync(recordId ?? 0, cancellation) ?? throw new FilmgateException($"There is no item {entityId}.");
        var ancestors = await new Genealogy(db).OfAsync(entityId, cancellation) ?? [];
        var document = CatalogueXml.ReadStored(record.Content.Document);
        var happening = entry.AddTo(document, entityId);

        // An agent that the source has under a key must not be made a second time under its name.
        var agent = happening.AndDescendants().First(entity => entity.Kind is EntityKind.Agent);
        var name = agent.DisplayTitle();
        agent.Key = await db.Set<AgentRow>().Where(row => row.SourceId == record.SourceId && row.Name == name)
            .OrderBy(row => row.Id).Select(row => row.Key).FirstOrDefaultAsync(cancellation);
        crosswalks.Values.Enrich(document);
        var edit = RecordUpsert.Edited(record.Identifier, document) with { ExpectedVersion = record.Version };
        await writer.WriteAsync(new RecordBatch(record.Source, [edit]) { Actor = actor }, cancellation);
        var skipped = entry.Workflow.Skipped(entry.Step, ancestors.SelectMany(copy => copy.Steps));
        return new RecordedStep(happening.Id, record.Id, [.. skipped.Select(step => step.Name)]);
    }
}
