using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Turns the records of this catalogue's own exports into staff's edits of the records that they were exported from.</summary>
/// <param name="named">The source that the user gave. The default one stands for all.</param>
/// <param name="replaces">Records of the run's source are replaced whole, and so are no edits.</param>
internal sealed class EditedExports(Intake intake, RunJournal run, string named, bool replaces)
{
    private const int MostNamesakes = 12;

    private readonly PastVersions history = new(intake.Store);
    private readonly XmlExports xml = new(intake, run);
    private readonly HashSet<long> met = [];

    /// <summary>Changes the list in place.</summary>
    public async Task RecogniseAsync(List<Arrival> arrivals, CancellationToken cancellation)
    {
        var marks = arrivals.ConvertAll(OwnMarkOf);
        var ids = marks.OfType<ExportMark>().Select(mark => mark.RecordId);
        var records = await KnownRecord.WithIdsAsync(intake.Store, ids, cancellation);
        var earlier = await EarlierImportsAsync(arrivals, marks, records.Values, cancellation);
        for (var index = 0; index < arrivals.Count; index++)
        {
            if (marks[index] is { } mark && records.GetValueOrDefault(mark.RecordId) is { } record && IsMeant(arrivals[index], record))
            {
                arrivals[index] = await MarkedAsync(arrivals[index], mark, record, earlier, cancellation);
            }
        }

        await ResolveHandlesAsync(arrivals, cancellation);
        if (!replaces)
        {
            await RecogniseUnmarkedAsync(arrivals, cancellation);
        }
    }

    private static bool IsLooseXml(Arrival arrival) =>
        arrival is { Identifier: "", Fault: null, Stored: null, Row: null, IsDeleted: false };

    /// <summary>Tells one file's copy of an exported record from another's.</summary>
    private static long NameOfCopy(Arrival arrival, ExportMark mark) => NameRequest.Hash($"{mark} {Path.GetFileName(arrival.File)}");

    /// <summary>A spreadsheet program turns 007 into 7.</summary>
    private static bool IsSameNumber(string one, string other) =>
        decimal.TryParse(one, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
        && decimal.TryParse(other, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var otherNumber)
        && number == otherNumber;

    /// <summary>It was copied for another work, with its mark.</summary>
    private static bool IsCopy(RecordDocument edited, RecordDocument unedited) =>
        edited.Root.Kind != unedited.Root.Kind
        || (NameRequest.StatedIn(edited.Root) != NameRequest.StatedIn(unedited.Root)
            && new Hallmarks(edited).Against(new Hallmarks(unedited)).Title is Agreement.Other);

    /// <summary>A sheet does not say under which address it was exported, so that is learnt from its links to uploaded files.</summary>
    private static RecordDocument? EditedRow(Arrival arrival, byte[] exportedXml, RecordDocument exported)
    {
        var edited = arrival.Row?.Edited(exported);
        if (edited is null || !exported.Root.Statements.Exists(FileLinks.IsOne) || FileAddresses.SiteIn(edited.Root) is not { } siteUrl)
        {
            return edited;
        }

        return arrival.Row!.Edited(CatalogueXml.ReadStored(FileAddresses.Absolute(exportedXml, siteUrl)));
    }

    private ExportMark? OwnMarkOf(Arrival arrival)
    {
        var mark = IsLooseXml(arrival) ? ExportMark.In(arrival.Original) : arrival.Row?.Mark;
        return arrival.Stored is null && mark?.CatalogueId == intake.Store.CatalogueId ? mark : null;
    }

    private bool IsInReach(KnownRecord record) => named is SourceRow.Local || named == record.Row.Source.Name;

    private bool IsMeant(Arrival arrival, KnownRecord record)
    {
        if (!IsInReach(record) || met.Contains(record.Row.Id))
        {
            return false;
        }

        var name = record.Row.Identifier;
        var key = arrival.Identifier;
        return arrival.Row is not { HasKeyColumn: true }
            || key == CellText.Clean(name)
            || key.EndsWith($"{record.Row.Source.Name}:{name}", StringComparison.Ordinal)
            || key == ExportMark.Handle(intake.Store.CatalogueId, record.Row.Id)
            || IsSameNumber(key, name);
    }

    private async Task<Arrival> MarkedAsync(
        Arrival arrival, ExportMark mark, KnownRecord record, ILookup<long, long> earlier, CancellationToken cancellation)
    {
        if (record.Row.SourceId == run.Source.Id && (replaces || record.IsVacant))
        {
            met.Add(record.Row.Id);
            return AsVersion(arrival, record);
        }

        var versions = history.OfAsync(record.Row, cancellation);
        var past = await versions.FirstOrDefaultAsync(
            version => version.Exported(mark.IsPublic) is { } exported && ExportMark.DigestOf(exported) == mark.Digest, cancellation);
        if (past is null)
        {
            return Unknown(arrival, record);
        }

        var exportedXml = past.Exported(mark.IsPublic)!;
        var version = new ExportedVersion(CatalogueXml.ReadStored(exportedXml), past.Sequence);
        var edited = EditedRow(arrival, exportedXml, version.Document)
            ?? EditedXml(arrival, mark, record, exportedXml, version.Document);
        if (edited is null)
        {
            return arrival;
        }

        FileAddresses.TakeBack(edited, version.Document);

        // The same file has been imported before, and has been edited further.
        var name = NameOfCopy(arrival, mark);
        if (earlier.Contains(name))
        {
            version = await history.WithRunsAsync(version, record.Row, [.. earlier[name]], cancellation);
            EntityIds.Carry(version.Document, edited);
        }

        var note = new ImportMarkRow { SourceId = record.Row.SourceId, Name = name, Ordinal = unchecked((int)run.Id), Content = run.Id };
        return AsEdit(arrival, record, version, edited, note);
    }

    private Arrival AsVersion(Arrival arrival, KnownRecord record) => arrival.Row is null
        ? arrival with { Identifier = record.Row.Identifier, ReplacesAll = replaces }
        : SheetArrivals.Named(arrival, record.Row.Identifier);

    private static Arrival Unknown(Arrival arrival, KnownRecord record) => arrival with
    {
        NeedsDecision = true,
        Fault = $"It was exported from a version of {record.Hallmarks} that the catalogue does not have, as after a restore. "
            + "Edit a fresh export, or remove the export mark to import it as an ordinary file.",
    };

    /// <returns>Null if it is to be taken as an ordinary record.</returns>
    private RecordDocument? EditedXml(Arrival arrival, ExportMark mark, KnownRecord record, byte[] exportedXml, RecordDocument exported)
    {
        if (intake.Crosswalks.Find(mark.Prefix) is not { } format
            || xml.Unedited(exportedXml, format.ForOrigins([record.Row.Content.Origin]), mark.SiteUrl, mark) is not { } unedited)
        {
            return null;
        }

        if (unedited.Original.AsSpan().SequenceEqual(arrival.Original))
        {
            return exported.Copy();
        }

        var read = run.Reader.Read(arrival);
        if (read.Documents is not [var edited, ..] || run.Reader.Read(unedited).Documents is not [var before, ..] || IsCopy(edited, before))
        {
            return null;
        }

        return xml.Edited(exported, before, read);
    }

    private Arrival AsEdit(Arrival arrival, KnownRecord record, ExportedVersion version, RecordDocument edited, ImportMarkRow? note)
    {
        met.Add(record.Row.Id);
        arrival = arrival with { Identifier = record.Row.Identifier, DocumentDigest = null };
        if (edited.IsSameAs(version.Document) && !record.Row.IsDeleted)
        {
            return arrival with { Edit = new ExportEdit(record.Row.Source, Upsert: null) };
        }

        try
        {
            EditedValues.Parse(intake.Profiles.Values, edited, version.Document);
            var upsert = RecordUpsert.EditedExport(record.Row.Identifier, edited, version);
            return arrival with { Edit = new ExportEdit(record.Row.Source, upsert) { Note = note } };
        }
        catch (FilmgateException failure)
        {
            return arrival with { Fault = failure.Message, NeedsDecision = true };
        }
    }

    /// <returns>The runs, by <see cref="NameOfCopy"/>.</returns>
    private async Task<ILookup<long, long>> EarlierImportsAsync(
        List<Arrival> arrivals, List<ExportMark?> marks, IEnumerable<KnownRecord> records, CancellationToken cancellation)
    {
        var sources = records.Select(record => record.Row.SourceId).Distinct().ToList();
        var names = arrivals.Zip(marks).Where(pair => pair.Second is not null).Select(pair => NameOfCopy(pair.First, pair.Second!));
        var notes = new List<ImportMarkRow>();
        foreach (var some in names.InPieces())
        {
            await using var db = intake.Store.Staff();
            var rows = db.Set<ImportMarkRow>().Where(row => sources.Contains(row.SourceId) && some.Contains(row.Name));
            notes.AddRange(await rows.ToListAsync(cancellation));
        }

        return notes.ToLookup(note => note.Name, note => note.Content);
    }

    /// <summary>A public sheet that has lost its marks still has handles in the place of private names.</summary>
    private async Task ResolveHandlesAsync(List<Arrival> arrivals, CancellationToken cancellation)
    {
        var ids = arrivals.ConvertAll(
            row => row is { Row: not null, Stored: null } ? ExportMark.RecordOfHandle(intake.Store.CatalogueId, row.Identifier) : null);
        var records = await KnownRecord.WithIdsAsync(intake.Store, ids.OfType<long>(), cancellation);
        for (var index = 0; index < arrivals.Count; index++)
        {
            if (records.TryGetValue(ids[index] ?? 0, out var record) && record.Row.SourceId == run.Source.Id)
            {
                arrivals[index] = SheetArrivals.Named(arrivals[index], record.Row.Identifier);
            }
        }
    }

    private async Task RecogniseUnmarkedAsync(List<Arrival> arrivals, CancellationToken cancellation)
    {
        var places = Enumerable.Range(0, arrivals.Count)
            .Where(index => IsLooseXml(arrivals[index]) && ExportMark.In(arrivals[index].Original) is null)
            .ToList();
        Parallel.ForEach(places, ArrivalReader.Cores(cancellation), index => arrivals[index] = run.Reader.Read(arrivals[index]));
        places.RemoveAll(index => arrivals[index].Fault is not null);
        string NameAt(int index) => NameRequest.StatedIn(arrivals[index].Documents![0].Root);

        var states = await intake.Writer.StatesAsync(run.Source.Id, places.Select(NameAt), cancellation);
        places.RemoveAll(index => states.GetValueOrDefault(NameAt(index)).ContentHash == run.Reader.HashOf(arrivals[index]));
        IEnumerable<string> NamesakesAt(int index) => states.ContainsKey(NameAt(index))
            ? Enumerable.Range(1, MostNamesakes).Select(ordinal => NameRequest.Identifier(NameAt(index), ordinal))
            : [];

        var namesakes = await intake.Writer.StatesAsync(run.Source.Id, places.SelectMany(NamesakesAt).Distinct(), cancellation);
        IEnumerable<long> IdsAt(int index) =>
            NamesakesAt(index).Select(name => namesakes.GetValueOrDefault(name).Id).Prepend(UnmarkedExports.IdIn(arrivals[index]) ?? 0);

        var records = await KnownRecord.WithIdsAsync(intake.Store, places.SelectMany(IdsAt).Where(id => id > 0), cancellation);
        foreach (var index in places)
        {
            var read = arrivals[index];
            var candidates = IdsAt(index).Distinct().Select(records.GetValueOrDefault).OfType<KnownRecord>().ToList();
            if (!candidates.Exists(record => record.Row.Content.Original.AsSpan().SequenceEqual(read.Original)))
            {
                arrivals[index] = await UnmarkedAsync(read, candidates.FindAll(record => MayBe(read, record)), cancellation);
            }
        }
    }

    /// <summary>Another catalogue gives the same ids to other records, so an id alone is not enough.</summary>
    private bool MayBe(Arrival read, KnownRecord record)
    {
        if (record.Row.IsDeleted || !IsInReach(record) || met.Contains(record.Row.Id))
        {
            return false;
        }

        var hallmarks = new Hallmarks(read.Documents![0]);
        var name = NameRequest.StatedIn(read.Documents[0].Root);
        var isPage = read.Prefix is not RecordUpsert.CataloguePrefix && name.EndsWith($"/works/{record.Row.Id}", StringComparison.Ordinal);
        var sharesIdentifier = name == record.Row.Identifier && record.Row.SourceId == run.Source.Id;
        if (isPage || UnmarkedExports.HasMadeName(read, record))
        {
            return record.Resembles(hallmarks, found => found is { Title: not Agreement.Other, IsAnotherDespiteIdentifier: false });
        }

        if (sharesIdentifier)
        {
            return !record.IsAnotherThan(hallmarks, sharesIdentifier);
        }

        var stated = NameRequest.StatedIn(record.Layers.Document.Root);
        return (stated.Length == 0 || stated == name)
            && record.Resembles(hallmarks, found => found is { Title: Agreement.Same, IsAnotherDespiteIdentifier: false });
    }

    private async Task<Arrival> UnmarkedAsync(Arrival read, List<KnownRecord> candidates, CancellationToken cancellation)
    {
        var likely = new List<(KnownRecord Record, LikelyExport Export)>();
        foreach (var candidate in candidates)
        {
            if (await new UnmarkedExports(intake, run, xml).FindAsync(read, candidate, cancellation) is { } found)
            {
                likely.Add((candidate, found));
            }
        }

        if (likely.Count == 0)
        {
            return read;
        }

        var (record, export) = likely.MinBy(pair => pair.Export.Edits);
        if (export.OmitsPrivate)
        {
            run.Notes.Warn($"{Path.GetFileName(read.File)} looks like an export without private values, so the stored ones are kept.");
        }

        if (export.IsStale)
        {
            run.Notes.Warn($"{read.Whereabouts} looks like an old export of {record.Hallmarks}, so what has changed since is kept.");
        }

        var edited = xml.Edited(export.Version.Document, export.Unedited, read);
        FileAddresses.TakeBack(edited, export.Version.Document);
        return AsEdit(read, record, export.Version, edited, note: null);
    }
}
