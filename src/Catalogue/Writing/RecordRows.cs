using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>Lays a document out as rows of the entity and statement tables, each flagged as <see cref="Privacy"/> decides.</summary>
internal sealed class RecordRows
{
    private readonly List<object> rows = [];
    private readonly RecordRow record;
    private readonly Dictionary<long, Entity>? publicCopies;
    private readonly Dictionary<(long, long), MembershipRow> memberships = [];
    private readonly HashSet<(long, Statement, bool)> saidOfShared = [];
    private int position;

    // Numbered apart, so that no gap in the public positions tells of them.
    private int privatePosition = 1_000_000;

    private RecordRows(RecordRow record, RecordDocument document, RecordDocument? view)
    {
        this.record = record;
        publicCopies = view == document ? null
            : view?.Root.AndDescendants().DistinctBy(entity => entity.Id).ToDictionary(entity => entity.Id);
    }

    public static List<object> Of(RecordRow record, RecordDocument document, RecordDocument? view)
    {
        var layout = new RecordRows(record, document, view);
        layout.Add(document.Root, parent: document.Root, hidden: view is null);
        return layout.rows;
    }

    /// <summary>The text, or if an index could not hold it, its start and a hash of the whole.</summary>
    public static string Indexable(string text, int maxLength = EntityRow.MaxKeyLength)
    {
        if (text.Length <= maxLength)
        {
            return text;
        }

        var cut = maxLength - 17;
        var hash = XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text));
        return string.Create(CultureInfo.InvariantCulture, $"{text[..(char.IsLowSurrogate(text[cut]) ? cut - 1 : cut)]}…{hash:x16}");
    }

    private static double? Seconds(Statement? duration) =>
        double.TryParse(duration?.Code, CultureInfo.InvariantCulture, out var seconds) && double.IsFinite(seconds) ? seconds : null;

    private void Add(Entity entity, Entity parent, bool hidden)
    {
        hidden |= Privacy.Hides(entity);
        if (!entity.Kind.IsShared())
        {
            var row = RowOf(publicCopies?.GetValueOrDefault(entity.Id) ?? entity, parent);
            (row.Id, row.Kind, row.Type, row.Key) =
                (entity.Id, entity.Kind.XmlName(), entity.Type, entity.Key is null ? null : Indexable(entity.Key));
            (row.SourceId, row.RecordId, row.IsPrivate) = (record.SourceId, record.Id, hidden);
            rows.Add(row);
        }
        else if (entity.Kind is EntityKind.Collection && entity != parent)
        {
            AddMembership(parent.Id, entity.Id, hidden);
        }

        // A heading is on the shared row itself; a row for it in every record that mentions the entity would only repeat it.
        var heading = entity.Kind.IsShared() && entity != parent ? entity.Heading() : null;
        foreach (var statement in entity.Statements)
        {
            if (!entity.Kind.IsShared() || (!ReferenceEquals(statement, heading) && saidOfShared.Add((entity.Id, statement, hidden))))
            {
                AddStatement(entity.Id, statement, hidden);
            }
        }

        foreach (var child in entity.Children)
        {
            Add(child, entity, hidden);
        }
    }

    private void AddMembership(long entityId, long collectionId, bool hidden)
    {
        if (!memberships.TryGetValue((entityId, collectionId), out var row))
        {
            row = new MembershipRow { EntityId = entityId, CollectionId = collectionId, IsPrivate = true };
            rows.Add(memberships[(entityId, collectionId)] = row);
        }

        row.IsPrivate &= hidden;
    }

    private void AddStatement(long entityId, Statement statement, bool hidden)
    {
        var row = StatementTables.NewRow(statement.Field);
        row.IsPrivate = hidden || Privacy.Hides(statement);
        (row.EntityId, row.RecordId, row.Position) = (entityId, record.Id, row.IsPrivate ? privatePosition++ : position++);
        (row.Field, row.Text, row.Type) = (statement.Field.XmlName(), statement.Text, statement.TypeCode ?? statement.Type);
        (row.Language, row.Scheme, row.Code) = (statement.Language, statement.Scheme, statement.Code);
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
            },
            EntityKind.Relation => new RelationRow
            {
                EntityId = parent.Id,
                TargetKey = entity.Target is null ? null : Indexable(entity.Target, RecordRow.MaxIdentifierLength),
            },
            _ => new ComponentRow { EntityId = parent.Id, Title = Title() },
        };

        string? Title() => entity.PreferredTitle()?.Text;
        string? Shown(Field field) => entity.First(field)?.Display;
    }
}
