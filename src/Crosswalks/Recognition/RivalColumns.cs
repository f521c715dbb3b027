using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Settles what only the whole sheet can: which of several columns has the title, the date and the identifier.</summary>
internal sealed class RivalColumns(MappingTargets targets, ProfileTable table, List<SampledColumn> columns)
{
    private const string Title = "Title";
    private const string Identifier = "Identifier";
    private const string OtherIdentifier = "Other Identifier";
    private const string SystemNumber = "System Number";

    private HeadingLists Lists => targets.Lists;

    public void Settle()
    {
        SettleNames();
        SettleSystemNumbers();
        foreach (var known in Lists.Fields.Where(field => field.StandsFor is not null))
        {
            StandIn(known);
        }

        foreach (var known in Lists.Fields.Where(field => field.Second is not null))
        {
            KeepOne(known);
        }

        // A column that repeats a few codes over many titles names a batch or a box.
        if (Proposed(Identifier) is [{ Own: null } key] && Of(Title) is [var title, ..] && Distinct(key) * 2 < Distinct(title))
        {
            key.MapTo(OtherIdentifier);
        }

        foreach (var other in Proposed(OtherIdentifier).Concat(Proposed("Copy Identifier")))
        {
            other.Mapping = other.Mapping! with { Type = other.Heading };
        }
    }

    private static int Distinct(SampledColumn column) => column.Cells.Distinct().Count();

    private List<SampledColumn> Of(string field) => columns.FindAll(column => column.To == field);

    private List<SampledColumn> Proposed(string field) => Of(field).FindAll(column => !column.IsChosen);

    // A list of donors has a column "Name" too, so it is the title only beside columns that describe works.
    private void SettleNames()
    {
        var describing = columns.Count(column => Lists.Field(column.To ?? "") is { Values: not (ValueKind.Text or ValueKind.Links) }
            || column.To is "Description" or "Genre");
        foreach (var name in Proposed("Name"))
        {
            var hasTitle = columns.Exists(column => column.To is Title || Lists.Field(column.To ?? "")?.StandsFor is Title);
            name.Mapping = hasTitle || describing < 2 ? null : name.Mapping! with { To = Title };
            name.IsGuess = true;
        }
    }

    // A database of holdings numbers its copies, and any other its works.
    private void SettleSystemNumbers()
    {
        if (Of("Inventory Number").Count == 0)
        {
            Proposed(SystemNumber).ForEach(column => column.MapTo(Of(Identifier).Count == 0 ? Identifier : OtherIdentifier));
        }
    }

    private void StandIn(KnownField known)
    {
        var isLacking = Of(known.StandsFor!).TrueForAll(column => column.Cells.Count == 0 && !column.IsChosen);
        if (isLacking && Proposed(known.Name).Find(column => column.Cells.Count > 0) is { } first)
        {
            var type = targets.ColumnOf(table, known)?.Path.Filters.GetValueOrDefault("type");
            first.Mapping = first.Mapping! with { To = known.StandsFor!, Type = type };
        }
    }

    private void KeepOne(KnownField known)
    {
        var rivals = Of(known.Name)
            .OrderBy(column => !column.IsChosen)
            .ThenBy(column => column.Cells.Count == 0 && known.Name is Title)
            .ThenBy(column => column.Own is null)
            .ThenBy(column => column.IsSparse)
            .ThenBy(column => column.IsGuess)
            .ToList();
        var isTitle = targets.ColumnOf(table, known)?.Path.Field is Field.Title;
        foreach (var rival in rivals.Skip(1).Where(column => !column.IsChosen))
        {
            var isTyped = columns.Exists(other => other.To == $"type of {rival.Heading}");
            if (!isTitle || !(isTyped || rival.Cells.SequenceEqual(rivals[0].Cells)))
            {
                rival.MapTo(known.Second!);
            }
        }
    }
}
