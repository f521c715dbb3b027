using System.IO.Hashing;
using System.Text;

namespace Filmgate.Search;

/// <summary>
/// The keys under which an agent is filed. Most are sought under themselves. A surname with an initial is filed on two sides, one for
/// full names and one for initials, and each seeks the other: John and James Smith have no need to meet.
/// </summary>
internal static class AgentKeys
{
    private const long HasTwoSides = 2;
    private const long InitialSide = 1;

    public static long[] Of(AgentEvidence agent)
    {
        var keys = agent.Identifiers.Select(identifier => Hash(identifier.Address)).Concat(agent.Names.SelectMany(Of));
        if (agent.Life.IsExact)
        {
            keys = keys.Concat(agent.Names.Select(name => Hash($"{name.Key} {agent.Life.Describe()}")));
        }

        return [.. keys.Distinct()];
    }

    public static IEnumerable<long> Of(AgentName name)
    {
        var words = Array.ConvertAll(name.Words, NameLikeness.Simplified);
        yield return HashOfWords(words);
        if (words.Length > 2)
        {
            yield return HashOfWords([words[0], words[^1]]);
        }

        if (words.Length > 1 && !name.IsOrganisation)
        {
            yield return Hash($"{words[^1]}, {words[0][0]}.") | HasTwoSides | (name.StartsWithInitial ? InitialSide : 0);
        }
    }

    /// <summary>The key under which those are filed whom an agent with this key may be.</summary>
    public static long Sought(long key) => (key & HasTwoSides) == 0 ? key : key ^ InitialSide;

    private static long HashOfWords(string[] words) => Hash(string.Join(' ', words.Order(StringComparer.Ordinal)));

    private static long Hash(string text) => (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text)) & ~(HasTwoSides | InitialSide);
}
