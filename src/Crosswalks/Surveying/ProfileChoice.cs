namespace Filmgate.Crosswalks;

/// <summary>Tells from a sheet's headings which table of which profile it is.</summary>
internal static class ProfileChoice
{
    private const double NearlyAll = 0.8;
    private const int RowsTried = 20;

    public static SheetHeader? Fit(Sheet sheet, Profile profile, SheetMapping mapping) => profile.Tables
        .Select(table => SheetHeader.Find(sheet, table, mapping))
        .OfType<SheetHeader>()
        .Where(header => !profile.IsLinked || header.Matched.Count > 1 || header.Matched.Contains(header.Table.KeyColumn))
        .MaxBy(header => header.Matched.Count);

    /// <summary>
    /// A profile's rules reject rows, so it is taken only on good evidence: half its columns, and either one that the general profile
    /// does not know, or all the mandatory ones and a row that meets the rules.
    /// </summary>
    /// <returns>Null for a sheet that is left to the general profile.</returns>
    public static SheetHeader? Detect(Sheet sheet, ProfileSet profiles, SheetMapping mapping)
    {
        var toBeat = Fit(sheet, profiles.Get(Profile.General), mapping)?.Matched.Count ?? 0;
        return profiles.All.Where(profile => !profile.TakesAnySheet && profile.Mapping is null)
            .Select(profile => Fit(sheet, profile, mapping))
            .OfType<SheetHeader>()
            .Where(header => header.Matched.Count * 2 >= header.Table.Columns.Count)
            .Where(header => header.Matched.Count > toBeat || (header.Matched.Count == toBeat && IsMet(header, profiles)))
            .MaxBy(header => header.Matched.Count);
    }

    /// <summary>The saved mapping that was made for these headings, or for nearly the same.</summary>
    public static Profile? Saved(Sheet sheet, ProfileSet profiles) => profiles.All
        .Where(profile => profile.Mapping is not null)
        .Select(profile => (Profile: profile, Likeness: Likeness(sheet, profile.Mapping!.For(sheet.Name))))
        .Where(candidate => candidate.Likeness >= NearlyAll)
        .OrderByDescending(candidate => candidate.Likeness)
        .Select(candidate => candidate.Profile)
        .FirstOrDefault();

    /// <summary>The share of the mapping's headings that a row has, or of the row's that the mapping has, whichever is less.</summary>
    private static double Likeness(Sheet sheet, SheetMapping mapping)
    {
        var saved = mapping.Columns.Select(column => Wording.Fold(column.Heading)).ToHashSet();
        var best = 0.0;
        foreach (var row in sheet.Rows.Take(Sheet.RowsSearchedForHeadings).Where(row => saved.Count > 0 && !row.IsEmpty))
        {
            var headings = row.Cells.Select((_, index) => Wording.Fold(SheetHeader.HeadingIn(row, index))).ToHashSet();
            var shared = headings.Count(saved.Contains);
            best = Math.Max(best, shared / (double)Math.Max(saved.Count, headings.Count));
        }

        return best;
    }

    private static bool IsMet(SheetHeader header, ProfileSet profiles)
    {
        if (header.Table.Columns.Exists(column => column.IsMandatory && !header.Matched.Contains(column)))
        {
            return false;
        }

        // The rows of a profile that an archive wrote for itself wait for that profile to be mended.
        if (header.Profile.File.IsOwn)
        {
            return true;
        }

        var check = new CellCheck(profiles.Values);
        var rows = header.DataRows.Take(RowsTried).ToList();
        return rows.Count == 0 || rows.Exists(row => new TableRow(header, row, check).IsGood);
    }
}
