namespace Filmgate.Harvester;

/// <summary>One record cut out of a response.</summary>
internal sealed class OaiRecord
{
    public const string NoMetadata = "The record has no metadata and is not marked as deleted.";

    /// <summary>Empty where the header has none; then there is a <see cref="Fault"/>.</summary>
    public string Identifier { get; set; } = "";

    public string? Datestamp { get; set; }

    public bool IsDeleted { get; set; }

    /// <summary>The prefix that the response names for it, if it names one.</summary>
    public string? Prefix { get; set; }

    /// <summary>The metadata as a document of its own: UTF-8, mended, with no prolog and with every namespace it uses declared.</summary>
    public byte[]? Metadata { get; set; }

    /// <summary>The outermost originDescription of the record's provenance, in the same form.</summary>
    public byte[]? Provenance { get; set; }

    public Repairs Repairs { get; set; }

    /// <summary>Why the record cannot be used.</summary>
    public string? Fault { get; set; }

    /// <summary>It is sound but for that.</summary>
    public bool LacksMetadata => Fault == NoMetadata;

    /// <summary>The whole record element as it came. This is a view of the page, so keep a copy and not the view.</summary>
    public ReadOnlyMemory<byte> Received { get; set; }

    /// <summary>The line of the response on which the record starts.</summary>
    public int Line { get; set; }

    /// <summary>The envelope's namespace declarations, without which <see cref="Received"/> cannot be read again.</summary>
    public NamespaceScope Scope { get; set; } = NamespaceScope.Empty;
}
