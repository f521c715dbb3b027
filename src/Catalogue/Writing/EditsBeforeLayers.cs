using System.Text;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Turns the edits that release 0.1.0 stored into decisions. It kept one layer, and put an edited document in the place of the original.
/// What the source last said is in the change log, as that which the first of the edits replaced.
/// </summary>
internal static partial class EditsBeforeLayers
{
    /// <summary>The rows that it changes are tracked, and so saved with the turn.</summary>
    public static async Task UpgradeAsync(CatalogueContext db, IReadOnlyList<long> recordIds, CancellationToken cancellation)
    {
        var changes = db.Set<ChangeRow>();
        var records = await db.Set<RecordRow>().AsTracking().Include(row => row.Content)
            .Where(row => recordIds.Contains(row.Id) && row.Content.Origin == null)
            .Where(row => row.Prefix == RecordUpsert.CataloguePrefix
                || changes.Any(change => change.RecordId == row.Id && change.Actor != null))
            .ToListAsync(cancellation);
        var contents = records.ToDictionary(record => record.Id, record => record.Content);
        await RecoverAsync(db, records, contents, cancellation);
        foreach (var record in records)
        {
            await NoteNamesAsync(db, record.SourceId, StoredLayers.Read(record, record.Content), cancellation);
        }
    }

    /// <summary>Changes the given rows, and saves nothing.</summary>
    /// <returns>The contents that it has changed.</returns>
    public static async Task<List<RecordContentRow>> RecoverAsync(
        CatalogueContext db, List<RecordRow> records, Dictionary<long, RecordContentRow> contents, CancellationToken cancellation)
    {
        var recovered = new List<RecordContentRow>();
        var candidates = records.FindAll(record => !record.IsMadeHere && contents[record.Id] is { Origin: null, Decisions: null });
        foreach (var id in await EditedAsync(db, candidates, cancellation))
        {
            var changes = await db.Set<ChangeRow>().Where(change => change.RecordId == id).OrderByDescending(change => change.Sequence)
                .ToListAsync(cancellation);
            Recover(candidates.Find(record => record.Id == id)!, contents[id], changes);
            recovered.Add(contents[id]);
        }

        return recovered;
    }

    /// <summary>Notes the names and the privacy that staff gave to the agents and collections of a recovered record.</summary>
    private static async Task NoteNamesAsync(CatalogueContext db, int sourceId, RecordLayers layers, CancellationToken cancellation)
    {
        var root = layers.Document.Root;
        if (root.Kind.IsShared() && root.IsPrivate && layers.HasStaffWork && !layers.IsDeleted)
        {
            var shown = root.Copy();
            shown.IsPrivate = false;
            await NameDecisions.NoteAsync(db, sourceId, shown, root, cancellation);
        }

        var mentions = root.AndDescendants().Where(entity => entity.Kind.IsShared()).ToLookup(entity => entity.Id);
        foreach (var received in layers.Received?.Root.AndDescendants() ?? [])
        {
            if (mentions[received.Id].FirstOrDefault() is { } mention && mention.Heading()?.Text != received.Heading()?.Text)
            {
                // One mention may be private by itself.
                var renamed = mention.Copy();
                renamed.IsPrivate = received.IsPrivate;
                await NameDecisions.NoteAsync(db, sourceId, received, renamed, cancellation);
            }
        }
    }

    /// <summary>The records that may have been edited, and to which nothing has been written since there are layers.</summary>
    private static async Task<List<long>> EditedAsync(CatalogueContext db, List<RecordRow> records, CancellationToken cancellation)
    {
        if (records.Count == 0)
        {
            return [];
        }

        // A preservation step that was recorded by a command has no user.
        var ids = records.ConvertAll(record => record.Id);
        var lookEdited = records.Where(record => record.Prefix is RecordUpsert.CataloguePrefix).Select(record => record.Id).ToList();
        var changes = db.Set<ChangeRow>();
        return await changes.Where(change => ids.Contains(change.RecordId) && change.RunId == null)
            .Where(change => change.Actor != null || (change.PreviousDocument != null && lookEdited.Contains(change.RecordId)))
            .Where(change => !changes.Any(other => other.RecordId == change.RecordId && other.PreviousState != null))
            .Select(change => change.RecordId)
            .Distinct()
            .ToListAsync(cancellation);
    }

    /// <param name="changes">Newest first.</param>
    private static void Recover(RecordRow record, RecordContentRow content, List<ChangeRow> changes)
    {
        var present = StoredLayers.Read(record, content);
        var document = present.Document;
        var original = content.Original;
        var layers = present with { IsDeletedByStaff = record.IsDeleted && LastWrite(changes).Actor is not null };
        var isSinceSource = true;
        foreach (var change in changes.Where(IsWrite))
        {
            var isEdit = IsEdit(change, record.Identifier, document, original);
            var previous = change.PreviousDocument is null ? document : CatalogueXml.ReadStored(change.PreviousDocument);
            original = change.PreviousOriginal ?? original;
            isSinceSource &= isEdit;
            if (isEdit)
            {
                // An import may have undone the edit since, and then it is no decision any more.
                var decided = Decisions.Between(previous, document, change.Sequence).All
                    .Where(decision => isSinceSource || decision.Slot.IsSameIn(document, present.Document));
                layers = layers with { Decisions = new Decisions([.. decided]).With(layers.Decisions) };
            }

            if (isSinceSource)
            {
                layers = (layers with { Original = OriginalOf(original, present.Original) }).Over(previous);
            }

            document = previous;
        }

        if (isSinceSource)
        {
            layers = layers with { Original = present.Original, Received = null, IsMadeHere = true };
        }

        StoredLayers.Describe(record, layers);
        content.Original = layers.Original.Bytes;
        content.Received = layers.Received is null ? null : CatalogueXml.Write(layers.Received);
        content.Decisions = StoredLayers.StaffWorkOf(layers);
    }

    private static ChangeRow LastWrite(List<ChangeRow> changes) => changes.First(IsWrite);

    /// <summary>A change of sets is logged too, and replaces nothing.</summary>
    private static bool IsWrite(ChangeRow change) => change.Kind is not RecordOutcome.Updated || change.PreviousDocument is not null;

    /// <summary>An import in the console has a user too. Only an edit stored the document, ids and all, as the original.</summary>
    /// <param name="document">As the change left it, and so is the original.</param>
    private static bool IsEdit(ChangeRow change, string identifier, RecordDocument document, byte[] original)
    {
        if (change.Kind is RecordOutcome.Deleted)
        {
            return change.Actor is not null;
        }

        if (change.PreviousDocument is null)
        {
            return change.Actor is not null && Guid.TryParse(identifier, out _) && IsCatalogueXml(original);
        }

        return RootId().Match(StartOf(original)).Groups[1].Value == $"{document.Root.Id}";
    }

    private static string StartOf(byte[] xml) => Encoding.UTF8.GetString(xml, 0, Math.Min(xml.Length, 200));

    private static bool IsCatalogueXml(byte[] xml) => StartOf(xml).Contains(CatalogueXml.Namespace, StringComparison.Ordinal);

    /// <summary>The format of a replaced original was not logged. A replay tells any other by its root element.</summary>
    private static RecordOriginal OriginalOf(byte[] bytes, RecordOriginal present)
    {
        if (bytes == present.Bytes || IsCatalogueXml(bytes))
        {
            return present with { Bytes = bytes };
        }

        return present with { Bytes = bytes, Prefix = bytes.AsSpan().StartsWith("<rows "u8) ? "spreadsheet" : "" };
    }

    [GeneratedRegex("""\A<record[^>]* xmlns="urn:filmgate:catalogue:1"[^>]*><\w+ id="(\d+)""")]
    private static partial Regex RootId();
}
