namespace Filmgate.Catalogue;

/// <summary>Changes to the records of one source, applied in order and committed together.</summary>
public sealed record RecordBatch(SourceRow Source, IReadOnlyList<RecordChange> Changes)
{
    /// <summary>The user or key behind the changes, for the history.</summary>
    public string? Actor { get; init; }

    /// <summary>If set, every record named in the batch is marked as seen by this run, so that a sweep can find the others.</summary>
    public long? Run { get; init; }

    /// <summary>The run with which these changes are undone.</summary>
    internal long? PartOfRun { get; init; }

    /// <summary>Hears what each upsert, deletion and restoration comes to, before anything is committed.</summary>
    internal Action<RecordEffect>? Observer { get; init; }

    [Obsolete("It has no effect.")]
    public KnownNames? Names { get; init; }
}

/// <param name="Identifier">The source's own name for the record.</param>
public abstract record RecordChange(string Identifier)
{
    /// <summary>If set, the batch fails with <see cref="EditConflictException"/> unless the record is still at this version.</summary>
    public long? ExpectedVersion { get; init; }

    /// <summary>The same, unless the record is still there with this original. Edits and what is derived may have moved on.</summary>
    internal long? ExpectedContentHash { get; init; }

    /// <summary>If set, the record of this name is the one that is changed, and it is renamed, unless another has the new name.</summary>
    internal string? FormerIdentifier { get; init; }
}

public sealed record RecordDeletion(string Identifier) : RecordChange(Identifier)
{
    /// <summary>It is staff's decision, so no source can bring the record back.</summary>
    internal bool IsByStaff { get; init; }
}

/// <summary>Puts given layers in the place of a stored record's: earlier ones, or its own with a correction taken back.</summary>
internal sealed record RecordRestoration(string Identifier, RecordLayers Layers) : RecordChange(Identifier);

/// <summary>Puts what the source last said of a stored record through the source's present rules.</summary>
internal sealed record RecordRuling(string Identifier) : RecordChange(Identifier);

/// <summary>Says only that the source still has the record as it is stored; see <see cref="CatalogueWriter.StatesAsync"/>.</summary>
public sealed record RecordSeen(string Identifier) : RecordChange(Identifier);

/// <summary>What became of one change. Id and version are 0 for the deletion of a record that was never stored.</summary>
public readonly record struct RecordResult(RecordOutcome Outcome, long Id, long Version)
{
    internal bool IsLeftOut { get; init; }

    internal bool IsRenamed { get; init; }
}

/// <param name="Before">Null for a new record.</param>
/// <param name="Conflicts">Where the change was not applied, because staff had changed the same value.</param>
internal sealed record RecordEffect(
    RecordChange Change, RecordResult Result, RecordLayers? Before, RecordLayers After, IReadOnlyList<Slot> Conflicts)
{
    /// <summary>It brought a version of a record that staff have deleted.</summary>
    public bool StaysDeleted => Change is RecordUpsert && After.IsDeleted && !After.IsLeftOut;
}

/// <param name="IsDeleted">False for a record that is only left out by its source's rules.</param>
public readonly record struct RecordState(long Id, long ContentHash, bool IsDeleted, long? LastSeenRun);

public sealed class EditConflictException(string identifier)
    : FilmgateException($"Record {identifier} was changed by someone else after you opened it.");
