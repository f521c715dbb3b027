using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>What a user or key may do. Each role includes those before it.</summary>
public enum StaffRole
{
    /// <summary>Sees private fields and unpublished records.</summary>
    Reader,

    /// <summary>Catalogues, imports and reviews.</summary>
    Editor,

    /// <summary>Manages sources, users and keys.</summary>
    Admin,
}

/// <summary>What users and keys have in common.</summary>
public abstract class AccountRow
{
    public const int MaxNameLength = 100;

    public int Id { get; set; }

    public string Name { get; set; } = "";

    /// <summary>The name in capitals, so that it is found in any case on every database.</summary>
    public string FoldedName { get; set; } = "";

    public StaffRole Role { get; set; }

    public DateTime CreatedAt { get; set; }
}

public sealed class UserRow : AccountRow
{
    public string PasswordHash { get; set; } = "";

    /// <summary>Attempts since the last sign-in or lock-out.</summary>
    public int Attempts { get; set; }

    public DateTime? LockedUntil { get; set; }

    public DateTime? LastSignInAt { get; set; }

    /// <summary>A hash of the OpenID provider and of who the user is there, from the first sign-in through it.</summary>
    internal string? SubjectHash { get; set; }
}

public sealed class ApiKeyRow : AccountRow
{
    public string Hash { get; set; } = "";

    /// <summary>The key's first characters, by which its owner can tell it from others.</summary>
    public string Hint { get; set; } = "";
}

internal sealed class AccountTables : IEntityTypeConfiguration<UserRow>, IEntityTypeConfiguration<ApiKeyRow>
{
    public void Configure(EntityTypeBuilder<UserRow> table)
    {
        Common(table.ToTable("Users"));
        table.Property(row => row.SubjectHash).HasMaxLength(64);
    }

    public void Configure(EntityTypeBuilder<ApiKeyRow> table)
    {
        Common(table.ToTable("ApiKeys"));
        table.Property(row => row.Hash).HasMaxLength(64);
        table.HasIndex(row => row.Hash).IsUnique();
    }

    private static void Common<T>(EntityTypeBuilder<T> table)
        where T : AccountRow
    {
        table.Property(row => row.Name).HasMaxLength(AccountRow.MaxNameLength);
        table.Property(row => row.FoldedName).HasMaxLength(AccountRow.MaxNameLength).IsCaseSensitive();
        table.Property(row => row.Role).HasConversion<string>().HasMaxLength(20);
        table.HasIndex(row => row.FoldedName).IsUnique();
    }
}
