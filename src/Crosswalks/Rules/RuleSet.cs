using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A source's rules. Each sees the record as those before it have left it.</summary>
internal sealed class RuleSet(IEnumerable<Rule> rules, ValueParser parser)
{
    private readonly List<RuleStep> steps = [.. rules.Select(rule => new RuleStep(rule, parser))];

    /// <inheritdoc cref="SourceRuling"/>
    public RecordDocument? Apply(RecordDocument received)
    {
        var ruled = received.Copy();
        foreach (var step in steps)
        {
            if (!step.ApplyTo(ruled.Root))
            {
                return null;
            }
        }

        if (ruled.IsSameAs(received))
        {
            return received;
        }

        // The role of a credit that a rule has made is still unparsed.
        parser.Enrich(ruled);
        return ruled;
    }
}
