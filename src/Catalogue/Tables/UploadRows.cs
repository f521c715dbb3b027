using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>Files that were sent to the console's import. They are in the database so that any node can take the next step.</summary>
internal sealed class UploadRow
{
    public string Id { get; set; } = "";

    public DateTime SentAt { get; set; }

    /// <summary>Whose they are and how they are to be read, as JSON.</summary>
    public string Note { get; set; } = "";

    /// <summary>When the node that imports them last said so; null while they wait.</summary>
    public DateTime? ImportSeenAt { get; set; }

    /// <summary>How many records the import has been through.</summary>
    public long Progress { get; set; }

    /// <summary>How the import ended, as JSON.</summary>
    public string? Ending { get; set; }
}

/// <summary>The pieces of an upload are numbered through all its files, and none holds parts of two.</summary>
internal sealed class UploadPieceRow
{
    public string UploadId { get; set; } = "";

    public int Number { get; set; }

    public byte[] Content { get; set; } = [];
}

internal sealed class UploadTables : IEntityTypeConfiguration<UploadRow>, IEntityTypeConfiguration<UploadPieceRow>
{
    private const string Uploads = "Uploads";
    private const string UploadPieces = "UploadPieces";

    public static bool Include(string table) => table is Uploads or UploadPieces;

    public void Configure(EntityTypeBuilder<UploadRow> table) =>
        table.ToTable(Uploads).Property(row => row.Id).HasMaxLength(32).IsCaseSensitive();

    public void Configure(EntityTypeBuilder<UploadPieceRow> table)
    {
        table.ToTable(UploadPieces).HasKey(row => new { row.UploadId, row.Number });
        table.Property(row => row.UploadId).HasMaxLength(32).IsCaseSensitive();
        table.HasOne<UploadRow>().WithMany().HasForeignKey(row => row.UploadId);
    }
}
