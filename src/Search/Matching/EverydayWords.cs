using System.Collections.Frozen;

namespace Filmgate.Search;

/// <summary>
/// The words that are common in the titles of any archive. A small catalogue cannot show that by counting: its only "Wedding" is still
/// one of thousands.
/// </summary>
internal static class EverydayWords
{
    private static readonly FrozenSet<string> Labels = Read("[labels]");
    private static readonly FrozenSet<string> Others = Read("[others]");

    /// <summary>Whether a folded word names a sort of film or an occasion, as on the label of a can.</summary>
    public static bool IsLabel(string word) => Labels.Contains(word);

    /// <summary>Whether a folded word is a listed one, a number or a lone letter.</summary>
    public static bool Include(string word) =>
        IsLabel(word) || Others.Contains(word) || word is [>= 'a' and <= 'z'] || !word.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static FrozenSet<string> Read(string section)
    {
        using var file = new StreamReader(typeof(EverydayWords).Assembly.GetManifestResourceStream("everyday-words.txt")!);
        var lines = file.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries).Where(line => !line.StartsWith('#'));
        var listed = lines.SkipWhile(line => line != section).Skip(1).TakeWhile(line => !line.StartsWith('['));
        return listed.SelectMany(Words.Texts).ToFrozenSet();
    }
}
