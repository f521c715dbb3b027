namespace Filmgate.Catalogue;

/// <summary>What a run does to many records. The counts are whole, and each list of records holds the first of them.</summary>
/// <param name="BecomesPublic">What the catalogue has kept from the public so far, and would show.</param>
/// <param name="Conflicts">Where the run is not applied, because staff have decided otherwise.</param>
/// <param name="Erased">The records that lose a value, with only those values.</param>
/// <param name="Changed">The stored records that change.</param>
/// <param name="Added">The new records.</param>
internal sealed record ChangeSummary(
    RecordSample BecomesPublic, RecordSample Conflicts, RecordSample Erased, RecordSample Changed, RecordSample Added)
{
    /// <summary>How many of the new records are public.</summary>
    public int NewPublicRecords { get; init; }

    /// <summary>How many public records are withdrawn or deleted.</summary>
    public int WithdrawnRecords { get; init; }

    public IReadOnlyList<FieldTotal> Fields { get; init; } = [];
}

/// <param name="Count">How many records there are in all.</param>
internal sealed record RecordSample(int Count, IReadOnlyList<RecordDifference> Records);

/// <param name="Id">Null for a new record.</param>
/// <param name="More">How many further differences it has.</param>
internal sealed record RecordDifference(long? Id, string Identifier, string Title, IReadOnlyList<Difference> Differences, int More);

/// <summary>How many values of one field a run touches.</summary>
internal sealed record FieldTotal(string Field)
{
    public int Added { get; set; }

    public int Changed { get; set; }

    public int Erased { get; set; }

    /// <summary>The values that the public will see and does not see now, whether they are new or were hidden.</summary>
    public int Public { get; set; }

    /// <summary>The first value that the public will see; failing that, the first that is touched.</summary>
    public string? Example { get; set; }
}
