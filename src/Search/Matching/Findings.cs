namespace Filmgate.Search;

/// <summary>What speaks for and against two records being one work, in points and in words.</summary>
internal sealed class Findings
{
    private readonly List<string> agreements = [];
    private readonly List<(int Points, string Reason)> doubts = [];

    public int Score { get; private set; }

    /// <summary>Something differs between the two, although other findings may outweigh it.</summary>
    public bool HasDifference { get; private set; }

    /// <summary>Something differs that only staff or an identifier can overrule.</summary>
    public bool HasObjection { get; private set; }

    /// <summary>Something differs that makes them two works.</summary>
    public bool IsContradicted { get; private set; }

    /// <summary>What agrees, and then what gives reason to doubt, with the weightiest last.</summary>
    public IEnumerable<string> Reasons => agreements.Concat(doubts.OrderByDescending(doubt => doubt.Points).Select(doubt => doubt.Reason));

    public void Agree(int points, string reason)
    {
        Score += points;
        agreements.Add(reason);
    }

    /// <summary>Notes why an agreement says less than it seems to.</summary>
    public void Discount(int points, string reason)
    {
        Score += points;
        doubts.Add((points, reason));
    }

    public void Differ(int points, string reason)
    {
        HasDifference = true;
        Discount(points, reason);
    }

    public void Object(string reason)
    {
        HasObjection = true;
        Differ(Weights.Objection, reason);
    }

    public void Contradict(string reason)
    {
        IsContradicted = true;
        Object(reason);
    }
}
