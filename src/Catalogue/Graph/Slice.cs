namespace Filmgate.Catalogue;

/// <summary>The part of an answer that is wanted, so that the rest need not be worked out.</summary>
internal readonly record struct Slice(int Skip, int Take)
{
    public static Slice Whole { get; } = new(0, int.MaxValue);

    public long End => (long)Skip + Take;

    public List<T> Of<T>(IEnumerable<T> answer) => [.. answer.Skip(Skip).Take(Take)];
}
