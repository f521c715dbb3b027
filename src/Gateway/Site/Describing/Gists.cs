using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Sums up a version, a format, a part or a document in one line, by what tells it from its neighbours.</summary>
internal static class Gists
{
    private const int MostOfEach = 3;

    public static string? Of(PlacedEntity placed)
    {
        var levels = placed.AndDescendants.Select(each => each.Entity).Where(IsLevel).Prepend(placed.Entity).Distinct().ToList();
        var statements = levels.SelectMany(level => level.Statements).Where(EntityNames.IsInformative).ToList();
        var formats = levels.Select(FormatOf).OfType<string>().Where(format => format != placed.Distinguished.ShownName());
        var durations = statements.Where(said => said.Field is Field.Duration).Select(Readable.Value).Take(1);
        var languages = statements.Where(said => said is { Field: Field.Language, TypeCode: null or "spoken" or "dubbed" });
        var copies = levels.Skip(1).Count(level => level.Kind is EntityKind.Item);
        var description = placed.Entity.First(Field.Description);
        return Phrases.Join(
            " · ",
            placed.Entity.Years()?.ToString(),
            Few(formats),
            Few(durations),
            Few(languages.Select(Readable.Value)),
            copies == 0 ? null : Say.Count(copies, "{0} copy", "{0} copies"),
            description is null ? null : Phrases.Shorten(description.Text, 100));
    }

    /// <summary>The carrier or gauge that the level itself states.</summary>
    public static string? FormatOf(Entity level)
    {
        var format = new Entity(EntityKind.Manifestation);
        format.Statements.AddRange(level.All(Field.Carrier).Concat(level.All(Field.Gauge)));
        return format.Statements.Count == 0 ? null : Phrases.Shorten(format.ShownName(), 40);
    }

    private static bool IsLevel(Entity entity) => entity.Kind is EntityKind.Manifestation or EntityKind.Item;

    private static string? Few(IEnumerable<string> values) => Phrases.Join(", ", values.Distinct().Take(MostOfEach));
}
