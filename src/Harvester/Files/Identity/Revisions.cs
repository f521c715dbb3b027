using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>Decides whether something in a file is the whole of a source's new version, or speaks only of some values.</summary>
internal sealed class Revisions(RunJournal run, Doubts doubts)
{
    /// <summary>The row, to be laid over what its source last said. Its original says so, for a replay.</summary>
    public static Arrival Amending(Arrival row) => row with
    {
        Original = RowOriginals.AsAmendment(row.Original, row.Row!.OmitsPrivate),
        Amend = earlier => row.Row.Amend(earlier, clears: true, row.Row.OmitsPrivate),
    };

    /// <summary>A stored original that has been read again, as the kind of version that it was.</summary>
    public static Arrival Replaying(Arrival read, RecordRow record)
    {
        var stored = record.Content.Original;
        var arrival = SheetArrivals.Named(read, record.Identifier) with { Stored = record };
        if (arrival.Row is not { } cells || !RowOriginals.IsAmendment(stored))
        {
            return arrival;
        }

        var omitsPrivate = RowOriginals.OmitsPrivate(stored);

        // Its empty cells have done their work, and would now take the next title or description away.
        return arrival with { Original = stored, Amend = earlier => cells.Amend(earlier, clears: false, omitsPrivate) };
    }

    /// <summary>XML that is marked as a public export keeps the private values that are there, also when it is replayed.</summary>
    public Arrival KeepingPrivate(Arrival xml)
    {
        if (ExportMark.In(xml.Original) is not { IsPublic: true } || run.Reader.Read(xml) is not { Documents: [var document, ..] } read)
        {
            return xml;
        }

        return read with { Amend = earlier => LeftOutValues.Restore(document, earlier) };
    }

    /// <summary>The very same row has been imported last.</summary>
    public bool IsStored(Arrival row, KnownRecord record) =>
        (!record.Row.IsDeleted || record.Row.IsLeftOut) && record.Row.ContentHash == run.Reader.HashOf(row);

    public Arrival Of(Arrival row, KnownRecord record)
    {
        if (doubts.Replaces)
        {
            var hasUploads = record.Layers.Document.Root.Statements.Exists(FileLinks.IsOne);
            return row with { ReplacesAll = record.Layers.HasStaffWork || hasUploads };
        }

        if (IsStored(row, record) || record.IsVacant)
        {
            return row;
        }

        var cells = row.Row!;
        if (cells.IsOfExport && !record.Row.IsDeleted && IsAsShown(cells, record.Layers.Document))
        {
            return row with { Edit = new ExportEdit(record.Row.Source, Upsert: null) };
        }

        if (cells.OmitsPrivate && HoldsPrivate(record.Layers.BeforeRules()))
        {
            return WithWarning(Amending(row));
        }

        return cells.HasFullRecord || Supersedes(row, record) ? row : Amending(row);
    }

    /// <summary>An export that has lost its marks, and that nobody has edited, is not the source's word.</summary>
    private static bool IsAsShown(SheetRecord cells, RecordDocument document) => new[] { document, Privacy.PublicView(document) }
        .OfType<RecordDocument>()
        .Where(shown => shown == document || cells.OmitsPrivate)
        .Any(shown => cells.Edited(shown).IsSameAs(shown));

    private static bool HoldsPrivate(RecordDocument document) => Privacy.PublicView(document) != document;

    private static bool Supersedes(Arrival row, KnownRecord record) =>
        record.Row.Prefix is SheetReader.Prefix
        && !row.Row!.MeetsPrivateNotes(record.Layers.BeforeRules())
        && RowOriginals.Supersede(row.Original, record.Row.Content.Original, record.Layers.BeforeRules());

    private Arrival WithWarning(Arrival row)
    {
        run.Notes.Warn($"{Path.GetFileName(row.File)} looks like an export without private values, so the stored ones are kept.");
        return row;
    }
}
