using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A sheet with its headings found and its columns mapped.</summary>
/// <param name="Chosen">What the archivist said of it, now and in <paramref name="Saved"/>.</param>
internal sealed record MappedSheet(SheetHeader Header, SheetMapping Chosen, Profile? Saved);

/// <summary>Finds one sheet's profile and headings, and maps each column as the archivist chose or else as it is recognised.</summary>
internal sealed class SheetMapper(ProfileSet profiles, MappingTargets targets, SheetReading reading)
{
    private const int CellsJudged = 300;

    /// <returns>Null if the sheet has no headings of the profile that was named.</returns>
    /// <exception cref="FilmgateException">The mapping names something that there is not.</exception>
    public MappedSheet? Map(Sheet sheet, SheetMapping given)
    {
        var chosen = given.For(sheet.Name);
        var profile = reading.Profile ?? (chosen.BasedOn is null ? ProfileChoice.Saved(sheet, profiles) : profiles.Get(chosen.BasedOn));
        var saved = profile?.Mapping is null ? null : profile;
        if (saved is not null)
        {
            profile = profiles.Get(saved.Mapping!.BasedOn!);
            chosen = IsExport(sheet, profile, saved) ? chosen : chosen.Over(saved.Mapping.For(sheet.Name));
        }

        if (chosen.SkippedSheets.Contains(sheet.Name) || HeaderOf(sheet, profile, chosen) is not { } found)
        {
            return null;
        }

        return new MappedSheet(Mapped(new SheetHeader(sheet, found.Row, found.Table), chosen), chosen, saved);
    }

    /// <summary>The place of the column that a heading such as "F" or "Column F" means, where no column has that heading.</summary>
    public static int PlaceByLetter(string heading, int width) => Enumerable.Range(0, width).FirstOrDefault(
        index => heading == SheetHeader.Letter(index) || Wording.Same(heading, $"Column {SheetHeader.Letter(index)}"), -1);

    // What is exported under a saved profile has the columns of the profile that it maps to.
    private bool IsExport(Sheet sheet, Profile target, Profile saved) =>
        new SheetHeader(sheet, sheet.Rows[0], target.Main).IsOwnLayout && ProfileChoice.Saved(sheet, profiles)?.Name != saved.Name;

    private SheetHeader? HeaderOf(Sheet sheet, Profile? profile, SheetMapping chosen)
    {
        if (profile is { TakesAnySheet: false })
        {
            return ProfileChoice.Fit(sheet, profile, chosen);
        }

        if (profile is null && ProfileChoice.Detect(sheet, profiles, chosen) is { } detected)
        {
            return detected;
        }

        var table = (profile ?? profiles.Get(Profile.General)).Main;
        return new SheetHeader(sheet, new HeadingFinder(sheet, table, chosen, targets).Find(), table);
    }

    private SheetHeader Mapped(SheetHeader plain, SheetMapping chosen)
    {
        var columns = Sampled(plain, chosen);
        Recognise(plain, columns.FindAll(column => !SheetHeader.IsExportColumn(column.Heading)));
        var plans = columns.Select(column => PlanOf(plain, column)).ToArray();
        var constants = chosen.Constants.Where(_ => plain.Table == plain.Profile.Main)
            .Select(constant => targets.Constant(plain.Table, constant.Key, constant.Value));
        var header = new SheetHeader(plain, plans, [.. constants], targets.Visibility(plain.Table));
        if (header.Qualifiers[-1].Select(header.PlanAt).FirstOrDefault(plan => plan!.IsChosen) is { } lone
            && reading.Mapping.Find(lone.Mapping.Heading) is not null)
        {
            throw new FilmgateException(
                $"{Wording.Quote(lone.Mapping.Heading)} cannot be the {lone.Mapping.To}: no column of that heading goes to a field.");
        }

        return header;
    }

    private List<SampledColumn> Sampled(SheetHeader plain, SheetMapping chosen)
    {
        // In a text file, a cell beyond the headings is a fault.
        var rows = plain.DataRows.ToList();
        var width = plain.Sheet.Name is null ? plain.Columns.Length : rows.Append(plain.Row).Max(row => row.Cells.Length);
        List<string> headings = [.. Enumerable.Range(0, width).Select(plain.Heading)];
        var entries = chosen.Along(headings);
        foreach (var entry in chosen.Columns.Where(entry => !headings.Exists(entry.IsFor)))
        {
            if (PlaceByLetter(entry.Heading, width) is >= 0 and var place)
            {
                entries[place] = entry with { Heading = headings[place] };
            }
        }

        // Each table of a linked profile takes the part of the mapping that is meant for it.
        var plans = Array.ConvertAll(entries, entry => PlanOf(plain, entry));
        var taken = plans.Select(plan => plan?.Column).Where(column => column is { Repeatable: false }).ToHashSet();
        return headings.Select((heading, index) =>
        {
            var cells = rows.Select(row => row[index].Text).Where(text => text.Length > 0).ToList();
            var own = plain.Columns.ElementAtOrDefault(index);
            var isOusted = plans[index] is null && taken.Contains(own) && !plain.Profile.TakesAnySheet;
            return new SampledColumn(index, heading, cells, rows.Count)
            {
                Sample = [.. cells.Take(CellsJudged).Where(cell => !profiles.Values.IsPlaceholder(cell))],
                Own = own,
                IsChosen = plans[index] is not null,
                Mapping = isOusted ? new(heading, ColumnMapping.ToPrivate) : plans[index]?.Mapping,
            };
        }).ToList();
    }

    private void Recognise(SheetHeader plain, List<SampledColumn> columns)
    {
        if (plain.Table != plain.Profile.Main)
        {
            return;
        }

        var recogniser = new ColumnRecogniser(targets, plain.Table, columns);
        if (plain.Profile.TakesAnySheet && !plain.IsOwnLayout && !plain.HasExportColumns)
        {
            recogniser.RecogniseAll();
            return;
        }

        // An export's further columns are private details, and its Visibility already says what they once did.
        if (!plain.HasExportColumns && !columns.Exists(column => column is { Own.Path.Attribute: "published", HasGaps: false }))
        {
            recogniser.RecogniseGuards();
        }

        foreach (var column in columns.Where(column => column.Mapping is null && !plain.IsOwnLayout))
        {
            if (SheetHeader.AddedLater(plain.Table, column.Heading) is { } added)
            {
                column.MapTo(added.Name);
            }
        }

        if (plain.Profile.TakesAnySheet)
        {
            recogniser.MakeWayForChosen();
        }
    }

    private ColumnPlan? PlanOf(SheetHeader plain, SampledColumn column)
    {
        var asProfileHasIt = column.Own is null ? null : new ColumnMapping(column.Heading, column.Own.Name);
        if (column.Mapping is null || column.Mapping == asProfileHasIt)
        {
            return null;
        }

        return targets.Plan(plain.Table, column.Mapping) with { IsChosen = column.IsChosen };
    }

    private ColumnPlan? PlanOf(SheetHeader plain, ColumnMapping? entry)
    {
        if (entry is null)
        {
            return null;
        }

        return plain.Profile.IsLinked ? targets.Find(plain.Table, entry) : targets.Plan(plain.Table, entry);
    }
}
