using Filmgate.Catalogue;

namespace Filmgate.Gateway;

internal readonly record struct OaiKey(long Sequence, long Id);

/// <summary>
/// An item as the provider needs it. Queries fill it with an object initializer, so that conditions can be added to them.
/// </summary>
internal sealed record OaiItem
{
    public long Id { get; init; }

    /// <summary>Its place in every list: unique, and rising with <see cref="Datestamp"/>.</summary>
    public long Sequence { get; init; }

    public DateTime Datestamp { get; init; }

    public bool IsDeleted { get; init; }

    /// <summary>Set specs without their ancestors, parted by spaces.</summary>
    public string Sets { get; init; } = "";

    /// <summary>Whether it is served as it was received, and not through the format's writer.</summary>
    public bool IsOriginal { get; init; }

    /// <inheritdoc cref="OfferRow.IsRedated"/>
    public bool IsRedated { get; init; }

    /// <summary>The original if <see cref="IsOriginal"/>, else public catalogue XML; null if deleted or not asked for.</summary>
    public byte[]? Xml { get; init; }

    /// <summary>A <see cref="RecordOrigin"/> as JSON.</summary>
    public string? Origin { get; init; }

    /// <summary>The same for each further record of a merged work.</summary>
    public IReadOnlyList<string?> FurtherOrigins { get; init; } = [];

    public IEnumerable<string?> Origins() => FurtherOrigins.Prepend(Origin);
}
