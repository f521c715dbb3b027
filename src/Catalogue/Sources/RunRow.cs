using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>A change to many records, such as a harvest. Its counts commit with each batch, so they are also its live progress.</summary>
public sealed record RunRow
{
    /// <summary>From the ledger, so a later run has a higher one.</summary>
    public long Id { get; set; }

    public int SourceId { get; set; }

    public RunKind Kind { get; set; }

    public RunStatus Status { get; set; }

    /// <summary>The user who started it, or "schedule"; null for the command line.</summary>
    public string? Actor { get; set; }

    public DateTime StartedAt { get; set; }

    /// <summary>When it last stored anything, or ended.</summary>
    public DateTime UpdatedAt { get; set; }

    public int Added { get; set; }

    public int Updated { get; set; }

    public int Unchanged { get; set; }

    public int Deleted { get; set; }

    public int Rejected { get; set; }

    /// <summary>Records that went in after mending. They are counted as added, updated or unchanged too.</summary>
    public int Repaired { get; set; }

    /// <summary>This gateway's own records, handed back by the partner.</summary>
    public int Skipped { get; set; }

    /// <summary>Records that the partner sent under a new identifier.</summary>
    public int Renamed { get; set; }

    /// <summary>Records that the source's rules leave out. One that was in the catalogue until now is counted as deleted too.</summary>
    public int LeftOut { get; set; }

    /// <summary>Entries received so far, those of the run that this one resumes included.</summary>
    public long Received { get; set; }

    /// <summary>How many entries the partner says there are.</summary>
    public long? Expected { get; set; }

    /// <summary>Why it failed.</summary>
    public string? Error { get; set; }

    /// <summary>One a line.</summary>
    public string Warnings { get; set; } = "";

    /// <summary>A JSON object: for each kind of repair, how many records or responses needed it.</summary>
    public string Repairs { get; set; } = "{}";

    /// <summary>What it was about, for people: the files of an import, or what a bulk edit did.</summary>
    public string? Description { get; set; }

    /// <summary>Records in which it met a value that staff had changed too.</summary>
    public int Conflicts { get; set; }

    /// <summary>For an undo, the run that it takes back.</summary>
    public long? UndoOf { get; set; }

    /// <summary>The undo that has taken all of it back.</summary>
    public long? UndoneBy { get; set; }

    /// <summary>Its changes from this sequence on have been taken back, so an undo that was cut short goes on below.</summary>
    public long? UndoneFrom { get; set; }

    /// <summary>For a removal, the partner's settings without its secret, as JSON.</summary>
    public string? RemovedPartner { get; set; }

    /// <summary>If it set the source's rules, those that it replaced; empty for none. See <see cref="SourceRow.Rules"/>.</summary>
    public string? RulesBefore { get; set; }

    /// <summary>The rules that it set, in the same way.</summary>
    public string? RulesAfter { get; set; }
}

public enum RunKind
{
    Incremental,
    Full,
    Import,
    Replay,
    BulkEdit,
    Removal,
    Undo,

    /// <summary>A change of the source's rules, and their replay over its records.</summary>
    Rules,
}

public enum RunStatus
{
    Running,
    Complete,

    /// <summary>It reached the end, but rejected some records or held back a sweep.</summary>
    Partial,
    Failed,
}

internal sealed class RunTable : IEntityTypeConfiguration<RunRow>
{
    public void Configure(EntityTypeBuilder<RunRow> table)
    {
        table.ToTable("Runs").HasIndex(row => new { row.SourceId, row.Id });
        table.Property(row => row.Id).ValueGeneratedNever();
        table.Property(row => row.Kind).HasConversion<string>().HasMaxLength(20);
        table.Property(row => row.Status).HasConversion<string>().HasMaxLength(20);
        table.HasOne<SourceRow>().WithMany().HasForeignKey(row => row.SourceId);
    }
}
