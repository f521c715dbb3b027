namespace Filmgate.Crosswalks;

/// <summary>The id of the source with this name. The harvester keeps the sources, and words the error for an unknown one.</summary>
internal delegate Task<int> SourceIdLookup(string name, CancellationToken cancellation);
