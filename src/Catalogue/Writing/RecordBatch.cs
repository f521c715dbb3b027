namespace Filmgate.Catalogue;

/// <summary>Changes to the records of one source, applied in order and committed together.</summary>
public sealed record RecordBatch(SourceRow Source, IReadOnlyList<RecordChange> Changes)
{
    /// <summary>The user or key behind the changes, for the history.</summary>
    public string? Actor { get; init; }

    /// <summary>If set, every record named in the batch is marked as seen by this run, so that a sweep can find the others.</summary>
    public long? Run { get; init; }

    [Obsolete("It has no effect.")]
    public KnownNames? Names { get; init; }
}

/// <param name="Identifier">The source's own name for the record.</param>
public abstract record RecordChange(string Identifier)
{
    /// <summary>If set, the batch fails with <see cref="EditConflictException"/> unless the record is still at this version.</summary>
    public long? ExpectedVersion { get; init; }
}

public sealed record RecordDeletion(string Identifier) : RecordChange(Identifier);

/// <summary>Says only that the source still has the record as it is stored; see <see cref="CatalogueWriter.StatesAsync"/>.</summary>
public sealed record RecordSeen(string Identifier) : RecordChange(Identifier);

/// <summary>What became of one change. Id and version are 0 for the deletion of a record that was never stored.</summary>
public readonly record struct RecordResult(RecordOutcome Outcome, long Id, long Version);

public readonly record struct RecordState(long Id, long ContentHash, bool IsDeleted, long? LastSeenRun);

public sealed class EditConflictException(string identifier)
    : FilmgateException($"Record {identifier} was changed by someone else after you opened it.");
