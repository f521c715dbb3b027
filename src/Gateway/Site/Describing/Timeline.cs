using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <param name="Context">The sort of event, and the version or copy that it concerns.</param>
internal sealed record TimelineEntry(Statement? Date, FactValue What, string? Context, string? Details)
{
    public string When => Date is null ? "Undated" : Readable.Value(Date);

    public string? IsoDate => Readable.IsoDate(Date);
}

/// <summary>
/// The events of a record, from all its levels, in order of time, with the making and release of its versions among them.
/// </summary>
internal static class Timeline
{
    public static List<TimelineEntry> Of(PlacedEntity root, Describer describer)
    {
        var own = root.AndDescendants.Where(placed => placed.Owner == root).ToList();
        var events = own.Where(placed => placed.Entity.Kind is EntityKind.Event).Select(placed => OfEvent(placed, describer)).ToList();
        var dates = own.Where(placed => placed.Entity.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Manifestation)
            .SelectMany(level => OfDates(level, describer))
            .DistinctBy(entry => (entry.When, entry.What.Text, entry.Context))
            .ToList();

        // One or two dates are no history, and the details have them already.
        if (events.Count == 0 && dates.DistinctBy(entry => entry.When).Count() < 3)
        {
            return [];
        }

        return dates.Concat(events)
            .OrderBy(entry => YearSpan.FromEdtf(entry.Date?.Code)?.From ?? int.MaxValue)
            .ThenBy(entry => entry.Date?.Doubt is not null)
            .ThenBy(entry => entry.IsoDate, StringComparer.Ordinal)
            .ToList();
    }

    private static IEnumerable<TimelineEntry> OfDates(PlacedEntity level, Describer describer) =>
        from date in level.Entity.All(Field.Date)
        where date is { TypeCode: "created" or "issued", Code: not null } && !IsGivenByEvent(level, date)
        let what = new FactValue(FactLabels.Of(date)) { Cites = describer.Value(date).Cites }
        select new TimelineEntry(date, what, level.Breadcrumb, null);

    private static TimelineEntry OfEvent(PlacedEntity placed, Describer describer)
    {
        var entity = placed.Entity;
        var what = Describer.Link(placed) with { Cites = describer.Cites(entity) };
        var kind = entity.ShownName().Contains(entity.KindLabel(), StringComparison.OrdinalIgnoreCase) ? null : entity.KindLabel();
        var context = Phrases.Join(" · ", new[] { kind, placed.Parent!.Breadcrumb }.Distinct());
        var facts = describer.Facts(entity, IsDetail).Concat(describer.Credits(placed));
        var details = Phrases.Join(" · ", facts.Select(InOneLine).Distinct());
        return new TimelineEntry(entity.First(Field.Date), what, context, details is null ? null : Phrases.Shorten(details, 240));
    }

    private static bool IsDetail(Statement said) => said.Field is Field.Place or Field.Country or Field.Detail && said.Type != "workflow";

    private static string InOneLine(Fact fact) => fact.Label is "Place" or "Country" ? fact.Text : $"{fact.Label}: {fact.Text}";

    /// <summary>Whether an event of the level gives the same date more exactly.</summary>
    private static bool IsGivenByEvent(PlacedEntity level, Statement date)
    {
        var type = date.TypeCode is "issued" ? "publication" : "production";
        var events = level.Entity.AndDescendants().Where(entity => entity.Kind is EntityKind.Event && entity.Type == type);
        return events.Any(entity => entity.First(Field.Date)?.Code?.StartsWith(date.Code!, StringComparison.Ordinal) == true);
    }
}
