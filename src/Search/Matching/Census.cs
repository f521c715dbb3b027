using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// Counts how rare a title or a maker is, from the blocks that matching keeps anyway. Works are counted within a source, because a
/// film that ten archives hold is still one film.
/// </summary>
internal sealed class Census(WorkingSet works, Blocks blocks)
{
    /// <summary>Whether each title has as many namesakes in one state of a block as in another.</summary>
    public static bool HaveSameNamesakes(IReadOnlyList<MatchKey> before, IReadOnlyList<MatchKey> after) =>
        before.Concat(after).Select(entry => entry.TitleHash).Where(hash => hash != 0).Distinct()
            .All(hash => Namesakes(before, hash) == Namesakes(after, hash));

    /// <summary>The comparisons, each made again if what its records share is not unique.</summary>
    public async Task<List<Comparison>> WeighAsync(List<Comparison> comparisons, CancellationToken cancellation)
    {
        var titles = comparisons.SelectMany(TitlesOf).ToList();
        await blocks.LoadAsync(titles.Select(title => title.Key).OfType<long>(), cancellation);
        return comparisons.ConvertAll(Weigh);
    }

    private static int Namesakes(IReadOnlyList<MatchKey> block, int titleHash)
    {
        var counts = block.Where(entry => entry.TitleHash == titleHash).CountBy(entry => entry.SourceId);
        return counts.Select(source => source.Value - 1).DefaultIfEmpty().Max();
    }

    private Comparison Weigh(Comparison comparison)
    {
        var namesakes = TitlesOf(comparison).Select(Namesakes).DefaultIfEmpty().Max();
        var isMakerProlific = comparison.Credits.WithSharedMaker().Any(record => !IsFiled(record, BlockingKeys.OfMaker(record)));
        var rarity = new Rarity(namesakes, isMakerProlific);
        return rarity == default ? comparison : new Comparison(comparison.First, comparison.Second, rarity);
    }

    private int Namesakes(FiledTitle title) => title.Key is { } key ? Namesakes(blocks.Under(key), title.Hash) : Blocks.MostOfOneSource;

    private FiledTitle[] TitlesOf(Comparison comparison) =>
        comparison.Titles is { } match ? [Find(comparison.First, match.Ours), Find(comparison.Second, match.Theirs)] : [];

    private FiledTitle Find(Candidate record, FilmTitle title)
    {
        var keys = BlockingKeys.OfTitle(title).Where(key => IsFiled(record, key));
        return new FiledTitle(keys.Cast<long?>().FirstOrDefault(), BlockingKeys.HashOf(title));
    }

    private bool IsFiled(Candidate record, long key) => works.KeysOf(record.WorkId).Contains(key);

    /// <param name="Key">Null if so many works have the title that it is no longer a key.</param>
    private readonly record struct FiledTitle(long? Key, int Hash);
}
