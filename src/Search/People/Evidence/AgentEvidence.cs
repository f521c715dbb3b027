using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What the public records say of one agent that can tell it from another.</summary>
internal sealed class AgentEvidence
{
    public const int MostNames = 50;

    private const int MostIdentifiers = 24;

    /// <param name="claims">See <see cref="AgentClaims"/>.</param>
    public AgentEvidence(MatchedAgent row, IReadOnlyCollection<string> claims)
    {
        AgentId = row.AgentId;
        SourceId = row.SourceId;
        Type = row.Type;
        HasKey = row.Name is null;
        var headings = claims.OfSort(AgentClaims.OwnName).Concat(claims.OfSort(AgentClaims.Name)).Prepend(row.Name ?? "");
        var texts = headings.Concat(claims.OfSort(AgentClaims.OtherName)).Where(text => row.IsPublic && text.Length > 0);
        Forms = [.. texts.Distinct().Take(MostNames).Select(text => new AgentName(text, row.Type))];
        Names = Forms.FindAll(name => !name.IsNobody);

        // The authorities have a number for "Anonymous" too.
        if (!row.IsPublic || (Names.Count == 0 && Forms.Count > 0))
        {
            return;
        }

        var addresses = claims.OfSort(AgentClaims.Identifier).Concat(claims.OfSort(AgentClaims.Reference));
        Identifiers = [.. addresses.Distinct().Take(MostIdentifiers).Select(address => Authority.Parse(address)).OfType<Authority>()];
        Births = YearsOf(claims.OfSort(AgentClaims.Born), Names.Select(name => name.Life.Born));
        Deaths = YearsOf(claims.OfSort(AgentClaims.Died), Names.Select(name => name.Life.Died));
    }

    public long AgentId { get; }

    public int SourceId { get; }

    public string? Type { get; }

    public bool HasKey { get; }

    /// <summary>The one that it is listed by comes first.</summary>
    public List<AgentName> Forms { get; }

    /// <summary>The forms that name somebody.</summary>
    public List<AgentName> Names { get; }

    public List<Authority> Identifiers { get; } = [];

    public List<YearSpan> Births { get; } = [];

    public List<YearSpan> Deaths { get; } = [];

    /// <summary>Its life dates, as far as its records agree on them.</summary>
    public LifeDates Life => new(Births is [var born] ? born : null, Deaths is [var died] ? died : null);

    private static List<YearSpan> YearsOf(IEnumerable<string> claimed, IEnumerable<YearSpan?> inNames) =>
        [.. claimed.Select(YearSpan.FromEdtf).Concat(inNames).OfType<YearSpan>().Distinct()];
}
