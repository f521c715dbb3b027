namespace Filmgate.Crosswalks;

/// <summary>A place where a sentence names a rights statement.</summary>
/// <param name="Statement">Null if it does not say which version, or names one that does not exist.</param>
internal readonly record struct RightsMention(RightsStatement? Statement, int Start, bool IsAddress);
