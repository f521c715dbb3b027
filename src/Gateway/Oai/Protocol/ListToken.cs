using System.Buffers.Text;
using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace Filmgate.Gateway;

/// <summary>The verdicts that say which items a format with needs has.</summary>
internal sealed record OfferList(int JudgementId, string Rules);

/// <summary>
/// A place in a list, and all that is needed to go on from it; so a token never expires and works on any node. The first page of a
/// list is read from one too.
/// </summary>
/// <param name="After">The last sequence already sent.</param>
/// <param name="UpTo">The last sequence in the list, fixed at its first request.</param>
internal sealed record ListToken(string Prefix, string? Set, long After, long UpTo)
{
    /// <summary>Where a changed writer has pulled its records into the list: those it does not write count only after this.</summary>
    public long UnwrittenAfter { get; init; }

    /// <summary>A changed writer has pushed its records out of the list.</summary>
    public bool SkipsWritten { get; init; }

    /// <summary>How many entries were sent before.</summary>
    public long Cursor { get; init; }

    public long ListSize { get; init; }

    /// <summary>The item that was next when the token was made.</summary>
    public long NextId { get; init; }

    /// <summary>Null where the format takes every item. It is looked up for each page, and is no part of the token's text.</summary>
    public OfferList? Offers { get; init; }

    /// <param name="issuer">Names the catalogue, the repository and the verb; the token is good for no other.</param>
    public string Encode(string issuer)
    {
        var fields = string.Create(
            CultureInfo.InvariantCulture,
            $"{Prefix},{Set},{After},{UpTo},{UnwrittenAfter},{(SkipsWritten ? 1 : 0)},{Cursor},{ListSize},{NextId}");
        return Base64Url.EncodeToString(Encoding.UTF8.GetBytes($"{fields},{Checksum(issuer, fields)}"));
    }

    public static ListToken? Decode(string text, string issuer)
    {
        if (!Base64Url.IsValid(text))
        {
            return null;
        }

        var fields = Encoding.UTF8.GetString(Base64Url.DecodeFromChars(text)).Split(',');
        if (fields.Length != 10)
        {
            return null;
        }

        var numbers = Array.ConvertAll(
            fields[2..9], field => long.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0);
        var token = new ListToken(fields[0], fields[1] is "" ? null : fields[1], numbers[0], numbers[1])
        {
            UnwrittenAfter = numbers[2],
            SkipsWritten = numbers[3] == 1,
            Cursor = numbers[4],
            ListSize = numbers[5],
            NextId = numbers[6],
        };
        return token.Encode(issuer) == text ? token : null;
    }

    // It catches a token that was cut, mistyped or meant for elsewhere. It need not be secret: a token opens nothing that arguments do not.
    private static string Checksum(string issuer, string fields) =>
        XxHash32.HashToUInt32(Encoding.UTF8.GetBytes($"{issuer} {fields}")).ToString("x", CultureInfo.InvariantCulture);
}
