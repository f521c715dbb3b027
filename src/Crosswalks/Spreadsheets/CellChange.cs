namespace Filmgate.Crosswalks;

/// <summary>A value that its column's rules spelt anew, or parted into several.</summary>
internal sealed record CellChange(string Heading, string Letter, int Row, string Typed, string Became);
