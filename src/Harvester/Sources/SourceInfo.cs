using System.Text.Json.Serialization;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>A source as staff see it. It holds no secret. Without a <see cref="Url"/> it only takes imports.</summary>
public record SourceInfo(int Id, string Name)
{
    /// <summary>With *** in place of whatever may be a key.</summary>
    public string? Url { get; init; }

    public string? Title { get; init; }

    public string? Prefix { get; init; }

    public IReadOnlyList<string> Sets { get; init; } = [];

    public string? Schedule { get; init; }

    public string? TimeZone { get; init; }

    /// <summary>basic, bearer, or null for none.</summary>
    public string? Credentials { get; init; }

    public string? Username { get; init; }

    public bool Rewrite { get; init; }

    public int? SweepDays { get; init; }

    public int? SweepPercent { get; init; }

    public int Records { get; init; }

    /// <summary>Each as a sentence, in their order.</summary>
    public IReadOnlyList<string> Rules { get; init; } = [];

    /// <summary>Records that are kept aside, and not counted in <see cref="Records"/>, because the rules leave them out.</summary>
    public int LeftOut { get; init; }

    public int WaitingRejections { get; init; }

    public int HeldDeletions { get; init; }

    public bool IsRunning { get; init; }

    public bool IsRequested { get; init; }

    /// <summary>The last harvest did not reach the end, and the next goes on from where it stopped.</summary>
    public bool IsUnfinished { get; init; }

    public DateTime? NextRunAt { get; init; }

    public DateTime? NotBefore { get; init; }

    public RunReport? LastRun { get; init; }

    /// <summary>Richest first: each item is taken in the first that it has. Empty where only <see cref="Prefix"/> is wanted.</summary>
    [JsonInclude]
    internal IReadOnlyList<string> Formats { get; init; } = [];

    /// <summary>The names of its custom headers.</summary>
    [JsonInclude]
    internal IReadOnlyList<string> Headers { get; init; } = [];

    /// <summary>The names of the private certificate authorities that it trusts.</summary>
    [JsonInclude]
    internal IReadOnlyList<string> Authorities { get; init; } = [];

    [JsonInclude]
    internal string? Proxy { get; init; }

    [JsonInclude]
    internal int? FullDays { get; init; }

    /// <summary>How many items the partner lists; null until its whole list has been read.</summary>
    [JsonInclude]
    internal int? Listed { get; init; }

    /// <summary>What harvests have learnt about how the partner must be asked.</summary>
    [JsonInclude]
    internal IReadOnlyList<string> Habits { get; init; } = [];

    internal SourceInfo With(PartnerRow partner, DateTime now) => this with
    {
        Url = partner.MaskedUrl(),
        Title = partner.Title,
        Prefix = partner.Prefix,
        Sets = partner.SetSpecs(),
        Schedule = partner.Schedule,
        TimeZone = partner.TimeZone,
        Credentials = partner switch
        {
            { Username: not null } => "basic",
            { Secret: not null } => "bearer",
            _ => null,
        },
        Username = partner.Username,
        Rewrite = partner.Rewrite,
        SweepDays = partner.SweepDays,
        SweepPercent = partner.SweepPercent,
        FullDays = partner.FullDays,
        Formats = partner.Formats?.Split('\n') ?? [],
        Headers = [.. partner.Address().Headers.Select(header => header.Name)],
        Authorities = PrivateAuthorities.NamesIn(partner.Authorities),
        Proxy = partner.Address().Proxy?.Masked,
        Habits = PartnerHabits.Recall(partner.Habits, now).Describe(),
        HeldDeletions = partner.HeldDeletions,
        IsRunning = SourceLease.IsHeld(partner, now),
        IsRequested = partner.Requested is not null,
        IsUnfinished = partner.Checkpoint is not null,
        NextRunAt = partner.NextRunAt,
        NotBefore = partner.NotBefore > now ? partner.NotBefore : null,
    };
}
