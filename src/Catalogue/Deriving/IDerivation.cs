namespace Filmgate.Catalogue;

/// <summary>
/// Data that is made from the records by rules. Register it as a service, and <see cref="Derivations"/> takes it through all the
/// records whenever its version changes. Keeping up with later changes to a record is the feature's own affair.
/// </summary>
public interface IDerivation
{
    /// <summary>Stored, and shown in the log. It never changes.</summary>
    string Name { get; }

    /// <summary>Changes whenever the outcome may: a number for rules in code, and a hash for rules in files.</summary>
    string Version { get; }

    /// <summary>The version that a catalogue is taken to have if it has noted none. If null, such a catalogue is gone through.</summary>
    string? AssumedVersion => null;

    /// <summary>
    /// Whether those that were registered before it must be done with all the records first. Otherwise it follows them batch by batch.
    /// </summary>
    internal bool WaitsForEarlier => false;

    /// <summary>Whether making this for a record also makes a later one.</summary>
    internal bool Includes(IDerivation later) => false;

    /// <summary>Makes the data of some records again. A record may come twice, and an unchanged outcome must move no datestamp.</summary>
    /// <param name="recordIds">Rising, and with deleted and unpublished records among them.</param>
    Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> recordIds, CancellationToken cancellation);
}
