namespace Filmgate.Catalogue;

/// <summary>Works out a record's layers after a change. Design invariant 7 is kept here: only staff undo what staff decided.</summary>
internal sealed class Layering(LedgerTurn turn, SharedEntities shared, long recordId, RecordLayers? old)
{
    /// <summary>Where the change was not applied, because staff had changed the same value.</summary>
    public List<Slot> Conflicts { get; private set; } = [];

    /// <summary>Whether an upsert's values are laid over what its source last said, and not taken for the whole record.</summary>
    public static bool Amends(RecordUpsert upsert, RecordLayers old) =>
        upsert is { Amend: not null, ReplacesAll: false, Export: null }
        && !old.IsMadeHere
        && (!old.IsDeleted || old.IsLeftOut || old.HasStaffWork);

    public RecordLayers After(RecordChange change)
    {
        if (change is RecordUpsert upsert)
        {
            FileAddresses.TakeBack(upsert.Document, old?.Document);
            FileAddresses.TakeBack(upsert.Document, old?.Received);
        }

        return Changed(change);
    }

    private RecordLayers Changed(RecordChange change) => change switch
    {
        RecordUpsert { IsEdit: true } when old is { IsLeftOut: true } => throw new RecordRefusedException(
            change.Identifier, "The rules of its source leave this record out. Change them to bring it back."),
        RecordUpsert { IsEdit: true } edit => Edited(edit),
        RecordUpsert { IsLeftOut: true } version => LeftOut(version),
        RecordUpsert { Export: { } export, ReplacesAll: false } edit when old is not null => EditedExport(edit, export, old),
        RecordUpsert version => WithNames(Received(version)),
        RecordRestoration restoration => WithNames(restoration.Layers),
        RecordDeletion deletion =>
            old! with { IsDeleted = true, IsLeftOut = false, IsDeletedByStaff = old.IsDeletedByStaff || deletion.IsByStaff },
        _ => throw new ArgumentException($"{change.GetType()} changes no layer.", nameof(change)),
    };

    private static RecordOriginal OriginalOf(RecordUpsert upsert) => new(upsert.Prefix, upsert.Original)
    {
        Unrepaired = upsert.Unrepaired,
        ContentHash = upsert.ContentHash,
        Origin = upsert.Origin?.ToJson(),
        MayBeServed = upsert.ServesOriginal,
        BeforeRules = upsert.BeforeRules?.WithoutIds(),
    };

    /// <summary>
    /// The stored document stays as it is, with its ids and corrections. A new record gets only its root, so that nobody whom it credits
    /// enters the catalogue.
    /// </summary>
    private RecordLayers LeftOut(RecordUpsert version)
    {
        var original = OriginalOf(version);
        if (old is not null)
        {
            return old with { Original = original, IsDeleted = true, IsLeftOut = true };
        }

        var root = version.Document.Root.CopyWithoutChildren();
        root.Id = recordId;
        return new RecordLayers(original, new RecordDocument(root)) { IsDeleted = true, IsLeftOut = true };
    }

    private RecordLayers Edited(RecordUpsert edit)
    {
        KeepIds(edit.Document);
        if (old is null)
        {
            return new RecordLayers(OriginalOf(edit), edit.Document) { IsMadeHere = true };
        }

        var edited = old.WithEdit(edit.Document, turn.ComingSequence);
        return old.IsMadeHere && !edit.Document.IsSameAs(old.Document) ? edited with { Original = OriginalOf(edit) } : edited;
    }

    private RecordLayers EditedExport(RecordUpsert edit, ExportedVersion export, RecordLayers stored)
    {
        if (stored.IsDeleted)
        {
            return stored;
        }

        // Pairing the entities afresh would take a copy whose inventory code was corrected for another one.
        shared.Identify(edit.Document, keepsIds: false, export.Document);
        edit.Document.Root.Id = export.Document.Root.Id;
        EntityIds.Keep(edit.Document, [export.Document], recordId, turn.NextId);
        var document = stored.Document.Copy();
        Conflicts = DocumentMerge.Apply(export.Document, edit.Document, document, stored.Decisions.After(export.Sequence));
        var edited = stored.WithEdit(shared.AsDecided(document), turn.ComingSequence);
        if (!stored.IsMadeHere || edited.Document.IsSameAs(stored.Document))
        {
            return edited;
        }

        return edited with { Original = OriginalOf(edit) with { Bytes = CatalogueXml.Write(edited.Document) } };
    }

    private RecordLayers Received(RecordUpsert version)
    {
        if (old is not null && !version.ReplacesAll)
        {
            StaffsUploads.Carry(old.SourceDocument, version.Document);
        }

        if (version.KeepsIds)
        {
            KeepIds(version.Document);
        }
        else if (old is { HasStaffWork: true } && !version.ReplacesAll)
        {
            AssignIds(version, old.SourceDocument);
        }
        else
        {
            shared.Identify(version.Document, keepsIds: false);
            EntityIds.Assign(version.Document, old?.Document, recordId, turn.NextId);
        }

        if (old is null || version.ReplacesAll)
        {
            return new RecordLayers(OriginalOf(version), version.Document);
        }

        // Some values that are all as they were make no new version, and the fuller original is worth more.
        var addsNothing = Amends(version, old) && version.Document.IsSameAs(old.SourceDocument);
        var original = OriginalOf(version);
        if (addsNothing)
        {
            original = old.Original with { ContentHash = original.ContentHash, BeforeRules = original.BeforeRules };
        }

        var next = old.WithVersion(original, version.Document, out var conflicts);
        Conflicts = conflicts;
        return next;
    }

    private RecordLayers WithNames(RecordLayers layers)
    {
        var document = shared.AsDecided(layers.Document);
        return document == layers.Document ? layers : (layers with { Document = document }).Over(layers.SourceDocument);
    }

    private void KeepIds(RecordDocument document)
    {
        shared.Identify(document, keepsIds: true);
        EntityIds.Keep(document, old is null ? [] : [old.Document, old.SourceDocument], recordId, turn.NextId);
    }

    /// <summary>Readies a version for being compared with an earlier one.</summary>
    private void AssignIds(RecordUpsert version, RecordDocument earlier)
    {
        var kind = version.Document.Root.Kind;
        if (kind != earlier.Root.Kind)
        {
            throw new RecordRefusedException(
                version.Identifier,
                $"The record was about a {earlier.Root.Kind.XmlName()} and is now about a {kind.XmlName()}. "
                    + "What staff did in it would be lost, so it stays as it is.");
        }

        shared.Identify(version.Document, keepsIds: false, earlier);
        version.Document.Root.Id = earlier.Root.Id;
        EntityIds.Follow(version.Document, earlier, recordId, turn.NextId);
    }
}
