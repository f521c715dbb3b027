using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <param name="When">Null where no date is known.</param>
/// <param name="Context">The sort of event, and the version or copy that it concerns.</param>
internal sealed record Moment(string? When, string? IsoDate, FactValue What, string? Context, string? Details);

/// <summary>
/// The events of a record, from all its levels, in order of time, with the making and release of its versions among them.
/// </summary>
internal static class Timeline
{
    public static List<Moment> Of(Spot root, Describer describer)
    {
        var spots = root.AndDescendants.Where(spot => spot.Owner == root).ToList();
        var events = spots.Where(spot => spot.Entity.Kind is EntityKind.Event)
            .Select(spot => (Date: spot.Entity.First(Field.Date), Moment: OfEvent(spot, describer))).ToList();
        var dates = spots.Where(spot => spot.Entity.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Manifestation)
            .SelectMany(spot => spot.Entity.All(Field.Date)
                .Where(date => date is { TypeCode: "created" or "issued", Code: not null } && !IsTold(spot, date))
                .Select(date => (Date: (Statement?)date, Moment: OfDate(date, spot, describer))))
            .DistinctBy(dated => (dated.Moment.When, dated.Moment.What.Text, dated.Moment.Context)).ToList();

        // One or two dates are no history, and the details have them already.
        return events.Count == 0 && dates.DistinctBy(dated => dated.Moment.When).Count() < 3 ? [] :
        [
            .. dates.Concat(events).OrderBy(dated => YearSpan.FromEdtf(dated.Date?.Code)?.From ?? int.MaxValue)
                .ThenBy(dated => dated.Date?.Doubt is not null).ThenBy(dated => dated.Moment.IsoDate, StringComparer.Ordinal)
                .Select(dated => dated.Moment),
        ];
    }

    private static Moment OfDate(Statement date, Spot level, Describer describer) =>
        At(date, new FactValue(FactLabels.Of(date)) { Cites = describer.Value(date).Cites }, level.Trail, null);

    private static Moment OfEvent(Spot spot, Describer describer)
    {
        var entity = spot.Entity;
        static bool IsShown(Statement said) => said.Field is Field.Place or Field.Country or Field.Detail && said.Type != "workflow";
        var lines = describer.Facts(entity, IsShown).Concat(describer.Credits(spot)).Select(fact =>
            (fact.Label is "Place" or "Country" ? "" : $"{fact.Label}: ") + string.Join(", ", fact.Values.Select(value => value.Text)));
        return At(
            entity.First(Field.Date),
            Describer.Link(spot) with { Cites = describer.Cites(entity) },
            Joined([entity.Name().Contains(entity.Sort(), StringComparison.OrdinalIgnoreCase) ? null : entity.Sort(), spot.Parent!.Trail]),
            Joined(lines) is { } details ? Phrases.Shorten(details, 240) : null);
    }

    /// <summary>Whether an event of the level gives the same date more exactly.</summary>
    private static bool IsTold(Spot level, Statement date) => level.Entity.AndDescendants().Exists(entity =>
        entity is { Kind: EntityKind.Event } && entity.Type == (date.TypeCode is "issued" ? "publication" : "production")
        && entity.First(Field.Date)?.Code?.StartsWith(date.Code!, StringComparison.Ordinal) == true);

    private static Moment At(Statement? date, FactValue what, string? context, string? details) =>
        new(date is null ? null : Readable.Value(date), Readable.IsoDate(date), what, context, details);

    private static string? Joined(IEnumerable<string?> parts) =>
        string.Join(" · ", parts.OfType<string>().Distinct()) is { Length: > 0 } text ? text : null;
}
