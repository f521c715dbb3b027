using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>Encrypts secrets for the database, with AES-256-GCM under a key that is derived from the archive's passphrase.</summary>
/// <param name="current">Null where secrets are to be stored as they are.</param>
/// <param name="previous">One that they may still be stored under.</param>
internal sealed class SecretKey(string? current, string? previous)
{
    /// <summary>It begins with # so that it can follow an address, which then still is one.</summary>
    private const string Mark = "#filmgate-sealed-1:";
    private const int NonceBytes = 12;
    private const int TagBytes = 16;
    private const int Iterations = 210_000;

    private readonly Lazy<byte[]>? currentKey = current is null ? null : new(() => Derive(current));
    private readonly Lazy<byte[]>? previousKey = previous is null ? null : new(() => Derive(previous));

    public bool Seals => currentKey is not null;

    public static bool IsSealed(string? stored) => stored?.Contains(Mark, StringComparison.Ordinal) == true;

    /// <summary>The part of a value that is not encrypted.</summary>
    public static string Readable(string stored) => stored.Split(Mark)[0];

    public static FilmgateException Missing(string what) => new(
        $"{what} encrypted, and FILMGATE_SECRET_KEY is not set or is not the key that was used. Set that key, or enter them again.");

    /// <param name="readable">What may be known of it without the key.</param>
    public string Seal(string secret, string readable)
    {
        if (currentKey is null || IsSealed(secret))
        {
            return secret;
        }

        var plain = Encoding.UTF8.GetBytes(secret);
        var box = new byte[NonceBytes + TagBytes + plain.Length];
        RandomNumberGenerator.Fill(box.AsSpan(0, NonceBytes));
        using var aes = new AesGcm(currentKey.Value, TagBytes);
        aes.Encrypt(box.AsSpan(0, NonceBytes), plain, box.AsSpan(NonceBytes + TagBytes), box.AsSpan(NonceBytes, TagBytes));
        return readable + Mark + Base64Url.EncodeToString(box);
    }

    /// <summary>A value that neither key opens comes back as it is, so that saving its row loses nothing.</summary>
    public string Open(string stored) => OpenWith(currentKey, stored) ?? OpenWith(previousKey, stored) ?? stored;

    public bool IsUnderPrevious(string stored) => OpenWith(currentKey, stored) is null && OpenWith(previousKey, stored) is not null;

    // The salt is fixed, because a backup must open in any catalogue with nothing but the passphrase.
    private static byte[] Derive(string passphrase) =>
        Rfc2898DeriveBytes.Pbkdf2(Encoding.UTF8.GetBytes(passphrase), "Filmgate secrets"u8, Iterations, HashAlgorithmName.SHA512, 32);

    private static string? OpenWith(Lazy<byte[]>? key, string stored)
    {
        if (key is null || stored.Split(Mark) is not [_, var encoded] || !Base64Url.IsValid(encoded, out var length))
        {
            return null;
        }

        if (length < NonceBytes + TagBytes)
        {
            return null;
        }

        var box = Base64Url.DecodeFromChars(encoded);
        var plain = new byte[length - NonceBytes - TagBytes];
        try
        {
            using var aes = new AesGcm(key.Value, TagBytes);
            aes.Decrypt(box.AsSpan(0, NonceBytes), box.AsSpan(NonceBytes + TagBytes), box.AsSpan(NonceBytes, TagBytes), plain);
            return Encoding.UTF8.GetString(plain);
        }
        catch (AuthenticationTagMismatchException)
        {
            return null;
        }
    }
}
