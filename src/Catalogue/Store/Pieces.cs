namespace Filmgate.Catalogue;

public static class Pieces
{
    /// <summary>How many values go into one look-up; SQL Server takes 2,100 parameters.</summary>
    public const int Largest = 1000;

    /// <summary>Cuts values into lists that any of the databases takes in one query.</summary>
    public static IEnumerable<List<T>> InPieces<T>(this IEnumerable<T> values, int size = Largest) =>
        values.Chunk(size).Select(piece => piece.ToList());
}
