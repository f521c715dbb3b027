namespace Filmgate.Catalogue;

/// <summary>A version of a record as it arrived.</summary>
/// <param name="Bytes">What the crosswalk read.</param>
internal sealed record RecordOriginal(string Prefix, byte[] Bytes)
{
    /// <summary>What arrived, if it had to be repaired to become <see cref="Bytes"/>.</summary>
    public byte[]? Unrepaired { get; init; }

    /// <summary>See <see cref="RecordRow.ContentHash"/>.</summary>
    public long ContentHash { get; init; }

    /// <summary>Where it was harvested, as JSON.</summary>
    public string? Origin { get; init; }

    /// <summary>Harvesters get these very bytes, for as long as the record has no corrections.</summary>
    public bool MayBeServed { get; init; }

    /// <summary>See <see cref="RecordContentRow.BeforeRules"/>.</summary>
    public byte[]? BeforeRules { get; init; }
}

/// <summary>All that is kept of a record: what its source last said, what staff decided, and the document that the two come to.</summary>
internal sealed record RecordLayers(RecordOriginal Original, RecordDocument Document)
{
    /// <summary>What the source last said; null where <see cref="Document"/> says just that, and for a record made here.</summary>
    public RecordDocument? Received { get; init; }

    public Decisions Decisions { get; init; } = Decisions.None;

    /// <summary>Where the source has changed what staff had changed too, and nobody has looked yet.</summary>
    public IReadOnlyList<Slot> Conflicts { get; init; } = [];

    /// <summary>Staff made it, and no source has spoken of it.</summary>
    public bool IsMadeHere { get; init; }

    public bool IsDeleted { get; init; }

    /// <summary>No source can bring it back.</summary>
    public bool IsDeletedByStaff { get; init; }

    /// <summary>It is deleted only for as long as its source's rules leave it out.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>Its source's rules have changed it or left it out.</summary>
    public bool IsRuled => Original.BeforeRules is not null;

    public bool ServesOriginal => Original.MayBeServed && Received is null && !IsRuled;

    public bool HasStaffWork => IsMadeHere || IsDeletedByStaff || Received is not null || Decisions.All.Count > 0;

    /// <summary>What the source last said, after its rules. Of a record made here, it has said nothing.</summary>
    public RecordDocument SourceDocument => IsMadeHere ? new RecordDocument(Document.Root.Blank()) : Received ?? Document;

    public bool IsSameAs(RecordLayers other) =>
        HasWordOfSourceAs(other)
        && IsDeleted == other.IsDeleted
        && IsLeftOut == other.IsLeftOut
        && IsDeletedByStaff == other.IsDeletedByStaff
        && Document.IsSameAs(other.Document)
        && Decisions.All.SequenceEqual(other.Decisions.All);

    public bool HasWordOfSourceAs(RecordLayers other) =>
        IsMadeHere == other.IsMadeHere
        && (IsMadeHere || Original.Bytes.AsSpan().SequenceEqual(other.Original.Bytes))
        && SourceDocument.IsSameAs(other.SourceDocument);

    /// <summary>After a new version from the source, of which only the difference from its last is applied.</summary>
    /// <param name="received">Its entities have the ids of their counterparts in <see cref="SourceDocument"/>.</param>
    public RecordLayers WithVersion(RecordOriginal original, RecordDocument received, out List<Slot> conflicts)
    {
        conflicts = [];
        if (!HasStaffWork)
        {
            return new RecordLayers(original, received);
        }

        var decisions = IsMadeHere ? Decisions.Between(SourceDocument, Document, sequence: 0).With(Decisions) : Decisions;
        var document = Document.Copy();
        conflicts = DocumentMerge.Apply(SourceDocument, received, document, decisions);
        var next = new RecordLayers(original, document)
        {
            Decisions = decisions,
            Conflicts = [.. Conflicts.Union(conflicts)],
            IsDeleted = IsDeletedByStaff,
            IsDeletedByStaff = IsDeletedByStaff,
        };
        return next.Over(received);
    }

    /// <summary>After an edit by staff, which also brings a deleted record back. An edit of a value settles a conflict about it.</summary>
    /// <param name="sequence">That of the edit's entry in the change log.</param>
    public RecordLayers WithEdit(RecordDocument edited, long sequence)
    {
        var next = this with
        {
            Document = edited,
            Decisions = Decisions.With(Decisions.Between(Document, edited, sequence)),
            Conflicts = [.. Conflicts.Where(slot => slot.IsSameIn(Document, edited))],
            IsDeleted = false,
            IsDeletedByStaff = false,
        };
        return next.Over(SourceDocument);
    }

    /// <summary>
    /// Without staff's corrections. Their uploads stay, and a record that they have withdrawn stays so: publishing it is a step of its own.
    /// </summary>
    public RecordLayers WithoutCorrections(long sequence)
    {
        var plain = this with { Document = SourceDocument, Received = null, Decisions = Decisions.None, Conflicts = [] };
        var uploads = Document.Root.Statements.FindAll(FileLinks.IsOne);
        if (!Privacy.Hides(Document) && uploads.Count == 0 && !SourceDocument.Root.Statements.Exists(FileLinks.IsOne))
        {
            return plain;
        }

        var undecided = SourceDocument.Copy();
        undecided.Root.Statements.RemoveAll(FileLinks.IsOne);
        var kept = undecided.Copy();
        kept.Root.Statements.AddRange(uploads);
        if (Privacy.Hides(Document))
        {
            undecided.IsPublished = true;
            undecided.Root.IsPrivate = false;
            kept.IsPublished = Document.IsPublished;
            kept.Root.IsPrivate = Document.Root.IsPrivate;
        }

        return (plain with { Document = kept, Decisions = Decisions.Between(undecided, kept, sequence) }).Over(SourceDocument);
    }

    /// <summary>Settles a conflict for the source, whose later changes in that place are applied again.</summary>
    public RecordLayers WithSourceValue(Slot slot)
    {
        var document = Document.Copy();
        slot.Copy(SourceDocument, document);
        var decisions = Decisions.Without(slot).Without(Decisions.Between(Document, document, sequence: 0));
        return (KeepingValue(slot) with { Document = document, Decisions = decisions }).Over(SourceDocument);
    }

    /// <summary>Settles a conflict for staff.</summary>
    public RecordLayers KeepingValue(Slot slot) => this with { Conflicts = [.. Conflicts.Where(other => other != slot)] };

    /// <summary>With the given word of the source beneath the document, and only the conflicts that still stand between the two.</summary>
    public RecordLayers Over(RecordDocument received) => this with
    {
        Received = IsMadeHere || received.IsSameAs(Document) ? null : received,
        Conflicts = [.. Conflicts.Where(slot => !slot.IsSameIn(received, Document))],
    };
}
