using System.Collections.Frozen;
using System.IO.Hashing;
using System.Text;

namespace Filmgate.Crosswalks;

/// <summary>A hash of the files behind an outcome, the same on every machine.</summary>
internal static class Fingerprint
{
    // Raise this with any change to the C# that alters what a crosswalk reads or writes, so that records are stamped anew.
    private const string CodeVersion = "2";

    private static readonly FrozenDictionary<string, string> EarlierHashes = ReadEarlierHashes();

    public static string Of(IEnumerable<CrosswalkFile> files, string settings)
    {
        var hash = new XxHash64();
        hash.Append(Encoding.UTF8.GetBytes($"{CodeVersion} {settings}"));
        foreach (var file in files)
        {
            hash.Append(HashOf(file));
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    /// <summary>A file that was rewritten without a change to its output counts as the file it was, so that no datestamp moves.</summary>
    private static byte[] HashOf(CrosswalkFile file)
    {
        var hash = Convert.ToHexStringLower(XxHash64.Hash(file.Content));
        return Convert.FromHexString(EarlierHashes.GetValueOrDefault(hash, hash));
    }

    private static FrozenDictionary<string, string> ReadEarlierHashes()
    {
        var lines = CrosswalkFile.BuiltIn("same-output.tsv")!.Text().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var rows = lines.Skip(1).Select(line => line.Split('\t'));
        return rows.ToFrozenDictionary(cells => cells[0], cells => cells[1]);
    }
}
