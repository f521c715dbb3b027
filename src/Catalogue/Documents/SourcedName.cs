namespace Filmgate.Catalogue;

/// <summary>
/// A relation's target in another source, written source:NAME:IDENTIFIER. It is plain text, so it passes through every format and
/// spreadsheet, and it means the same in a catalogue that is made again from the same sources.
/// </summary>
/// <param name="Name">What a relation within that source would give: a key, or a record's identifier.</param>
internal readonly record struct SourcedName(string Source, string Name)
{
    public const int LongestSource = 64;

    private const string Prefix = "source:";

    /// <summary>Null for any other target.</summary>
    public static SourcedName? Parse(string? target)
    {
        if (target is null || !target.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return null;
        }

        if (target[Prefix.Length..].Split(':', 2) is not [{ Length: > 0 } escaped, { Length: > 0 } name])
        {
            return null;
        }

        var source = escaped.Replace("%3A", ":", StringComparison.Ordinal).Replace("%25", "%", StringComparison.Ordinal);
        var couldBeSource = source.Length <= LongestSource && source.Trim().Length == source.Length;
        return couldBeSource ? new SourcedName(source, name) : null;
    }

    public static bool IsOne(string? target) => Parse(target) is not null;

    public override string ToString()
    {
        var escaped = Source.Replace("%", "%25", StringComparison.Ordinal).Replace(":", "%3A", StringComparison.Ordinal);
        return $"{Prefix}{escaped}:{Name}";
    }
}
