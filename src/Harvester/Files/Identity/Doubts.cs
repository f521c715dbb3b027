using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>What the user wants done with a record that may or may not be a stored one.</summary>
internal enum DoubtfulChoice
{
    /// <summary>Reject it, and say why.</summary>
    Ask,
    Update,
    Add,
}

/// <summary>Words the rejections of such records, and counts them.</summary>
/// <param name="replaces">Records take the place of whole stored ones, which also settles doubts.</param>
internal sealed class Doubts(DoubtfulChoice choice, bool replaces)
{
    private const string IfSame = " If they are one work, import with --doubtful update, or with --replace to drop all that is stored.";
    private const string IfTwo = " If they are two, import with --doubtful add.";
    private const string IfTwoSources = " If they are two, change the identifier, or give the file a source of its own with --source NAME.";

    public bool Replaces => replaces;

    public bool Updates => choice is DoubtfulChoice.Update || (replaces && choice is DoubtfulChoice.Ask);

    public bool Adds => choice is DoubtfulChoice.Add;

    public int Count { get; private set; }

    /// <summary>A rejection's reason for the console, which offers the choices in its own way.</summary>
    public static string WithoutOptions(string reason) => reason.Split(IfSame)[0];

    public Arrival SharesIdentifier(Arrival arrival, Hallmarks arriving, string identifier, Hallmarks stored) => Raise(
        arrival, $"{arriving} would replace {stored}, which has the identifier {Wording.Quote(identifier)} too.{IfSame}{IfTwoSources}");

    /// <param name="name">What they have in common, such as "title".</param>
    public Arrival SharesName(Arrival arrival, Hallmarks arriving, string name, Hallmarks stored) =>
        Raise(arrival, $"{arriving} has no identifier, and would replace {stored}, which has the same {name}.{IfSame}{IfTwo}");

    public Arrival MayCorrect(Arrival arrival, Hallmarks arriving, KnownRecord stored) => Raise(
        arrival,
        $"{arriving} has no identifier, and may be an update of {stored.Hallmarks}, whose identifier is "
            + $"{Wording.Quote(stored.Row.Identifier)}.{IfSame}{IfTwo}");

    private Arrival Raise(Arrival arrival, string reason)
    {
        Count++;
        return arrival with { Fault = reason, NeedsDecision = true };
    }
}
