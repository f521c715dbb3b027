namespace Filmgate.Gateway;

/// <param name="PageSize">The most entries on one page of a list.</param>
internal sealed record OaiPaging(int PageSize)
{
    /// <summary>A page ends with the record that takes it past this size.</summary>
    public const int PageBytes = 4 << 20;
}
