using System.Collections.Immutable;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>All that staff have made in the console, at one moment. The files are few and small, so each node holds all.</summary>
internal sealed class ConsoleFiles
{
    private readonly ImmutableSortedDictionary<string, byte[]> byPath;

    private ConsoleFiles(ImmutableSortedDictionary<string, byte[]> byPath) => this.byPath = byPath;

    public static ConsoleFiles None { get; } = Of([], stamp: 0);

    /// <inheritdoc cref="LedgerRow.ConsoleStamp"/>
    public long Stamp { get; private init; }

    public IEnumerable<string> Paths => byPath.Keys;

    public static ConsoleFiles Of(IEnumerable<ConsoleFileRow> rows, long stamp) =>
        new(rows.ToImmutableSortedDictionary(row => row.Path, row => row.Content, StringComparer.Ordinal)) { Stamp = stamp };

    public byte[]? Find(string path) => byPath.GetValueOrDefault(path);

    public string? Text(string path) => Find(path) is { } content ? Encoding.UTF8.GetString(content) : null;

    /// <summary>A copy with one file changed, or without it if the content is null.</summary>
    public ConsoleFiles With(string path, byte[]? content) => new(content is null ? byPath.Remove(path) : byPath.SetItem(path, content));

    /// <summary>The same for a text, of which an empty one is none.</summary>
    public ConsoleFiles WithText(string path, string? text) => With(path, string.IsNullOrEmpty(text) ? null : Encoding.UTF8.GetBytes(text));

    /// <summary>The paths at which only one of the two has a file, or their contents differ.</summary>
    public IEnumerable<string> Differences(ConsoleFiles other) => Paths.Union(other.Paths)
        .Where(path => Find(path) is not { } ours || other.Find(path) is not { } theirs || !ours.AsSpan().SequenceEqual(theirs));
}
