using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// Applies <see cref="SharedDescriptions"/> to stored records, within the transaction of a batch, so that a film and its people meet
/// whichever of them arrives first.
/// </summary>
/// <param name="rewrites">The source and actor under which the films that gain something are written.</param>
internal sealed class SharedJoin(LedgerTurn turn, CatalogueWriter writer, RecordBatch rewrites)
{
    private const int FilmsAtOnce = 200;

    public async Task RunAsync(IEnumerable<RecordChange> stored, CrosswalkSet crosswalks, CancellationToken cancellation)
    {
        var roots = stored.OfType<RecordUpsert>().Where(upsert => crosswalks.Find(upsert.Prefix) is { DescribesAgents: true })
            .Select(upsert => upsert.Document.Root).ToLookup(root => root.Kind.IsShared());
        var films = roots[false].Where(SharedDescriptions.HasNamelessMention).Select(film => film.Id).ToHashSet();
        films.UnionWith(roots[false].Where(film => Stills.NamedBy(film).Any()).Select(film => film.Id));
        foreach (var arrived in roots[false].Select(film => film.Id).InPieces(FilmsAtOnce))
        {
            films.UnionWith(await RelationsTo(arrived).Select(relation => relation.TargetId!.Value).ToListAsync(cancellation));
        }

        foreach (var shared in roots[true].Select(root => root.Id).InPieces(FilmsAtOnce))
        {
            films.UnionWith(await FilmsOf(shared).ToListAsync(cancellation));
        }

        var deleted = await DeletedStillsAsync(stored, cancellation);
        var stills = roots[true].Where(Stills.IsOne).Concat(deleted).Select(still => still.Id);
        foreach (var some in stills.InPieces(FilmsAtOnce))
        {
            var naming = turn.Db.Set<RelationRow>().Where(row => some.Contains(row.TargetId!.Value)).Select(row => row.RecordId!.Value);
            films.UnionWith(await naming.ToListAsync(cancellation));
        }

        foreach (var some in films.Order().InPieces(FilmsAtOnce))
        {
            await JoinAsync(some, deleted, cancellation);
        }
    }

    private async Task<List<Entity>> DeletedStillsAsync(IEnumerable<RecordChange> stored, CancellationToken cancellation)
    {
        var stills = new List<Entity>();
        var sourceId = rewrites.Source.Id;
        foreach (var names in stored.OfType<RecordDeletion>().Select(deletion => deletion.Identifier).InPieces(FilmsAtOnce))
        {
            var documents = await turn.Db.Set<RecordRow>()
                .Where(row => row.SourceId == sourceId && names.Contains(row.Identifier) && !row.IsWork)
                .Select(row => row.Content.Document)
                .ToListAsync(cancellation);
            stills.AddRange(documents.Select(xml => CatalogueXml.ReadStored(xml).Root).Where(Stills.IsOne));
        }

        return stills;
    }

    /// <summary>What the records of agents and collections say of these films.</summary>
    private IQueryable<RelationRow> RelationsTo(List<long> films) => turn.Db.Set<RelationRow>()
        .Where(row => row.TargetId != null && films.Contains(row.TargetId.Value) && row.TargetSource == null)
        .Where(row => row.Entity is AgentRow || row.Entity is CollectionRow);

    private IQueryable<long> FilmsOf(List<long> shared) => turn.Db.Set<RelationRow>()
        .Where(row => shared.Contains(row.EntityId) && row.TargetId != null && row.TargetSource == null).Select(row => row.TargetId!.Value)
        .Concat(turn.Db.Set<CreditRow>().Where(row => shared.Contains(row.AgentId)).Select(row => row.RecordId!.Value))
        .Concat(turn.Db.Set<MembershipRow>().Where(row => shared.Contains(row.CollectionId)).Select(row => row.EntityId));

    private async Task JoinAsync(List<long> ids, List<Entity> deletedStills, CancellationToken cancellation)
    {
        var rows = await Records(ids).Where(row => row.IsWork && !row.IsMadeHere).Include(row => row.Content).ToListAsync(cancellation);
        var films = rows.ConvertAll(row => (Row: row, Document: RuleLayer.LastWord(StoredLayers.Read(row, row.Content))));
        var describing = await RelationsTo(ids).Select(relation => relation.RecordId).ToListAsync(cancellation);
        describing.AddRange(await turn.Db.Set<RelationRow>()
            .Where(row => ids.Contains(row.EntityId) && row.Target is CollectionRow && row.Target.Type == Stills.Type)
            .Select(row => row.Target!.RecordId)
            .ToListAsync(cancellation));
        var nameless = films.SelectMany(film => film.Document.Root.AndDescendants())
            .Where(SharedDescriptions.IsNameless).Select(mention => mention.Id);
        foreach (var some in nameless.Distinct().InPieces(FilmsAtOnce))
        {
            var mentions = turn.Db.Set<EntityRow>().Where(row => some.Contains(row.Id));
            describing.AddRange(await mentions.Select(row => row.RecordId).ToListAsync(cancellation));
        }

        var descriptions = new SharedDescriptions();
        deletedStills.ForEach(still => descriptions.RemoveStill(still.Key!));
        foreach (var some in describing.OfType<long>().Distinct().Order().InPieces(FilmsAtOnce))
        {
            var documents = await Records(some).Select(row => row.Content.BeforeRules ?? row.Content.Received ?? row.Content.Document)
                .ToListAsync(cancellation);
            documents.ForEach(xml => descriptions.Add(CatalogueXml.ReadStored(xml)));
        }

        var joined = films.Where(film => descriptions.JoinTo(film.Document)).Select(film => Rewritten(film.Row, film.Document));
        await writer.WriteAsync(turn, rewrites with { Changes = [.. joined] }, cancellation);
    }

    private IQueryable<RecordRow> Records(List<long> ids) =>
        turn.Db.Set<RecordRow>().AsNoTracking().Where(row => ids.Contains(row.Id) && !row.IsDeleted).OrderBy(row => row.Id);

    private static RecordUpsert Rewritten(RecordRow row, RecordDocument document) =>
        new(row.Identifier, document, row.Prefix, row.Content.Original)
        {
            Unrepaired = row.Content.Unrepaired,
            ContentHash = row.ContentHash,
            Origin = RecordOrigin.FromJson(row.Content.Origin),
            ServesOriginal = StoredLayers.Read(row, row.Content).Original.MayBeServed,
            KeepsIds = true,
        };
}
