namespace Filmgate.Crosswalks;

/// <summary>How a feed's records stand with one aggregator, added up from their verdicts.</summary>
internal sealed class AggregatorTally(ReadinessRules rules, AggregatorCheck check)
{
    private readonly Dictionary<Gap, long> lacking = [];
    private readonly Dictionary<(Scale, string? Tier), long> graded = [];

    public Aggregator Aggregator => check.Aggregator;

    public Crosswalk Format => check.Format;

    public long Accepted { get; private set; }

    /// <summary>Those that any record has: first what keeps records out, and the commonest first.</summary>
    /// <param name="scale">Null for the gaps that belong to no scale.</param>
    public List<(Gap Gap, long Records)> GapsOn(Scale? scale) =>
    [
        .. check.Gaps.Where(gap => gap.Scale == scale && lacking.ContainsKey(gap))
            .OrderBy(gap => scale?.Tiers.ToList().IndexOf(gap.Need.Tier!))
            .ThenByDescending(gap => gap.Refuses)
            .ThenByDescending(gap => lacking[gap])
            .Select(gap => (gap, lacking[gap])),
    ];

    /// <summary>How many of the accepted records have a tier.</summary>
    /// <param name="tier">Null for those that the scale does not grade.</param>
    public long InTier(Scale scale, string? tier) => graded.GetValueOrDefault((scale, tier));

    public void Add(string verdict, long records)
    {
        var gaps = check.Gaps.FindAll(gap => rules.Has(verdict, gap));
        gaps.ForEach(gap => lacking[gap] = lacking.GetValueOrDefault(gap) + records);
        if (gaps.Exists(gap => gap.Refuses))
        {
            return;
        }

        Accepted += records;
        foreach (var scale in Aggregator.Scales)
        {
            var next = gaps.Find(gap => gap.Scale == scale)?.Need.Tier;
            var tier = scale.Tiers.TakeWhile(reached => reached != next).LastOrDefault();
            graded[(scale, tier)] = InTier(scale, tier) + records;
        }
    }
}
