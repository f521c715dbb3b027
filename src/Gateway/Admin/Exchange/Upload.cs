using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

/// <summary>Files that wait between their check and their import, and how they are to be read.</summary>
/// <param name="Names">As they were called on the sender's computer.</param>
/// <param name="Lengths">In bytes, in the order of the names.</param>
internal sealed record Upload(Guid Id, string Owner, string Source, string? Profile, string[] Names, long[] Lengths)
{
    /// <summary>New at each change, so that no node shows a check that it made under other choices.</summary>
    public Guid Revision { get; init; }

    /// <inheritdoc cref="ImportRequest.Replaces"/>
    public bool Replaces { get; init; }

    public DoubtfulChoice Doubtful { get; init; }

    public SheetMapping Mapping { get; init; } = SheetMapping.None;

    /// <summary>The saved profile that <see cref="Mapping"/> came from or went into.</summary>
    public string? SavedAs { get; init; }

    /// <summary>The id as rows and folders have it.</summary>
    public static string KeyOf(Guid id) => $"{id:N}";

    /// <summary>The name of the job that checks it as it now is.</summary>
    public string CheckJob() => $"check {Id} {Revision}";
}
