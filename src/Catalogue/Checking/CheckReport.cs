namespace Filmgate.Catalogue;

internal enum CheckedPart
{
    Database,
    Documents,
    Rows,
    Index,
    Files,
}

/// <param name="Record">The id of the record that it concerns, if it is one.</param>
internal sealed record Damage(CheckedPart Part, string Message, long? Record = null);

/// <summary>What a check of the catalogue has found. All damage is counted, and the first of each part is kept.</summary>
internal sealed class CheckReport
{
    private const int MostListed = 50;

    private readonly Dictionary<CheckedPart, long> counts = [];

    public List<Damage> Problems { get; } = [];

    /// <summary>What is worth knowing and is no damage.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>How many have been gone through, deleted ones too.</summary>
    public long Records { get; set; }

    public long Count => counts.Values.Sum();

    public bool IsSound => counts.Count == 0;

    public bool Has(CheckedPart part) => counts.ContainsKey(part);

    public void Add(CheckedPart part, string message, long? record = null)
    {
        counts[part] = counts.GetValueOrDefault(part) + 1;
        if (counts[part] <= MostListed)
        {
            Problems.Add(new Damage(part, message, record));
        }
    }
}
