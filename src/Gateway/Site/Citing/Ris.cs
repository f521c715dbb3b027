using System.Globalization;

namespace Filmgate.Gateway;

internal static class Ris
{
    public static string Write(CitedWork work)
    {
        var isOneYear = work.Years?.From == work.Years?.To;
        (string Tag, string? Value)[] fields =
        [
            ("TY", work.Kind.Ris),
            .. work.Makers.Select(name => ("AU", (string?)Name(name))),
            ("TI", work.Title),
            ("TT", work.TranslatedTitle),
            ("T3", work.Series),
            ("PY", isOneYear ? work.Years?.From.ToString("D4", CultureInfo.InvariantCulture) : null),

            // After year, month and day comes a place for anything else.
            ("DA", isOneYear ? null : $"///{work.Years}"),
            ("PB", work.Publisher),
            ("M3", work.Medium),
            ("LA", work.Language),
            ("AB", work.Abstract),
            .. work.Keywords.Select(keyword => ("KW", (string?)keyword)),
            ("DB", work.Holder),
            ("AN", work.HoldersReference),
            ("DP", work.SiteName),
            ("DO", work.Doi),
            ("UR", work.Address),
        ];
        var lines = fields.Where(field => !string.IsNullOrWhiteSpace(field.Value))
            .Select(field => $"{field.Tag}  - {CitationFile.OneLine(field.Value!)}\r\n");
        return $"{string.Concat(lines)}ER  - \r\n";
    }

    /// <summary>A closing comma keeps readers from taking the last word of an organisation for a family name.</summary>
    private static string Name(CitedName name)
    {
        var couldBeTurned = name.Given is null && name.Family.Contains(' ', StringComparison.Ordinal)
            && !name.Family.Contains(',', StringComparison.Ordinal);
        return couldBeTurned ? $"{name.Family}," : name.Inverted;
    }
}
