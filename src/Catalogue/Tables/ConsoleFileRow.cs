using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>Something that staff have made in the console: a setting, the logo, a vocabulary, a workflow or a saved mapping.</summary>
internal sealed class ConsoleFileRow
{
    public const string Table = "ConsoleFiles";

    /// <summary>Such as settings/Name or crosswalks/workflows/film.json.</summary>
    public string Path { get; set; } = "";

    public byte[] Content { get; set; } = [];
}

internal sealed class ConsoleFileTable : IEntityTypeConfiguration<ConsoleFileRow>
{
    public void Configure(EntityTypeBuilder<ConsoleFileRow> table)
    {
        table.ToTable(ConsoleFileRow.Table).HasKey(row => row.Path);
        table.Property(row => row.Path).HasMaxLength(400).IsCaseSensitive();
    }
}
