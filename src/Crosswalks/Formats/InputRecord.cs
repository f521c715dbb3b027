namespace Filmgate.Crosswalks;

/// <summary>One record of an XML file that is to be converted or validated.</summary>
/// <param name="Source">Null where it has a fault, which says why it cannot be read.</param>
/// <param name="Identifier">From its OAI-PMH header, if it has one.</param>
/// <param name="Repairs">What had to be mended to make it well-formed, in words.</param>
internal sealed record InputRecord(SplitRecord? Source, int Line, string? Identifier, string? Fault, IReadOnlyList<string> Repairs);
