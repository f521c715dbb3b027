using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <param name="Warnings">What was accepted, though the profile would have it otherwise.</param>
internal sealed record SavedEntry(long RecordId, IReadOnlyList<string> Warnings);

/// <summary>Saves a profile's form as an edit by staff. Null means that nothing was saved, and its cells have errors.</summary>
internal sealed class EntryEditor(RecordEditor editor, CatalogueStore store)
{
    /// <param name="record">Null for a new one, which goes into the local source.</param>
    public async Task<KnownRows> KnownRowsAsync(Profile profile, StoredRecord? record, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var sourceId = record?.Source.Id
            ?? await db.Set<SourceRow>().Where(row => row.Name == SourceRow.Local).Select(row => row.Id).SingleOrDefaultAsync(cancellation);
        var known = await KnownRows.LoadAsync(db, profile, sourceId, cancellation);
        known.AddFrom(record is null ? null : ProfileEntry.Of(profile, record.Document));
        return known;
    }

    public async Task<SavedEntry?> CreateAsync(ProfileEntry entry, bool publish, string actor, CancellationToken cancellation)
    {
        var known = await KnownRowsAsync(entry.Profile, record: null, cancellation);
        return await editor.EditAsync(actor, edit => CreateAsync(edit, entry, known, publish), cancellation);
    }

    /// <exception cref="FilmgateException">The record is deleted, or no longer of the profile's kind.</exception>
    public async Task<SavedEntry?> ChangeAsync(StoredRecord record, ProfileEntry entry, string actor, CancellationToken cancellation)
    {
        var known = await KnownRowsAsync(entry.Profile, record, cancellation);
        return await editor.EditAsync(actor, edit => ChangeAsync(edit, record.Id, entry, known), cancellation);
    }

    private static async Task<SavedEntry?> CreateAsync(Edit edit, ProfileEntry entry, KnownRows known, bool publish)
    {
        if (entry.Main.IsBlank && !entry.Main.Cells.Exists(cell => cell.Column.IsMandatory))
        {
            throw new FilmgateException("The form is empty.");
        }

        var check = new EntryCheck(entry, stored: null, known, edit.Values, publish);
        await RefuseTakenKeysAsync(edit, check, edit.Local.Id, recordId: 0);
        if (check.HasErrors)
        {
            return null;
        }

        var document = new RecordDocument(new Entity(EntityKind.Work)) { IsPublished = publish };
        check.ApplyTo(document);
        document.CompleteLevels();
        await edit.PrepareAsync(edit.Local, document, stored: null);

        // Under its key, the record is the one that a sheet's row with that key speaks of.
        var key = entry.Main.Key.Text;
        var identifier = key.Length > 0 ? key : Guid.CreateVersion7(edit.Turn.Now).ToString();
        var results = await edit.WriteAsync([(edit.Local, RecordUpsert.Edited(identifier, document))]);
        return new SavedEntry(results[0].Id, check.Warnings);
    }

    private static async Task<SavedEntry?> ChangeAsync(Edit edit, long recordId, ProfileEntry entry, KnownRows known)
    {
        var record = await edit.OpenAsync(recordId);
        var stored = ProfileEntry.Of(entry.Profile, record.Document)
            ?? throw new FilmgateException($"The record is not one of the profile {entry.Profile.Title}.");
        entry.CatchUp(stored);
        var check = new EntryCheck(entry, stored, known, edit.Values, record.Document.IsPublished);
        await RefuseTakenKeysAsync(edit, check, record.Source.Id, recordId);
        if (check.HasErrors)
        {
            return null;
        }

        check.ApplyTo(record.Document);
        await edit.SaveAsync();
        return new SavedEntry(recordId, check.Warnings);
    }

    private static async Task RefuseTakenKeysAsync(Edit edit, EntryCheck check, int sourceId, long recordId)
    {
        foreach (var cell in check.Kept.Select(row => row.Key).Where(cell => cell is { IsChanged: true, Text.Length: > 0 }))
        {
            List<string> spellings = [cell.Text, cell.Text.ToUpperInvariant(), cell.Text.ToLowerInvariant()];
            var records = edit.Db.Set<RecordRow>()
                .Where(row => row.SourceId == sourceId && row.Id != recordId && spellings.Contains(row.Identifier));
            var parts = edit.Db.Set<EntityRow>()
                .Where(row => row.SourceId == sourceId && row.RecordId != null && row.RecordId != recordId && spellings.Contains(row.Key!));
            if (cell.Text.Length > EntityRow.MaxKeyLength || cell.Text.Contains('\n', StringComparison.Ordinal))
            {
                cell.Errors.Add($"{cell.Column.Name} is one line of at most {EntityRow.MaxKeyLength} characters.");
            }
            else if (await records.AnyAsync(edit.Cancellation) || await parts.AnyAsync(edit.Cancellation))
            {
                cell.Errors.Add($"Another record, perhaps a deleted one, has {Wording.Quote(cell.Text)}. Edit that, or give another code.");
            }
        }
    }
}
