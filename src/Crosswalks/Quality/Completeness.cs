using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <param name="Records">How many works have the field on some level.</param>
/// <param name="Percent">The same as a share of all works.</param>
public sealed record FieldCompleteness(string Field, long Records, double Percent);

/// <summary>A value that could not be parsed for certain, or is in no vocabulary.</summary>
public sealed record UnparsedValue(string Field, string Value, long Count, string Reason);

/// <summary>Counts which fields a source's works have, and which of their values Filmgate could not make sense of.</summary>
public sealed class Completeness(ValueParser values)
{
    private const int MostUnparsed = 10_000;

    /// <summary>Listed even where no work has them.</summary>
    private static readonly string[] Expected =
    [
        "title", "identifier", "date", "creator", "contributor", "description", "genre", "subject", "country", "language",
        "carrier", "duration", "colour", "sound", "aspectRatio", "rights", "link", "item",
    ];

    private readonly Dictionary<string, long> present = Expected.ToDictionary(name => name, _ => 0L);
    private readonly Dictionary<(Field, string), UnparsedValue> unparsed = [];

    public long Works { get; private set; }

    public IReadOnlyList<FieldCompleteness> Fields =>
        [.. present.Select(count => new FieldCompleteness(count.Key, count.Value, Percent(count.Value)))];

    /// <summary>The most frequent first.</summary>
    public IEnumerable<UnparsedValue> Unparsed =>
        unparsed.Values.OrderByDescending(value => value.Count).ThenBy(value => value.Value, StringComparer.Ordinal);

    public void Add(RecordDocument document)
    {
        if (document.Root.Kind is EntityKind.Work)
        {
            Works++;
            foreach (var name in FieldsOf(document.Root).Distinct())
            {
                present[name] = present.GetValueOrDefault(name) + 1;
            }
        }

        foreach (var said in document.Root.AndDescendants().SelectMany(entity => entity.Statements))
        {
            if (said.Doubt is not null)
            {
                CountUnparsed(said, said.Doubt);
            }
            else if (said.Code is null && values.Vocabularies.ValuesOf(said.Field) is not null)
            {
                CountUnparsed(said, "Not in the vocabulary.");
            }
        }
    }

    private void CountUnparsed(Statement said, string reason)
    {
        var count = unparsed.GetValueOrDefault((said.Field, said.Text))?.Count ?? 0;
        if (count > 0 || unparsed.Count < MostUnparsed)
        {
            unparsed[(said.Field, said.Text)] = new UnparsedValue(said.Field.XmlName(), said.Text, count + 1, reason);
        }
    }

    // Rounded down, so that 100 means all.
    private double Percent(long count) => Works == 0 ? 0 : Math.Floor(1000.0 * count / Works) / 10;

    /// <summary>
    /// The fields of the work's own levels. The title of its collection or the date of an award does not count as the work's.
    /// </summary>
    private static IEnumerable<string> FieldsOf(Entity level) =>
        level.Statements.Select(said => said.Field.XmlName()).Concat(level.Children.SelectMany(FieldsGivenBy));

    private static IEnumerable<string> FieldsGivenBy(Entity child) => child.Kind switch
    {
        EntityKind.Variant or EntityKind.Manifestation => FieldsOf(child),
        EntityKind.Item => FieldsOf(child).Append("item"),
        EntityKind.Track => FieldsOf(child).Where(name => name is "language" or "aspectRatio" or "duration"),
        EntityKind.Credit when child.Type is "creator" or "publisher" => [child.Type],
        EntityKind.Credit => ["contributor"],
        EntityKind.Event when child.Years() is not null && child.Type is "production" or "publication" or "recording" => ["event", "date"],
        _ => [child.Kind.XmlName()],
    };
}
