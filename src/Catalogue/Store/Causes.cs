namespace Filmgate.Catalogue;

internal static class Causes
{
    /// <summary>An exception, and then each that led to the one before.</summary>
    public static IEnumerable<Exception> AndCauses(this Exception? failure)
    {
        for (var cause = failure; cause is not null; cause = cause.InnerException)
        {
            yield return cause;
        }
    }
}
