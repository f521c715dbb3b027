using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <param name="Context">The sort of event, and the version or copy that it concerns.</param>
internal sealed record TimelineEntry(Statement? Date, FactValue What, string? Context, string? Details)
{
    public string When => Date is null ? Say.Text("Undated") : Readable.Value(Date);

    public string? IsoDate => Readable.IsoDate(Date);
}

/// <summary>The events of a record, from all its levels, in order of time.</summary>
internal static class Timeline
{
    public static List<TimelineEntry> Of(PlacedEntity root, Describer describer) =>
    [
        .. root.AndDescendants.Where(placed => placed.Entity.Kind is EntityKind.Event && placed.Owner == root)
            .Select(placed => OfEvent(placed, describer))
            .OrderBy(entry => YearSpan.FromEdtf(entry.Date?.Code)?.From ?? int.MaxValue)
            .ThenBy(entry => entry.Date?.Doubt is not null)
            .ThenBy(entry => entry.IsoDate, StringComparer.Ordinal),
    ];

    private static TimelineEntry OfEvent(PlacedEntity placed, Describer describer)
    {
        var entity = placed.Entity;
        var what = Describer.Link(placed) with { Cites = describer.Cites(entity) };
        var kind = entity.ShownName().Contains(entity.KindLabel(), StringComparison.OrdinalIgnoreCase) ? null : entity.KindLabel();
        var context = Phrases.Join(" · ", new[] { kind, placed.Parent!.Breadcrumb }.Distinct());
        var places = describer.Facts(entity, said => said.Field is Field.Place or Field.Country).Select(fact => fact.Text);
        var others = describer.Facts(entity, IsDetail).Concat(describer.Credits(placed))
            .Select(fact => Phrases.Labelled(fact.Label, fact.Text));
        var details = Phrases.Join(" · ", places.Concat(others).Distinct());
        return new TimelineEntry(entity.First(Field.Date), what, context, details is null ? null : Phrases.Shorten(details, 240));
    }

    private static bool IsDetail(Statement said) => said is { Field: Field.Detail, Type: not "workflow" } && !said.IsForMachines();
}
