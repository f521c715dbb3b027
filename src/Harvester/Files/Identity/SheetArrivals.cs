using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>The rows of spreadsheets as arrivals.</summary>
internal static class SheetArrivals
{
    public static IEnumerable<Arrival> Of(IEnumerable<SheetEntry> entries, ProblemList problems)
    {
        foreach (var entry in entries)
        {
            problems.Add(entry.Problems);
            if (entry.Outcome is not SheetOutcome.Remarks)
            {
                yield return Of(entry) with { File = entry.File, Place = entry.Place };
            }
        }
    }

    /// <summary>The stored rows of a record or a rejection, read through today's profile.</summary>
    public static Arrival Replay(ProfileSet profiles, byte[] original)
    {
        try
        {
            return Of(new SheetReader(profiles).Replay(original));
        }
        catch (FilmgateException failure)
        {
            return new Arrival("") { Original = original, Prefix = SheetReader.Prefix, Fault = failure.Message };
        }
    }

    /// <summary>The row as a version of the record with that name, which takes the place of the one that was made for it.</summary>
    public static Arrival Named(Arrival row, string identifier)
    {
        if (row.Identifier == identifier || row.Documents is not [var document])
        {
            return row with { Identifier = identifier };
        }

        foreach (var entity in document.Root.AndDescendants())
        {
            entity.Key = entity.Key == row.Identifier ? identifier : entity.Key;
            var renamed = entity.Statements.ConvertAll(said => said.Text == row.Identifier ? said with { Text = identifier } : said);
            entity.Statements.Clear();
            entity.Statements.AddRange(renamed);
        }

        return row with { Identifier = identifier, DocumentDigest = DocumentDigests.Of(document) };
    }

    /// <summary>A sheet that was saved again, or exported, has other cells for the same facts. So rows are compared by digest.</summary>
    private static Arrival Of(SheetEntry entry)
    {
        var arrival = new Arrival(entry.Identifier ?? "") { Original = entry.Original, Prefix = SheetReader.Prefix, Fault = entry.Fault };
        if (entry.Document is null)
        {
            return arrival;
        }

        return arrival with { Documents = [entry.Document], DocumentDigest = DocumentDigests.Of(entry.Document), Row = entry.Cells };
    }
}
