using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>An agent as the grouping of people last saw it in public records. The oldest member of a group stands for it.</summary>
internal sealed class MatchedAgent
{
    public long AgentId { get; set; }

    public int SourceId { get; set; }

    /// <summary>The oldest member of its group; null if that is itself.</summary>
    public long? JoinedTo { get; set; }

    public bool IsPublic { get; set; }

    /// <summary>The name by which all its records know it; null if they know it by a key.</summary>
    public string? Name { get; set; }

    public string? Type { get; set; }

    /// <summary>All else that public records say of who it is, and how many say each thing, as JSON; null if they say nothing.</summary>
    public string? Claims { get; set; }

    /// <summary>Its <see cref="AgentKey"/> values, eight bytes each, which spares that table an index by agent.</summary>
    public byte[] Keys { get; set; } = [];

    /// <summary>On a group's oldest member, the <see cref="Catalogue.Person"/> as JSON. Null where there is only one bare name.</summary>
    public string? Person { get; set; }
}

/// <summary>An agent under one of the keys by which its namesakes find it.</summary>
internal sealed class AgentKey
{
    public long Key { get; set; }

    public long AgentId { get; set; }
}

/// <summary>Two agents that may be one. The first has the lower id.</summary>
internal sealed class AgentPair
{
    public long FirstId { get; set; }

    public long SecondId { get; set; }

    /// <summary>How many merged works credit both.</summary>
    public int Films { get; set; }

    /// <summary>How many of those credit them in different records, and for the same sort of work.</summary>
    public int TellingFilms { get; set; }

    /// <summary>Its place in the list for review, where higher is likelier; null unless it waits for staff.</summary>
    public int? Score { get; set; }
}

/// <summary>What staff said of two agents. Their ids outlast imports and harvests, and so does this. The first has the lower id.</summary>
internal sealed class AgentDecision
{
    public long FirstId { get; set; }

    public long SecondId { get; set; }

    public bool IsSame { get; set; }

    public string DecidedBy { get; set; } = "";

    public DateTime DecidedAt { get; set; }
}

internal sealed class MatchedAgentTables :
    IEntityTypeConfiguration<MatchedAgent>,
    IEntityTypeConfiguration<AgentKey>,
    IEntityTypeConfiguration<AgentPair>,
    IEntityTypeConfiguration<AgentDecision>
{
    public void Configure(EntityTypeBuilder<MatchedAgent> table)
    {
        table.ToTable("MatchedAgents").HasKey(row => row.AgentId);
        table.Property(row => row.AgentId).ValueGeneratedNever();
        table.HasIndex(row => row.JoinedTo).HasFilter("\"JoinedTo\" IS NOT NULL");
    }

    public void Configure(EntityTypeBuilder<AgentKey> table) => table.ToTable("AgentKeys").HasKey(row => new { row.Key, row.AgentId });

    public void Configure(EntityTypeBuilder<AgentPair> table)
    {
        table.ToTable("AgentPairs").HasKey(row => new { row.FirstId, row.SecondId });
        table.HasIndex(row => row.SecondId);
        table.HasIndex(row => row.Score).HasFilter("\"Score\" IS NOT NULL");
    }

    public void Configure(EntityTypeBuilder<AgentDecision> table)
    {
        table.ToTable("AgentDecisions").HasKey(row => new { row.FirstId, row.SecondId });
        table.HasIndex(row => row.SecondId);
    }
}
