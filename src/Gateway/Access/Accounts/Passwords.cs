using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Identity;

namespace Filmgate.Gateway;

internal static class Passwords
{
    public const int MinLength = 10;
    public const int MaxLength = 256;
    public const string Differ = "The two passwords differ.";

    private static readonly PasswordHasher<UserRow> Hasher = new();
    private static readonly UserRow Anyone = new();
    private static readonly Lazy<string> Decoy = new(() => Hash(Tokens.New()));

    /// <exception cref="FieldException">The password is too short or too long.</exception>
    public static string Hash(string password) => password.Length is >= MinLength and <= MaxLength
        ? Hasher.HashPassword(Anyone, password)
        : throw new FieldException("Password", $"A password must have {MinLength} to {MaxLength} characters.");

    /// <summary>Takes as long without a hash as with one, so that the time tells nobody which users exist.</summary>
    public static bool Verify(string? hash, string password) =>
        Hasher.VerifyHashedPassword(Anyone, hash ?? Decoy.Value, password) != PasswordVerificationResult.Failed && hash is not null;
}
