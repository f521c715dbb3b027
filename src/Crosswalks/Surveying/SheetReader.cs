using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads spreadsheets into records, and says what is wrong with them. It needs no catalogue.</summary>
public sealed class SheetReader(ProfileSet profiles)
{
    /// <summary>The format under which the rows of a record are stored as its original.</summary>
    public const string Prefix = "spreadsheet";

    /// <summary>Reads the files one at a time. Linked tables come last, each folder or workbook as one set.</summary>
    /// <param name="profile">Null to choose one for each sheet by its headings.</param>
    public IEnumerable<SheetEntry> Read(IEnumerable<SheetFile> files, Profile? profile) =>
        ReadWith(files, new SheetReading { Profile = profile });

    /// <summary>Reads a stored <see cref="SheetEntry.Original"/> through today's profile, and the mapping that it was read with.</summary>
    /// <exception cref="FilmgateException">The rows do not make a record.</exception>
    public SheetEntry Replay(byte[] original)
    {
        var stored = StoredRows.Read(original, profiles);
        var entries = new RowRecords(profiles.Values).Read(stored.Headers, stored.Groups).ToList();
        var errors = entries.SelectMany(entry => entry.Problems).Where(problem => problem.IsError).ToList();
        if (errors.Count == 0 && entries.Find(entry => entry.Outcome is SheetOutcome.Record) is { } record)
        {
            return record;
        }

        var messages = errors.Select(error => error.Message).Distinct();
        throw new FilmgateException(string.Join(' ', messages.Append("Mend the spreadsheet and import it again.")));
    }

    /// <summary>As <see cref="Read"/>. A file's sheets are in <see cref="SheetReading.Sheets"/> once its first entry has come.</summary>
    internal IEnumerable<SheetEntry> ReadWith(IEnumerable<SheetFile> files, SheetReading reading)
    {
        var linked = new List<SheetHeader>();
        var records = new RowRecords(profiles.Values);
        var targets = new MappingTargets(profiles);
        var all = files.ToList();
        foreach (var file in all)
        {
            var (headers, remarks) = new FileSurvey(profiles, targets, reading, file).Open(isAlone: all.Count == 1);
            linked.AddRange(headers.Where(header => header.Profile.IsLinked));
            var entries = headers.Where(header => !header.Profile.IsLinked)
                .GroupBy(header => header.Profile)
                .SelectMany(ofProfile => ReadWorks(records, [.. ofProfile], targets));
            foreach (var entry in entries.Prepend(remarks))
            {
                yield return entry;
            }
        }

        foreach (var ofProfile in linked.GroupBy(header => header.Profile))
        {
            // Tables named from several places are one set, unless each place holds a whole one.
            var places = ofProfile.GroupBy(PlaceOf).Select(place => place.ToList()).ToList();
            var eachIsWhole = places.TrueForAll(place => place.DistinctBy(header => header.Table).Count() == ofProfile.Key.Tables.Count);
            var sets = eachIsWhole ? places : [[.. ofProfile]];
            foreach (var entry in sets.SelectMany(set => records.Read(set, RowGroup.Singles(set))))
            {
                yield return entry;
            }
        }
    }

    private static IEnumerable<SheetEntry> ReadWorks(RowRecords records, List<SheetHeader> headers, MappingTargets targets)
    {
        var groups = RowGroups.Of(headers, targets.Lists);
        var entries = records.Read(headers, groups);
        if (groups.FindAll(group => group.Rows.Count(row => !row.Header.IsSupplement) > 1) is not [var first, ..] joined)
        {
            return entries;
        }

        var header = first.Rows[0].Header;
        var message = $"{joined.Sum(group => group.Rows.Count)} rows were joined into {joined.Count} work(s), "
            + $"starting with rows {first.Rows[0].Row.Number} and {first.Rows[1].Row.Number}. "
            + "To keep rows apart, give each its own Identifier.";
        var remark = new SheetProblem(header.Sheet.File, IsError: false, message) { Sheet = header.Sheet.Name };
        return entries.Prepend(new SheetEntry(SheetOutcome.Remarks, header.Sheet.File, [remark]));
    }

    private static string? PlaceOf(SheetHeader header) =>
        header.Sheet.Name is null ? Path.GetDirectoryName(header.Sheet.File) : header.Sheet.File;
}
