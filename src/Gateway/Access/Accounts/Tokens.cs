using System.Security.Cryptography;
using System.Text;

namespace Filmgate.Gateway;

/// <summary>Random secrets. They are too long to guess, so a fast hash is enough to keep them out of the database.</summary>
internal static class Tokens
{
    public static string New(int length = 40) =>
        RandomNumberGenerator.GetString("abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789", length);

    public static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
