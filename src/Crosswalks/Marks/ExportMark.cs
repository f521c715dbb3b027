using System.Globalization;
using System.IO.Hashing;
using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>What an export says of each record, so that an import can tell what was edited since.</summary>
/// <param name="Digest">
/// Of the catalogue XML that was exported. Unlike a sequence it is the same again after an undo, and tells nothing of private edits.
/// </param>
/// <param name="IsPublic">Private values were left out.</param>
internal sealed partial record ExportMark(string CatalogueId, long RecordId, string Digest, bool IsPublic)
{
    public const string Heading = "Export mark";

    private const string CommentStart = "<!-- Filmgate export ";

    /// <summary>In XML, the format that was written. A reader may take it for another.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>In XML, the address that the writer was given.</summary>
    public string SiteUrl { get; init; } = "";

    public static ExportMark Of(string catalogueId, long recordId, byte[] exportedXml, bool isPublic) =>
        new(catalogueId, recordId, DigestOf(exportedXml), isPublic);

    public static string DigestOf(byte[] xml) => Convert.ToHexStringLower(XxHash3.Hash(xml));

    public static bool IsHeading(string heading) => string.Equals(heading, Heading, StringComparison.OrdinalIgnoreCase);

    /// <summary>What a public sheet calls a record whose own name is private.</summary>
    public static string Handle(string catalogueId, long recordId) => FormattableString.Invariant($"{catalogueId}:{recordId}");

    public static long? RecordOfHandle(string catalogueId, string text) =>
        text.Split(':') is [var catalogue, var record] && catalogue == catalogueId
            && long.TryParse(record, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;

    public static ExportMark? Parse(string text)
    {
        if (Shape().Match(text) is not { Success: true } mark)
        {
            return null;
        }

        var id = long.Parse(mark.Groups["record"].Value, CultureInfo.InvariantCulture);
        return new ExportMark(mark.Groups["catalogue"].Value, id, mark.Groups["digest"].Value, mark.Groups["extent"].Value is "public")
        {
            Prefix = Uri.UnescapeDataString(mark.Groups["prefix"].Value),
            SiteUrl = Uri.UnescapeDataString(mark.Groups["site"].Value),
        };
    }

    /// <summary>The mark in a record's XML, if it has one.</summary>
    public static ExportMark? In(ReadOnlySpan<byte> record)
    {
        var start = record.IndexOf("<!-- Filmgate export "u8);
        if (start < 0)
        {
            return null;
        }

        var rest = record[(start + CommentStart.Length)..];
        var end = rest.IndexOf("-->"u8);
        return end < 0 ? null : Parse(Encoding.UTF8.GetString(rest[..end]).Trim());
    }

    public override string ToString() => $"{Handle(CatalogueId, RecordId)}:{Digest}:{(IsPublic ? "public" : "whole")}";

    /// <summary>The record with the mark as a comment inside its root, where it stays when the record is cut out of its file.</summary>
    public byte[] PutIn(byte[] record)
    {
        var inside = record.AsSpan().IndexOf((byte)'>') + 1;
        if (record[inside - 2] == '/')
        {
            return record;
        }

        var comment = Encoding.UTF8.GetBytes($"{CommentStart}{this} {Escaped(Prefix)} {Escaped(SiteUrl)} -->");
        return [.. record.AsSpan(0, inside), .. comment, .. record.AsSpan(inside)];
    }

    /// <summary>A comment cannot hold two hyphens in a row.</summary>
    private static string Escaped(string text) => Unsafe().Replace(text, found => $"%{(int)found.Value[0]:X2}");

    [GeneratedRegex("[% ]|-(?=-)")]
    private static partial Regex Unsafe();

    [GeneratedRegex(
        @"^(?<catalogue>\w+):(?<record>[0-9]{1,18}):(?<digest>[0-9a-f]{16}):(?<extent>public|whole)( (?<prefix>\S+)( (?<site>\S+))?)?$")]
    private static partial Regex Shape();
}
