using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// What a person has only one of, such as a VIAF number or a year of birth, each with the values that it may have. Two agents or groups
/// contradict each other where they have no value in common.
/// </summary>
internal sealed class Traits
{
    private const string KeyInSource = "keys in source ";
    private const int LongestLife = 110;

    private readonly Dictionary<string, HashSet<string>> values = [];

    public Traits(AgentEvidence agent)
    {
        foreach (var authority in agent.Identifiers.GroupBy(identifier => identifier.Name, identifier => identifier.Number))
        {
            Add($"{authority.Key} identifiers", authority);
        }

        Add("years of birth", agent.Births.SelectMany(WithNextYear).Select(Text));
        Add("years of death", agent.Deaths.SelectMany(WithNextYear).Select(Text));
        Add("lifetimes", DecadesAlive(agent).Select(Text));
        Add("suffixes", agent.Names.Select(name => name.Generation));
        Add("numerals", agent.Names.Select(name => name.Number));
        Add("types", [KindOf(agent)]);
        if (agent.HasKey)
        {
            Add(KeyInSource + Text(agent.SourceId), [agent.AgentId.ToString(CultureInfo.InvariantCulture)]);
        }
    }

    /// <summary>What differs, such as "years of birth"; null if nothing does.</summary>
    public string? Contradiction(Traits other) => Differences(other).FirstOrDefault(topic => !IsKey(topic));

    /// <summary>A source that gives two keys presumably means two people.</summary>
    public bool HasOtherKeyThan(Traits other) => Differences(other).Any(IsKey);

    /// <summary>Keeps what both allow, so that an agent which stands for two people cannot join them.</summary>
    public void Absorb(Traits other)
    {
        foreach (var (topic, theirs) in other.values)
        {
            if (!values.TryGetValue(topic, out var ours))
            {
                values[topic] = theirs;
            }
            else if (ours.Overlaps(theirs))
            {
                ours.IntersectWith(theirs);
            }
            else
            {
                ours.UnionWith(theirs);
            }
        }
    }

    private static bool IsKey(string topic) => topic.StartsWith(KeyInSource, StringComparison.Ordinal);

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    // Reference works often differ by a year.
    private static IEnumerable<int> WithNextYear(YearSpan years) => Enumerable.Range(years.From, Math.Max(0, years.To - years.From) + 2);

    // Tells someone who was born in 1952 from someone who died in 1931.
    private static IEnumerable<int> DecadesAlive(AgentEvidence agent)
    {
        if (agent.Births.Count + agent.Deaths.Count == 0)
        {
            return [];
        }

        var first = agent.Births.Count > 0 ? agent.Births.Min(years => years.From) : agent.Deaths.Min(years => years.From) - LongestLife;
        var last = agent.Deaths.Count > 0 ? agent.Deaths.Max(years => years.To) : agent.Births.Max(years => years.To) + LongestLife;
        return Enumerable.Range(first / 10, Math.Max(0, (last / 10) - (first / 10) + 1));
    }

    // Formats that must say which it is call a firm a person when they do not know.
    private static string? KindOf(AgentEvidence agent)
    {
        if (AgentName.IsTypeOfBody(agent.Type))
        {
            return "organisation";
        }

        return agent.Type is "person" && !agent.Names.Exists(name => AgentName.LooksLikeBody(name.Text)) ? "person" : null;
    }

    private IEnumerable<string> Differences(Traits other) => values
        .Where(trait => other.values.TryGetValue(trait.Key, out var theirs) && !HaveValueInCommon(trait.Value, theirs))
        .Select(trait => trait.Key);

    private static bool HaveValueInCommon(HashSet<string> a, HashSet<string> b) => a.Count < b.Count ? b.Overlaps(a) : a.Overlaps(b);

    private void Add(string topic, IEnumerable<string?> allowed)
    {
        if (allowed.OfType<string>().ToHashSet() is { Count: > 0 } set)
        {
            values[topic] = set;
        }
    }
}
