using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>How a source is harvested, and how far that has come. A source that only takes imports has none.</summary>
public sealed class PartnerRow
{
    public int SourceId { get; set; }

    public SourceRow Source { get; set; } = null!;

    public string Url { get; set; } = "";

    /// <summary>What the partner calls itself.</summary>
    public string Title { get; set; } = "";

    /// <summary>The first e-mail address in its Identify, as it wrote it.</summary>
    public string? Contact { get; set; }

    /// <summary>The partner's own prefix for the format.</summary>
    public string Prefix { get; set; } = "";

    /// <summary>
    /// The prefixes of all its formats that can be read, richest first, one a line: each item is taken in the first that it has.
    /// Null where only <see cref="Prefix"/> is wanted.
    /// </summary>
    public string? Formats { get; set; }

    /// <summary>One setSpec a line; empty for the whole repository.</summary>
    public string Sets { get; set; } = "";

    public string? Username { get; set; }

    /// <summary>The Basic password if there is a <see cref="Username"/>, else a bearer token. It is never shown or logged.</summary>
    public string? Secret { get; set; }

    /// <summary>Further HTTP headers, one "Name: value" a line. The values are secrets.</summary>
    public string? Headers { get; set; }

    /// <summary>The certificates, as PEM, of authorities that are trusted for this partner besides the system's.</summary>
    public string? Authorities { get; set; }

    /// <summary>The address of a proxy, without credentials; "none" for no proxy; null for the system's.</summary>
    public string? Proxy { get; set; }

    /// <summary>The proxy's "user:password", percent-encoded. It is a secret.</summary>
    public string? ProxySecret { get; set; }

    /// <summary>Its records are published through a writer even in the format they came in.</summary>
    public bool Rewrite { get; set; }

    public string? Schedule { get; set; }

    public string? TimeZone { get; set; }

    /// <summary>Days between comparisons with the partner's list of identifiers; 0 for never.</summary>
    public int SweepDays { get; set; }

    /// <summary>The largest share of the source that a sweep deletes unasked.</summary>
    public int SweepPercent { get; set; }

    /// <summary>Days between full harvests; 0 for never.</summary>
    public int FullDays { get; set; }

    /// <summary>When the last complete harvest began, by the partner's clock.</summary>
    public DateTime? HarvestedSince { get; set; }

    public DateTime? SweptAt { get; set; }

    /// <summary>From when <see cref="FullDays"/> are counted.</summary>
    public DateTime? FullAt { get; set; }

    /// <summary>When the partner's whole list was last read. Until it has been, the source's listings are not all there.</summary>
    public DateTime? ListedAt { get; set; }

    /// <summary>What harvests have learnt about how this partner must be asked, as JSON.</summary>
    public string? Habits { get; set; }

    /// <summary>The parts of its lists that could not be read in any way, as JSON. Each harvest tries them again.</summary>
    public string? UnreadLists { get; set; }

    /// <summary>How many deletions a sweep has held back for confirmation.</summary>
    public int HeldDeletions { get; set; }

    /// <summary>Where an unfinished harvest goes on, as JSON.</summary>
    public string? Checkpoint { get; set; }

    /// <summary>The end of a pause that the partner asked for.</summary>
    public DateTime? NotBefore { get; set; }

    /// <summary>It moves on only when a scheduled run has ended, so a run that was missed or killed is still due.</summary>
    public DateTime? NextRunAt { get; set; }

    /// <summary>A run that someone has asked the servers for.</summary>
    public HarvestMode? Requested { get; set; }

    public string? RequestedBy { get; set; }

    public bool CancelRequested { get; set; }

    public Guid? LeaseOwner { get; set; }

    public DateTime? LeaseUntil { get; set; }

    /// <summary>The partner is told who is asking, so it may send what it does not show the public.</summary>
    internal bool HasCredentials => (Username ?? Secret ?? Headers) is not null;

    /// <summary>Some of its credentials are encrypted under a key that this process lacks.</summary>
    internal bool IsLocked => Array.Exists([Url, Secret, Headers, ProxySecret], SecretKey.IsSealed);
}

public enum HarvestMode
{
    /// <summary>Goes on with an unfinished harvest, else takes what has changed; everything, the first time.</summary>
    Incremental,

    /// <summary>Takes everything, and deletes what the partner no longer has.</summary>
    Full,

    /// <summary>As <see cref="Full"/>, forgetting any unfinished harvest.</summary>
    Restart,

    /// <summary>Lists the partner again and lets a sweep that was held back go ahead.</summary>
    ConfirmSweep,

    /// <summary>As <see cref="Incremental"/>, and then compares with the partner's list of identifiers, due or not.</summary>
    Sweep,
}

internal sealed class PartnerTable : IEntityTypeConfiguration<PartnerRow>
{
    public void Configure(EntityTypeBuilder<PartnerRow> table)
    {
        table.ToTable("Partners").HasKey(row => row.SourceId);
        table.HasOne(row => row.Source).WithOne().HasForeignKey<PartnerRow>(row => row.SourceId);
        table.Property(row => row.Requested).HasConversion<string>().HasMaxLength(20);
    }
}
