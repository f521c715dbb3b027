namespace Filmgate.Crosswalks;

/// <summary>Tells from a sheet's headings which table of which profile it is.</summary>
internal static class ProfileChoice
{
    public static SheetHeader? Fit(Sheet sheet, Profile profile) => profile.Tables
        .Select(table => SheetHeader.Find(sheet, table))
        .OfType<SheetHeader>()
        .Where(header => !profile.IsLinked || header.Matched.Count > 1 || header.Matched.Contains(header.Table.KeyColumn))
        .MaxBy(header => header.Matched.Count);

    /// <summary>
    /// A profile's rules reject rows, so it is taken only on good evidence: half its columns, and either all the mandatory ones or
    /// one that the general profile does not know.
    /// </summary>
    public static SheetHeader? Detect(Sheet sheet, ProfileSet profiles)
    {
        var general = Fit(sheet, profiles.Get(Profile.General));
        var toBeat = general?.Matched.Count ?? 0;
        return profiles.All.Where(profile => profile.Name != Profile.General)
            .Select(profile => Fit(sheet, profile))
            .OfType<SheetHeader>()
            .Where(header => header.Matched.Count * 2 >= header.Table.Columns.Count)
            .Where(header => header.Matched.Count > toBeat || (header.Matched.Count == toBeat && HasMandatory(header)))
            .MaxBy(header => header.Matched.Count) ?? general;
    }

    private static bool HasMandatory(SheetHeader header) =>
        header.Table.Columns.TrueForAll(column => !column.IsMandatory || header.Matched.Contains(column));
}
