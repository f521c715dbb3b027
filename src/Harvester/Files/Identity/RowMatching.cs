using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>Finds the stored record that a row of a sheet is a version of. A row never replaces another work unasked.</summary>
internal sealed class RowMatching(Intake intake, RunJournal run, Doubts doubts)
{
    private const int MostHeldBack = 5000;
    private const int SettledAtOnce = 250;

    private readonly List<UnmatchedRow> heldBack = [];
    private readonly Revisions revisions = new(run, doubts);
    private readonly Dictionary<string, Hallmarks> fromXml = [];
    private readonly HashSet<long> claimed = [];
    private SheetWorks? works;

    /// <summary>Notes a record that this import has from XML, and that may not be stored yet when a row of that name comes.</summary>
    public void NoteXml(Arrival arrival)
    {
        if (arrival is { Fault: null, Edit: null, Row: null, Documents: [var document, ..] })
        {
            fromXml[arrival.Identifier] = new Hallmarks(document);
        }
    }

    /// <summary>A row that may be a correction is held back, since the record may yet turn out to have a row of its own.</summary>
    public async Task<List<Arrival>> MatchAsync(IReadOnlyList<Arrival> arrivals, CancellationToken cancellation)
    {
        var rows = arrivals.Where(IsRow).ToList();
        var names = rows.SelectMany(row => new[] { row.Identifier, row.Row!.Identifier.Former }).OfType<string>();
        var stored = await KnownRecord.NamedAsync(intake.Store, run.Source.Id, names, cancellation);
        if (rows.Exists(row => row.Row!.Identifier.Former is not null))
        {
            works ??= await SheetWorks.LoadAsync(intake.Store, run.Source.Id, claimed, cancellation);
        }

        return [.. arrivals.Select(arrival => IsRow(arrival) ? Match(arrival, stored) : arrival).OfType<Arrival>()];
    }

    /// <summary>Settles some of the rows that were held back; none when all are done.</summary>
    public async Task<List<Arrival>> SettleAsync(CancellationToken cancellation)
    {
        var rows = heldBack.Take(SettledAtOnce).ToList();
        heldBack.RemoveRange(0, rows.Count);
        var candidates = rows.ConvertAll(row => works!.Titled(row.Document).Union(works.Contemporary(row.Document)).ToList());
        var stored = await KnownRecord.WithIdsAsync(intake.Store, candidates.SelectMany(ids => ids), cancellation);
        var found = candidates.ConvertAll(ids => ids.ConvertAll(id => stored[id]));

        // The sure ones go first, so that no row is offered a record that is another row's.
        var settled = rows.Select((row, index) => AsSameWork(row, found[index])).ToList();
        var apart = await KnownRecord.NamedAsync(intake.Store, run.Source.Id, rows.Select(row => row.NameApart), cancellation);
        return [.. settled.Select((arrival, index) => arrival ?? AsDoubtful(rows[index], found[index], apart))];
    }

    private static bool IsRow(Arrival arrival) => arrival is { Row: not null, Fault: null, Edit: null, Stored: null };

    /// <returns>Null if it is held back.</returns>
    private Arrival? Match(Arrival row, Dictionary<string, KnownRecord> stored)
    {
        if (row.Row!.Identifier.Former is not { } former)
        {
            return MatchByKey(row, stored.GetValueOrDefault(row.Identifier));
        }

        var namesake = new[] { row.Identifier, former }.Select(stored.GetValueOrDefault).OfType<KnownRecord>()
            .OrderBy(record => record.IsVacant)
            .FirstOrDefault();
        var unmatched = new UnmatchedRow(row, namesake);
        if (namesake is { IsVacant: false } && !IsAnother(namesake, unmatched))
        {
            return Claim(row, namesake);
        }

        var mayWait = heldBack.Count < MostHeldBack || namesake is not null || works!.Titled(unmatched.Document).Any();
        if (namesake is null && (works!.IsEmpty || !mayWait))
        {
            return row;
        }

        heldBack.Add(unmatched);
        return null;
    }

    private bool IsAnother(KnownRecord namesake, UnmatchedRow row) =>
        !revisions.IsStored(row.Arrival, namesake) && namesake.IsAnotherThan(row.Hallmarks, sharesIdentifier: false);

    private Arrival MatchByKey(Arrival row, KnownRecord? stored)
    {
        if (fromXml.TryGetValue(row.Identifier, out var earlier))
        {
            var hallmarks = new Hallmarks(row.Documents![0]);
            var isAnother = !doubts.Updates && hallmarks.Against(earlier).IsAnotherDespiteIdentifier;
            return isAnother ? doubts.SharesIdentifier(row, hallmarks, row.Identifier, earlier) : Revisions.Amending(row);
        }

        if (stored is null)
        {
            return row;
        }

        if (!doubts.Updates && !revisions.IsStored(row, stored))
        {
            var hallmarks = new Hallmarks(row.Documents![0]);
            if (stored.IsAnotherThan(hallmarks, sharesIdentifier: true) || IsNamesakeOfPart(hallmarks, stored))
            {
                return doubts.SharesIdentifier(row, hallmarks, row.Identifier, stored.Hallmarks);
            }
        }

        return Claim(row, stored);
    }

    /// <summary>Release 0.1.0 gave parts names that people use too, so there the name proves nothing.</summary>
    private static bool IsNamesakeOfPart(Hallmarks row, KnownRecord stored) =>
        RecordParts.IsFormerPart(stored.Row) && stored.IsAnotherThan(row, sharesIdentifier: false);

    private Arrival? AsSameWork(UnmatchedRow row, List<KnownRecord> candidates)
    {
        var same = Unclaimed(candidates)
            .Where(record => RowIdentifier.IsMade(record.Row.Identifier) && record.Resembles(row.Hallmarks, found => found.IsSameWork))
            .ToList();
        return same is [var only] ? Claim(row.Arrival, only) : null;
    }

    private Arrival AsDoubtful(UnmatchedRow row, List<KnownRecord> candidates, Dictionary<string, KnownRecord> apart)
    {
        if (row.Namesake is { IsVacant: false } namesake)
        {
            return BesideNamesake(row, namesake, apart.GetValueOrDefault(row.NameApart));
        }

        var corrected = Unclaimed(candidates).Where(record => record.Resembles(row.Hallmarks, found => IsOffered(found, record))).ToList();
        if (corrected.Count == 0 || doubts.Adds)
        {
            return row.Namesake is null ? row.Arrival : Claim(row.Arrival, row.Namesake);
        }

        // Nobody can mean to update one of several at random.
        return doubts.Updates && corrected.Count == 1
            ? Claim(row.Arrival, corrected[0])
            : doubts.MayCorrect(row.Arrival, row.Hallmarks, corrected[0]);
    }

    private Arrival BesideNamesake(UnmatchedRow row, KnownRecord namesake, KnownRecord? addedApart)
    {
        if (addedApart is { IsVacant: false })
        {
            return Claim(row.Arrival, addedApart);
        }

        // Where the namesake has a row of its own in this import, there is no doubt that they are two.
        if (doubts.Adds || claimed.Contains(namesake.Row.Id))
        {
            return SheetArrivals.Named(row.Arrival, row.NameApart);
        }

        return doubts.Updates ? Claim(row.Arrival, namesake) : doubts.SharesName(row.Arrival, row.Hallmarks, "title", namesake.Hallmarks);
    }

    /// <summary>A wholly other title needs more evidence than a slip does.</summary>
    private bool IsOffered(HallmarkMatch found, KnownRecord record) =>
        found.MayBeCorrection
        && (found.Title is Agreement.Same
            || found.Code is Agreement.Same
            || found.Description is Agreement.Same
            || (found.Year is Agreement.Same && found.Place is not Agreement.Other && works!.IsMissed(record.Row.Id)));

    private IEnumerable<KnownRecord> Unclaimed(List<KnownRecord> records) => records.Where(record => !claimed.Contains(record.Row.Id));

    private Arrival Claim(Arrival row, KnownRecord record)
    {
        claimed.Add(record.Row.Id);
        return revisions.Of(SheetArrivals.Named(row, record.Row.Identifier), record);
    }

    /// <param name="Namesake">What is stored under the name that was made for it.</param>
    private sealed record UnmatchedRow(Arrival Arrival, KnownRecord? Namesake)
    {
        public RecordDocument Document => Arrival.Documents![0];

        public Hallmarks Hallmarks => field ??= new Hallmarks(Document);

        public string NameApart => RowIdentifier.Beside(Arrival.Identifier, Hallmarks.Codes);
    }
}
