using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <param name="When">Null where no date is known.</param>
/// <param name="Context">The sort of event, and the version or copy that it concerns.</param>
internal sealed record TimelineEntry(string? When, string? IsoDate, FactValue What, string? Context, string? Details);

/// <summary>
/// The events of a record, from all its levels, in order of time, with the making and release of its versions among them.
/// </summary>
internal static class Timeline
{
    public static List<TimelineEntry> Of(PlacedEntity root, Describer describer)
    {
        var entities = root.AndDescendants.Where(placed => placed.Owner == root).ToList();
        var events = entities.Where(placed => placed.Entity.Kind is EntityKind.Event)
            .Select(placed => (Date: placed.Entity.First(Field.Date), TimelineEntry: OfEvent(placed, describer))).ToList();
        var dates = entities.Where(placed => placed.Entity.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Manifestation)
            .SelectMany(placed => placed.Entity.All(Field.Date)
                .Where(date => date is { TypeCode: "created" or "issued", Code: not null } && !IsTold(placed, date))
                .Select(date => (Date: (Statement?)date, TimelineEntry: OfDate(date, placed, describer))))
            .DistinctBy(dated => (dated.TimelineEntry.When, dated.TimelineEntry.What.Text, dated.TimelineEntry.Context)).ToList();

        // One or two dates are no history, and the details have them already.
        return events.Count == 0 && dates.DistinctBy(dated => dated.TimelineEntry.When).Count() < 3 ? [] :
        [
            .. dates.Concat(events).OrderBy(dated => YearSpan.FromEdtf(dated.Date?.Code)?.From ?? int.MaxValue)
                .ThenBy(dated => dated.Date?.Doubt is not null).ThenBy(dated => dated.TimelineEntry.IsoDate, StringComparer.Ordinal)
                .Select(dated => dated.TimelineEntry),
        ];
    }

    private static TimelineEntry OfDate(Statement date, PlacedEntity level, Describer describer) =>
        At(date, new FactValue(FactLabels.Of(date)) { Cites = describer.Value(date).Cites }, level.Breadcrumb, null);

    private static TimelineEntry OfEvent(PlacedEntity placed, Describer describer)
    {
        var entity = placed.Entity;
        static bool IsShown(Statement said) => said.Field is Field.Place or Field.Country or Field.Detail && said.Type != "workflow";
        var lines = describer.Facts(entity, IsShown).Concat(describer.Credits(placed)).Select(fact =>
            (fact.Label is "Place" or "Country" ? "" : $"{fact.Label}: ") + string.Join(", ", fact.Values.Select(value => value.Text)));
        return At(
            entity.First(Field.Date),
            Describer.Link(placed) with { Cites = describer.Cites(entity) },
            Joined([entity.ShownName().Contains(entity.KindLabel(), StringComparison.OrdinalIgnoreCase) ? null : entity.KindLabel(), placed.Parent!.Breadcrumb]),
            Joined(lines) is { } details ? Phrases.Shorten(details, 240) : null);
    }

    /// <summary>Whether an event of the level gives the same date more exactly.</summary>
    private static bool IsTold(PlacedEntity level, Statement date) => level.Entity.AndDescendants().Exists(entity =>
        entity is { Kind: EntityKind.Event } && entity.Type == (date.TypeCode is "issued" ? "publication" : "production")
        && entity.First(Field.Date)?.Code?.StartsWith(date.Code!, StringComparison.Ordinal) == true);

    private static TimelineEntry At(Statement? date, FactValue what, string? context, string? details) =>
        new(date is null ? null : Readable.Value(date), Readable.IsoDate(date), what, context, details);

    private static string? Joined(IEnumerable<string?> parts) =>
        string.Join(" · ", parts.OfType<string>().Distinct()) is { Length: > 0 } text ? text : null;
}
