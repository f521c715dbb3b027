using System.Globalization;

namespace Filmgate.Catalogue;

/// <summary>Lays a document out as rows of the entity and statement tables, each flagged as <see cref="Privacy"/> decides.</summary>
internal sealed class RowLayout
{
    private readonly List<object> rows = [];
    private readonly RecordRow record;
    private readonly Dictionary<long, Entity>? publicCopies;
    private readonly Dictionary<(long, long), MembershipRow> memberships = [];
    private readonly HashSet<(long, Statement, bool)> saidOfShared = [];
    private int position;

    // Numbered apart, so that no gap in the public positions tells of them.
    private int privatePosition = 1_000_000;

    private RowLayout(RecordRow record, RecordDocument document, RecordDocument? view)
    {
        this.record = record;
        if (view != document)
        {
            publicCopies = view?.Root.AndDescendants().DistinctBy(entity => entity.Id).ToDictionary(entity => entity.Id);
        }
    }

    public static List<object> Of(RecordRow record, RecordDocument document, RecordDocument? view)
    {
        var layout = new RowLayout(record, document, view);
        layout.Add(document.Root, parent: document.Root, hidden: view is null);
        return layout.rows;
    }

    private static double? Seconds(Statement? duration) =>
        double.TryParse(duration?.Code, CultureInfo.InvariantCulture, out var seconds) && double.IsFinite(seconds) ? seconds : null;

    /// <summary>By value, since a view that is read from the store shares no statement with the document.</summary>
    private static bool Says(Entity entity, Statement statement) =>
        entity.All(statement.Field).Any(said => said.Text == statement.Text && Privacy.OriginOf(said) == Privacy.OriginOf(statement));

    private void Add(Entity entity, Entity parent, bool hidden)
    {
        hidden |= Privacy.Hides(entity);
        if (entity.Kind.IsShared())
        {
            AddShared(entity, parent, hidden);
        }
        else
        {
            AddOwn(entity, parent, hidden);
        }

        foreach (var child in entity.Children)
        {
            Add(child, entity, hidden);
        }
    }

    private void AddOwn(Entity entity, Entity parent, bool hidden)
    {
        var shown = publicCopies?.GetValueOrDefault(entity.Id) ?? entity;
        var row = RowOf(shown, parent);
        row.Id = entity.Id;
        row.Kind = entity.Kind.XmlName();
        row.Type = entity.Type;
        row.Key = IndexText.Of(entity.Key);
        row.HidesKey = shown.Key != entity.Key;
        row.SourceId = record.SourceId;
        row.RecordId = record.Id;
        row.IsPrivate = hidden;
        if (row is RelationRow relation)
        {
            relation.TargetKey = IndexText.Of(entity.Target, RecordRow.MaxIdentifierLength);
            relation.HidesTargetKey = shown.Target != entity.Target;
            relation.TargetSource = SourcedName.Parse(entity.Target)?.Source;
            relation.IsStatedByCarrier = SharedCarriers.IsStatedByCarrier(entity.Type);
        }

        rows.Add(row);
        foreach (var statement in entity.Statements)
        {
            var mayTell = statement.Field is Field.Identifier or Field.Title or Field.Link;
            var isLeftOut = shown != entity && mayTell && !Says(shown, statement);
            AddStatement(entity.Id, statement, hidden || isLeftOut);
        }
    }

    private void AddShared(Entity entity, Entity parent, bool hidden)
    {
        var isMention = entity != parent;
        if (isMention && entity.Kind is EntityKind.Collection)
        {
            AddMembership(parent.Id, entity.Id, hidden);
        }

        // A heading is on the shared row itself; a row for it in every record that mentions the entity would only repeat it.
        var heading = isMention ? entity.Heading() : null;
        foreach (var statement in entity.Statements)
        {
            if (!ReferenceEquals(statement, heading) && saidOfShared.Add((entity.Id, statement, hidden)))
            {
                AddStatement(entity.Id, statement, hidden);
            }
        }
    }

    private void AddMembership(long entityId, long collectionId, bool hidden)
    {
        if (!memberships.TryGetValue((entityId, collectionId), out var row))
        {
            row = new MembershipRow { EntityId = entityId, CollectionId = collectionId, IsPrivate = true };
            memberships[(entityId, collectionId)] = row;
            rows.Add(row);
        }

        row.IsPrivate &= hidden;
    }

    private void AddStatement(long entityId, Statement statement, bool hidden)
    {
        var row = StatementTables.NewRow(statement.Field);
        row.EntityId = entityId;
        row.RecordId = record.Id;
        row.IsPrivate = hidden || Privacy.Hides(statement);
        row.Position = row.IsPrivate ? privatePosition++ : position++;
        row.Field = statement.Field.XmlName();
        row.Text = statement.Text;
        row.Type = statement.TypeCode ?? statement.Type;
        row.Language = statement.Language;
        row.Scheme = statement.Scheme;
        row.Code = statement.Code;
        rows.Add(row);
    }

    private EntityRow RowOf(Entity entity, Entity parent)
    {
        return entity.Kind switch
        {
            EntityKind.Work => new WorkRow { Title = entity.DisplayTitle(), Year = entity.Years()?.From, YearTo = entity.Years()?.To },
            EntityKind.Variant => new VariantRow
            {
                WorkId = record.Id,
                PartId = parent.Kind is EntityKind.Part ? parent.Id : null,
                Title = Title(),
                Year = entity.Years()?.From,
            },
            EntityKind.Manifestation => new ManifestationRow
            {
                WorkId = record.Id,
                VariantId = parent.Id,
                Title = Title(),
                Year = entity.Years()?.From,
                Carrier = Shown(Field.Carrier),
                Gauge = Shown(Field.Gauge),
                DurationSeconds = Seconds(entity.First(Field.Duration)),
                Sound = Shown(Field.Sound),
                Colour = Shown(Field.Colour),
                AspectRatio = Shown(Field.AspectRatio),
            },
            EntityKind.Item => new ItemRow
            {
                WorkId = record.Id,
                ManifestationId = parent.Id,
                Title = Title(),
                Identifier = Shown(Field.Identifier),
                Holder = Shown(Field.Holder),
                Generation = Shown(Field.Generation),
            },
            EntityKind.Credit => new CreditRow { EntityId = parent.Id, AgentId = entity.Children[0].Id, Role = Shown(Field.Role) },
            EntityKind.Event => new EventRow
            {
                EntityId = parent.Id,
                Title = Title(),
                Date = entity.First(Field.Date)?.Text,
                Year = entity.Years()?.From,
                Place = Shown(Field.Place),
                Occasion = EventTraits.OccasionOf(entity),
            },
            EntityKind.Relation => new RelationRow { EntityId = parent.Id },
            _ => new ComponentRow { EntityId = parent.Id, Title = Title() },
        };

        string? Title() => entity.PreferredTitle()?.Text;
        string? Shown(Field field) => entity.First(field)?.Display;
    }
}
