using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Gives the rows of spreadsheets as records for conversion.</summary>
internal static class SheetInput
{
    /// <param name="namesFiles">Whether the place of a record starts with its file, as it must for a folder.</param>
    /// <param name="warn">Gets the warnings, after the last record.</param>
    /// <exception cref="FilmgateException">While enumerating: a file cannot be read.</exception>
    public static IEnumerable<ReadRecord> Records(IEnumerable<SheetEntry> entries, bool namesFiles, Action<string> warn)
    {
        var problems = new ProblemList();
        foreach (var entry in entries)
        {
            problems.Add(entry.Problems);
            if (entry.Outcome is SheetOutcome.Unreadable)
            {
                throw new FilmgateException($"{entry.File}: {entry.Fault}");
            }

            if (entry.Outcome is not SheetOutcome.Remarks)
            {
                var place = namesFiles ? $"{Path.GetFileName(entry.File)}, {entry.Place}" : entry.Place;
                yield return new ReadRecord(place, entry.Document is null ? [] : [entry.Document], null, entry.Identifier, entry.Fault)
                {
                    Changes = entry.Changes,
                };
            }
        }

        foreach (var warning in problems.FirstWarningLines(int.MaxValue))
        {
            warn(warning);
        }
    }
}
