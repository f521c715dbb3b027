using System.Text.Json;
using System.Text.Json.Serialization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>An agent's row during one round, with what it was before.</summary>
internal sealed class KnownAgent(MatchedAgent row, bool isNew)
{
    private OrderedDictionary<string, int>? claims;
    private AgentEvidence? evidence;
    private List<string>? formerNames;

    public MatchedAgent Row => row;

    public long Id => row.AgentId;

    /// <summary>It has no stored pairs, decisions or members to look for.</summary>
    public bool IsNew => isNew;

    public long Group => row.JoinedTo ?? row.AgentId;

    public long FormerGroup { get; } = row.JoinedTo ?? row.AgentId;

    public string? FormerPerson { get; } = row.Person;

    public string? FormerName { get; } = row.Name;

    public bool WasPublic { get; } = row.IsPublic;

    /// <summary>Whether its row must be written.</summary>
    public bool IsAltered { get; set; }

    /// <summary>Whether it must be compared again.</summary>
    public bool HasNewEvidence { get; private set; }

    public bool HasNewNames => formerNames is not null && !formerNames.SequenceEqual(NameTexts);

    public bool HasClaims => Claims.Count > 0;

    public AgentEvidence Evidence => evidence ??= new AgentEvidence(row, Claims.Keys);

    private OrderedDictionary<string, int> Claims =>
        claims ??= row.Claims is null ? [] : JsonSerializer.Deserialize(row.Claims, ClaimsJson.Default.Counts)!;

    private IEnumerable<string> NameTexts => Evidence.Forms.Select(form => form.Text);

    /// <summary>Whether the mention agrees with the row, so that the agent's own need not be read.</summary>
    public bool IsAsIn(Mention mention) => row.IsPublic && row.Name == mention.Name && (mention.Type ?? row.Type) == row.Type;

    /// <summary>Notes that one more record makes the claim, or one fewer.</summary>
    public void Count(string claim, int step)
    {
        var count = Claims.GetValueOrDefault(claim) + step;
        if (count <= 0 || !Claims.ContainsKey(claim))
        {
            Reconsider();
        }

        Claims[claim] = count;
        if (count <= 0)
        {
            Claims.Remove(claim);
        }

        IsAltered = true;
    }

    /// <param name="own">Null if the agent is private or gone.</param>
    public void Describe(MatchedAgent? own)
    {
        if (row.IsPublic == (own is not null) && row.Name == own?.Name && row.Type == own?.Type)
        {
            return;
        }

        Reconsider();
        row.IsPublic = own is not null;
        row.SourceId = own?.SourceId ?? row.SourceId;
        row.Name = own?.Name;
        row.Type = own?.Type;
    }

    /// <summary>Comes before any change to its evidence.</summary>
    public void Reconsider()
    {
        if (WasPublic)
        {
            formerNames ??= [.. NameTexts];
        }

        evidence = null;
        HasNewEvidence = true;
        IsAltered = true;
    }

    public MatchedAgent RowToWrite()
    {
        row.Claims = HasClaims ? JsonSerializer.Serialize(Claims, ClaimsJson.Default.Counts) : null;
        return row;
    }
}

[JsonSerializable(typeof(OrderedDictionary<string, int>), TypeInfoPropertyName = "Counts")]
internal sealed partial class ClaimsJson : JsonSerializerContext;
