using System.Text.Json.Serialization;

namespace Filmgate.Search;

/// <summary>Two agents of like names that one merged work credits. The first has the lower id.</summary>
/// <param name="IsTelling">See <see cref="Catalogue.AgentPair.TellingFilms"/>.</param>
internal sealed record FilmLink(
    [property: JsonPropertyName("a")] long First,
    [property: JsonPropertyName("b")] long Second,
    [property: JsonPropertyName("t")] bool IsTelling);

/// <summary>Finds the agents of like names among those that the records of one merged work credit.</summary>
internal sealed class FilmLinks(AgentSet agents)
{
    // Of those whose names share a word, in the order of the alphabet. It keeps a cast of thousands from being compared pair by pair.
    private const int NeighboursCompared = 12;

    public List<FilmLink> Of(List<Mention> mentions)
    {
        if (mentions.Count < 2 || (mentions[0].RecordId == mentions[^1].RecordId && !HaveKeyInCommon(mentions)))
        {
            return [];
        }

        var byWord =
            from mention in mentions
            from word in WordsOf(mention)
            group mention by word into sharing
            where sharing.Skip(1).Any()
            select sharing.OrderBy(mention => NamesOf(mention)[0].Key, StringComparer.Ordinal).ToList();
        var links = new Dictionary<WorkPair, FilmLink>();
        foreach (var sharing in byWord)
        {
            for (var at = 0; at < sharing.Count - 1; at++)
            {
                Link(sharing, at, links);
            }
        }

        return [.. links.Values.OrderBy(link => (link.First, link.Second))];
    }

    private void Link(List<Mention> sharing, int at, Dictionary<WorkPair, FilmLink> links)
    {
        var one = sharing[at];
        var end = Math.Min(sharing.Count, at + 1 + NeighboursCompared);
        foreach (var other in sharing[(at + 1)..end].Where(other => other.AgentId != one.AgentId))
        {
            var pair = WorkPair.Of(one.AgentId, other.AgentId);
            if (!links.ContainsKey(pair) && FitOf(one, other) is not NameFit.None and var fit)
            {
                var near = sharing[Math.Max(0, at - NeighboursCompared)..end];
                links[pair] = new FilmLink(pair.First, pair.Second, IsTelling(one, other, fit, near));
            }
        }
    }

    // A record that has both "J. Smith" and "John Smith" may well mean two people.
    private bool IsTelling(Mention one, Mention other, NameFit fit, List<Mention> near)
    {
        if (fit is NameFit.Same)
        {
            return true;
        }

        bool StandsBeside(Mention own, Mention named) =>
            near.Exists(third => third.RecordId == own.RecordId && third != own && FitOf(third, named) is NameFit.Same);

        return !StandsBeside(one, other) && !StandsBeside(other, one) && (fit is NameFit.Close || one.IsForSameWorkAs(other));
    }

    /// <summary>Spares taking the names apart for a work of one record, which seldom credits anyone twice.</summary>
    private bool HaveKeyInCommon(List<Mention> mentions)
    {
        var keys = new HashSet<long>();
        return mentions.SelectMany(mention => AgentBlocks.KeysOf(agents[mention.AgentId])).Any(key => !keys.Add(key));
    }

    private IEnumerable<string> WordsOf(Mention mention) => NamesOf(mention)
        .SelectMany(name => name.Words.Where(word => !AgentName.IsInitial(word)).Append(string.Concat(name.Words)))
        .Select(NameLikeness.Simplified)
        .Distinct();

    private NameFit FitOf(Mention one, Mention other) => NameLikeness.Best(NamesOf(one), NamesOf(other));

    private List<AgentName> NamesOf(Mention mention) => agents[mention.AgentId].Evidence.Names;
}
