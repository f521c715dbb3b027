using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>The places where records name an agent or a collection.</summary>
internal static class Mentions
{
    public const int RecordsAtOnce = 500;

    public static Field HeadingField(EntityKind kind) => kind is EntityKind.Agent ? Field.Name : Field.Title;

    /// <summary>The records that credit the agent or have something in the collection.</summary>
    public static IQueryable<long> RecordsOf(CatalogueContext db, long id) =>
        db.Set<CreditRow>().Where(credit => credit.AgentId == id).Select(credit => credit.RecordId!.Value)
            .Union(db.Set<MembershipRow>().Where(member => member.CollectionId == id).Select(member => member.Entity!.RecordId!.Value));

    /// <summary>
    /// Changes every record that mentions or describes an entity, a few at a time, so that memory does not follow their number.
    /// </summary>
    public static async Task RewriteAsync(Edit edit, EntityRow row, Action<RecordDocument> change)
    {
        var ids = await RecordsOf(edit.Db, row.Id).ToListAsync(edit.Cancellation);
        if (row.RecordId is { } description)
        {
            ids.Add(description);
        }

        foreach (var some in ids.Distinct().Chunk(RecordsAtOnce))
        {
            var records = await StoredRecord.LoadAsync(edit.Db, [.. some], edit.Cancellation);
            var changes = new List<(SourceRow, RecordChange)>();
            foreach (var record in records.Where(record => !record.IsDeleted))
            {
                change(record.Document);
                if (record.ToUpsert() is { } upsert)
                {
                    changes.Add((record.Source, upsert));
                }
            }

            await edit.WriteAsync(changes);
        }
    }

    /// <summary>
    /// Ties each new mention to the entity that its id or its name means. A mention that was given another name means another entity:
    /// to rename one is the job of <see cref="Renaming"/>.
    /// </summary>
    public static async Task ResolveAsync(Edit edit, SourceRow source, RecordDocument document, RecordDocument? stored)
    {
        var known = Shared(stored).Select(entity => (entity.Id, entity.Heading()?.Text)).ToHashSet();
        foreach (var entity in Shared(document).Where(entity => !known.Contains((entity.Id, entity.Heading()?.Text))))
        {
            if (entity != document.Root)
            {
                await ResolveAsync(edit, source, entity);
            }
            else if (entity.Id == 0)
            {
                await KeepApartAsync(edit, source, entity);
            }
        }
    }

    /// <summary>Gives a mention the present name of its entity.</summary>
    public static void Name(Entity mention, string heading)
    {
        if (mention.Heading() is { } old)
        {
            mention.Statements[mention.Statements.IndexOf(old)] = old with { Text = heading };
        }
        else if (heading.Length > 0)
        {
            mention.Statements.Insert(0, new Statement(HeadingField(mention.Kind), heading));
        }
    }

    /// <summary>Whether the entity was made private on purpose, so that no new or restored mention may bring it out.</summary>
    public static async Task<bool> IsKeptPrivateAsync(Edit edit, EntityRow row)
    {
        if (row is not { IsPrivate: true, RecordId: { } description })
        {
            return false;
        }

        var records = await StoredRecord.LoadAsync(edit.Db, [description], edit.Cancellation);
        return records is [{ IsDeleted: false, Document.Root.IsPrivate: true }];
    }

    private static IEnumerable<Entity> Shared(RecordDocument? document) =>
        (document?.Root.AndDescendants() ?? []).Where(entity => entity.Kind.IsShared());

    private static async Task ResolveAsync(Edit edit, SourceRow source, Entity mention)
    {
        var row = await IdentifiedAsync(edit, mention);

        // Each source has its own agents and collections, so one of another source lends only its name.
        if (row?.SourceId != source.Id)
        {
            row = mention.Key is null ? await NamedAsync(edit, source, mention) : null;
        }

        if (row is null)
        {
            mention.Id = 0;
            return;
        }

        mention.Id = row.Id;
        mention.Key = row.Key ?? mention.Key;
        mention.Type ??= row.Type;
        mention.IsPrivate |= await IsKeptPrivateAsync(edit, row);
    }

    /// <summary>
    /// The entity that the mention's id means, which fills in the name and type that it lacks. Null if it has been given another name.
    /// </summary>
    private static async Task<EntityRow?> IdentifiedAsync(Edit edit, Entity mention)
    {
        if (mention.Id == 0 || await edit.FindAsync(mention.Id) is not { } row || row.Kind != mention.Kind.XmlName())
        {
            return null;
        }

        if (mention.Heading() is null)
        {
            Name(mention, row.GetHeading());
        }

        if (row.GetHeading() != (mention.Heading()?.Text ?? ""))
        {
            mention.Key = null;
            return null;
        }

        mention.Type ??= row.Type;
        return row;
    }

    /// <summary>A new description is a new entity, even beside a namesake.</summary>
    private static async Task KeepApartAsync(Edit edit, SourceRow source, Entity root)
    {
        var key = root.Key;
        var kind = root.Kind.XmlName();
        var rivals = edit.Db.Set<EntityRow>().Where(row => row.Key == key && row.SourceId == source.Id && row.Kind == kind);
        if (key is not null && await rivals.AnyAsync(edit.Cancellation))
        {
            throw new FieldException("Key", $"Another {kind} has the key \"{key}\".");
        }

        if (key is null && await NamedAsync(edit, source, root) is not null)
        {
            root.Key = RelationKeys.NewKey(root.Kind);
        }
    }

    private static Task<EntityRow?> NamedAsync(Edit edit, SourceRow source, Entity entity)
    {
        var field = HeadingField(entity.Kind);
        var text = entity.Heading()?.Text;
        if (text is null && entity.Statements.Count == 0)
        {
            throw new FieldException($"{field}", $"The {entity.Kind.XmlName()} needs a {field.XmlName()}.");
        }

        var named = entity.Kind is EntityKind.Agent
            ? edit.Db.Set<AgentRow>().Where(row => row.Name == text)
            : (IQueryable<EntityRow>)edit.Db.Set<CollectionRow>().Where(row => row.Title == text);
        return named.Where(row => row.SourceId == source.Id).OrderBy(row => row.IsPrivate).ThenBy(row => row.Id)
            .FirstOrDefaultAsync(edit.Cancellation);
    }
}
