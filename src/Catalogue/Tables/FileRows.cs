using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>A picture or document that staff uploaded to a record. The record's link says what it shows, and who may see it.</summary>
internal sealed class FileRow
{
    public const int LongestSentName = 200;

    /// <summary>The last part of its address.</summary>
    public string Name { get; set; } = "";

    public long RecordId { get; set; }

    /// <summary>What it was called on the sender's machine. Only staff see that.</summary>
    public string SentName { get; set; } = "";

    public DateTime SentAt { get; set; }

    public string SentBy { get; set; } = "";

    /// <summary>Its bytes are gone for good. The row stays, because earlier versions of the record still name it.</summary>
    public bool IsErased { get; set; }

    public long WholeLength { get; set; }

    /// <summary>0 if there is no such copy, since the next larger one is small enough.</summary>
    public long MediumLength { get; set; }

    /// <inheritdoc cref="MediumLength"/>
    public long SmallLength { get; set; }

    public string Address => FileLinks.Folder + Name;

    public long LengthOf(FileSize size) => size switch
    {
        FileSize.Small => SmallLength,
        FileSize.Medium => MediumLength,
        _ => WholeLength,
    };

    /// <summary>The copy that stands for a size.</summary>
    public FileSize CopyFor(FileSize wanted) => Enum.GetValues<FileSize>().LastOrDefault(size => size <= wanted && LengthOf(size) > 0);
}

/// <summary>A copy of a file is kept in pieces, so that serving it, checking it and backing it up take little memory.</summary>
internal sealed class FilePieceRow
{
    /// <summary>The length of every piece but a copy's last.</summary>
    public const int FullLength = 256 * 1024;

    public string FileName { get; set; } = "";

    /// <summary>The <see cref="FileSize"/>.</summary>
    public int Size { get; set; }

    public int Number { get; set; }

    public long Hash { get; set; }

    public byte[] Content { get; set; } = [];
}

internal sealed class FileTables : IEntityTypeConfiguration<FileRow>, IEntityTypeConfiguration<FilePieceRow>
{
    private const int NameLength = 36;

    public void Configure(EntityTypeBuilder<FileRow> table)
    {
        table.ToTable("Files").HasKey(row => row.Name);
        table.Property(row => row.Name).HasMaxLength(NameLength).IsCaseSensitive();
        table.HasOne<RecordRow>().WithMany().HasForeignKey(row => row.RecordId);
        table.HasIndex(row => row.RecordId);
    }

    public void Configure(EntityTypeBuilder<FilePieceRow> table)
    {
        table.ToTable("FilePieces").HasKey(row => new { row.FileName, row.Size, row.Number });
        table.Property(row => row.FileName).HasMaxLength(NameLength).IsCaseSensitive();
        table.HasOne<FileRow>().WithMany().HasForeignKey(row => row.FileName);
    }
}
