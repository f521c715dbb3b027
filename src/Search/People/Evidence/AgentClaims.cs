using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What one mention says of who an agent is. Each claim is a text that starts with its sort, so that it can be counted.</summary>
internal static class AgentClaims
{
    /// <summary>The name in the record that describes the agent.</summary>
    public const string OwnName = "own:";

    public const string Name = "name:";
    public const string OtherName = "also:";

    /// <summary>An authority's address that stands as an identifier, where every writer finds it.</summary>
    public const string Identifier = "id:";

    /// <summary>One that stands anywhere else.</summary>
    public const string Reference = "ref:";

    public const string Born = "born:";
    public const string Died = "died:";

    /// <param name="isDescribed">Whether the agent is what its record is about.</param>
    public static List<string> Of(Entity agent, bool isDescribed)
    {
        // Most mentions are a bare name, which is the agent's own row, and so need not be counted.
        if (agent is { Key: null, Children: [], Statements: [{ Field: Field.Name, Qualifiers: [] }] })
        {
            return [];
        }

        var heading = agent.Heading();
        var claims = new List<string>();
        if (heading is not null && agent.Key is not null)
        {
            claims.Add((isDescribed ? OwnName : Name) + Words.Cut(heading.Text));
        }

        claims.AddRange(agent.All(Field.Name).Where(name => name.Text != heading?.Text).Select(name => OtherName + Words.Cut(name.Text)));
        var stated = Authority.StatedBy(agent).ToList();
        claims.AddRange(Authority.Of(agent).Select(authority => (stated.Contains(authority) ? Identifier : Reference) + authority.Address));
        foreach (var life in LivesOf(agent))
        {
            claims.AddRange(Years(Born, life.Born));
            claims.AddRange(Years(Died, life.Died));
        }

        return claims;
    }

    /// <summary>The texts of the claims of one sort.</summary>
    public static IEnumerable<string> OfSort(this IEnumerable<string> claims, string sort) =>
        claims.Where(claim => claim.StartsWith(sort, StringComparison.Ordinal)).Select(claim => claim[sort.Length..]);

    private static IEnumerable<string> Years(string sort, YearSpan? years) =>
        years is { } span ? [string.Create(CultureInfo.InvariantCulture, $"{sort}{span.From:0000}/{span.To:0000}")] : [];

    private static IEnumerable<LifeDates> LivesOf(Entity agent)
    {
        var stated = agent.All(Field.Date).Select(date => LifeOf(date, date.TypeCode ?? date.Type));
        var ofEvents =
            from happening in agent.All(EntityKind.Event)
            where happening.Type is not null
            from date in happening.All(Field.Date)
            select LifeOf(date, happening.Type);
        return stated.Concat(ofEvents);
    }

    private static LifeDates LifeOf(Statement date, string? type)
    {
        bool Says(string word) => type?.Contains(word, StringComparison.OrdinalIgnoreCase) == true;

        var isBirth = Says("birth") || Says("born");
        var isDeath = Says("death") || Says("died");
        if (type is null || Says("life") || Says("vital") || (isBirth && isDeath))
        {
            return LifeDates.In(date.Text);
        }

        return new LifeDates(isBirth ? LifeDates.YearsOf(date) : null, isDeath ? LifeDates.YearsOf(date) : null);
    }
}
