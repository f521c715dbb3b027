using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Two work ids, the lower first.</summary>
internal readonly record struct WorkPair(long First, long Second)
{
    public static WorkPair Of(long one, long other) => new(Math.Min(one, other), Math.Max(one, other));

    public static WorkPair Of(MatchPair pair) => new(pair.FirstId, pair.SecondId);

    public static WorkPair Of(MatchDecision decision) => new(decision.FirstId, decision.SecondId);
}
