namespace Filmgate.Harvester;

/// <summary>An identifier in two parts. Most renamings change the stem, which names the repository, and keep the number.</summary>
/// <param name="Stem">Such as "oai:example.org:films/".</param>
/// <param name="Number">What follows, which may hold letters too.</param>
internal readonly record struct RecordName(string Stem, string Number)
{
    public static RecordName Of(string identifier)
    {
        var start = identifier.AsSpan().TrimEnd(":/").LastIndexOfAny(':', '/') + 1;
        return new RecordName(identifier[..start], identifier[start..]);
    }
}
