using System.IO.Hashing;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>
/// All that a source says of one agent or collection, gathered from its records into one entity that can be edited. What is then changed
/// or removed is so wherever it was said; what is added goes into the entity's own record.
/// </summary>
internal sealed class SharedDraft
{
    private readonly EntityRow row;
    private readonly Entity before;
    private readonly List<Entity> mentions;
    private readonly Entity? own;

    private SharedDraft(EntityRow row, List<StoredRecord> records)
    {
        this.row = row;
        mentions = [.. records.SelectMany(record => record.Document.Root.AndDescendants()).Where(entity => entity.Id == row.Id)];
        own = records.Find(record => record.Document.Root.Id == row.Id)?.Document.Root;
        before = Combine();
        Entity = Bare(before);
        Entity.Statements.AddRange(before.Statements);
        Entity.Children.AddRange(before.Children);
        Version = (long)(XxHash3.HashToUInt64(CatalogueXml.Write(new RecordDocument(Entity))) >> 1);
    }

    public Entity Entity { get; }

    /// <summary>A hash of the description, which a form sends back with its change.</summary>
    public long Version { get; }

    public SourceRow Source => row.Source!;

    /// <summary>The record that describes it, and so holds its history; null if others only mention it.</summary>
    public long? RecordId => own is null ? null : row.RecordId;

    public static async Task<SharedDraft> GatherAsync(
        CatalogueContext db, EntityRow row, Func<IReadOnlyCollection<long>, Task<List<StoredRecord>>> load, CancellationToken cancellation)
    {
        IQueryable<long>[] describing =
        [
            Stating<TitleRow>(), Stating<IdentifierRow>(), Stating<DescriptionRow>(), Stating<SubjectRow>(), Stating<GenreRow>(),
            Stating<DateRow>(), Stating<LanguageRow>(), Stating<RightsRow>(), Stating<LinkRow>(), Stating<RoleRow>(), Stating<DetailRow>(),
            Holding<CreditRow>(), Holding<EventRow>(), Holding<RelationRow>(), Holding<ComponentRow>(),
        ];
        var ids = await describing.Aggregate(Queryable.Union).ToListAsync(cancellation);
        if (row.IsPrivate)
        {
            ids.AddRange(await Mentions.RecordsOf(db, row.Id).OrderBy(id => id).Take(Mentions.RecordsAtOnce).ToListAsync(cancellation));
        }

        if (row.RecordId is { } description)
        {
            ids.Add(description);
        }

        var records = await load([.. ids.Distinct().Order()]);
        return new SharedDraft(row, records.FindAll(record => !record.IsDeleted));

        IQueryable<long> Stating<T>()
            where T : StatementRow => db.Set<T>().Where(said => said.EntityId == row.Id).Select(said => said.RecordId);

        IQueryable<long> Holding<T>()
            where T : EntityRow =>
                db.Set<T>().Where(held => EF.Property<long>(held, nameof(EventRow.EntityId)) == row.Id)
                    .Select(held => held.RecordId!.Value);
    }

    /// <summary>Carries the changes to <see cref="Entity"/> into the documents that it was gathered from.</summary>
    /// <returns>What must still reach all other mentions, if anything.</returns>
    public Renaming? Distribute(Edit edit)
    {
        var renaming = Renaming.Between(before, Entity);
        var added = Described(Entity).Where(said => !Described(before).Any(said.IsSameAs)).ToList();
        foreach (var gone in Described(before).Where(said => !Described(Entity).Any(said.IsSameAs)))
        {
            var successor = added.Find(said => said.Field == gone.Field);
            added.Remove(successor!);
            mentions.ForEach(mention => Replace(mention, gone, successor));
        }

        var removed = before.Children.Except(Entity.Children).ToList();
        mentions.ForEach(mention => mention.Children.RemoveAll(removed.Contains));
        var children = Entity.Children.Except(before.Children).ToList();
        if (added.Count > 0 || children.Count > 0 || QualifiesHeading() || before.IsPrivate != Entity.IsPrivate)
        {
            AddToOwnRecord(edit, added, children);
        }

        return renaming;
    }

    private Entity Combine()
    {
        var kind = row is AgentRow ? EntityKind.Agent : EntityKind.Collection;
        var whole = new Entity(kind) { Id = row.Id, Key = row.Key, Type = row.Type, IsPrivate = IsMadePrivate() };
        if (own?.Heading() is { } heading)
        {
            whole.Statements.Add(heading);
        }

        Mentions.Name(whole, row.GetHeading());
        foreach (var said in mentions.OrderBy(mention => mention != own).SelectMany(Described))
        {
            if (!whole.Statements.Exists(said.IsSameAs))
            {
                whole.Statements.Add(said);
            }
        }

        whole.Children.AddRange(mentions.SelectMany(mention => mention.Children));
        return whole;
    }

    /// <summary>A row is also hidden while only unpublished records mention it, but that ends when one is published.</summary>
    private bool IsMadePrivate()
    {
        if (!row.IsPrivate)
        {
            return false;
        }

        return own?.IsPrivate ?? (mentions.Count > 0 && mentions.TrueForAll(mention => mention.IsPrivate));
    }

    /// <summary>Whether more than the text of the name has changed, such as its language.</summary>
    private bool QualifiesHeading() =>
        Entity.Heading() is { } heading && before.Heading() is { } old && !heading.IsSameAs(old with { Text = heading.Text });

    /// <summary>The record is made if there is none.</summary>
    private void AddToOwnRecord(Edit edit, List<Statement> statements, List<Entity> children)
    {
        var description = own ?? Bare(Entity);
        description.Statements.Remove(description.Heading()!);
        if (Entity.Heading() is { } heading)
        {
            description.Statements.Insert(0, heading);
        }

        description.Statements.AddRange(statements);
        description.Children.AddRange(children);
        if (own is null)
        {
            edit.Add(new RecordDocument(description) { IsPublished = !row.IsPrivate && !Entity.IsPrivate }, Source);
        }
    }

    private static Entity Bare(Entity entity) =>
        new(entity.Kind) { Id = entity.Id, Key = entity.Key, Type = entity.Type, IsPrivate = entity.IsPrivate };

    /// <summary>Its statements, apart from the name by which it is listed.</summary>
    private static IEnumerable<Statement> Described(Entity entity)
    {
        var heading = entity.Heading();
        return entity.Statements.Where(said => !ReferenceEquals(said, heading));
    }

    private static void Replace(Entity mention, Statement gone, Statement? successor)
    {
        foreach (var said in Described(mention).Where(gone.IsSameAs).ToList())
        {
            var at = mention.Statements.FindLastIndex(other => ReferenceEquals(other, said));
            mention.Statements.RemoveAt(at);
            if (successor is not null)
            {
                mention.Statements.Insert(at, successor);
            }
        }
    }
}
