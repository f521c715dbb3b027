using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// Counts how rare a title or a maker is, from the blocks that matching keeps anyway. Works are counted within a source, because a
/// film that ten archives hold is still one film.
/// </summary>
internal sealed class Census(WorkingSet works, Blocks blocks)
{
    /// <summary>Whether each title has as many namesakes in one state of a block as in another.</summary>
    public static bool HaveSameNamesakes(List<MatchKey> before, List<MatchKey> after)
    {
        return before.TrueForAll(IsAsRare) && after.TrueForAll(IsAsRare);

        bool IsAsRare(MatchKey entry) => entry.TitleHash == 0 || Namesakes(before, entry.TitleHash) == Namesakes(after, entry.TitleHash);
    }

    /// <summary>The comparisons, each made again if what its records share is not unique.</summary>
    public async Task<List<Comparison>> WeighAsync(List<Comparison> comparisons, CancellationToken cancellation)
    {
        var titles = comparisons.ConvertAll(TitlesOf);
        await blocks.LoadAsync(titles.SelectMany(both => both).Select(title => title.Key).OfType<long>(), cancellation);
        return [.. comparisons.Zip(titles, Weigh)];
    }

    // Loops, because a harvest asks this of every block that it touches.
    private static int Namesakes(List<MatchKey> block, int titleHash)
    {
        var most = 0;
        for (var i = 0; i < block.Count; i++)
        {
            var later = 0;
            for (var j = i + 1; j < block.Count && block[i].TitleHash == titleHash; j++)
            {
                if (block[j].TitleHash == titleHash && block[j].SourceId == block[i].SourceId)
                {
                    later++;
                }
            }

            most = Math.Max(most, later);
        }

        return most;
    }

    private Comparison Weigh(Comparison comparison, FiledTitle[] titles)
    {
        var namesakes = titles.Select(Namesakes).DefaultIfEmpty().Max();
        var isMakerProlific = comparison.Credits.WithSharedMaker().Any(record => !IsFiled(record, BlockingKeys.OfMaker(record)));
        var rarity = new Rarity(namesakes, isMakerProlific);
        return rarity == default ? comparison : comparison.With(rarity);
    }

    private int Namesakes(FiledTitle title) => title.Key is { } key ? Namesakes(blocks.Under(key), title.Hash) : Blocks.MostOfOneSource;

    private FiledTitle[] TitlesOf(Comparison comparison) =>
        comparison.Titles is { } match ? [Find(comparison.First, match.Ours), Find(comparison.Second, match.Theirs)] : [];

    private FiledTitle Find(Candidate record, FilmTitle title)
    {
        var keys = BlockingKeys.OfTitle(title).Where(key => IsFiled(record, key));
        return new FiledTitle(keys.Cast<long?>().FirstOrDefault(), BlockingKeys.HashOf(title));
    }

    private bool IsFiled(Candidate record, long key) => works.KeysOf(record.WorkId).AsSpan().Contains(key);

    /// <param name="Key">Null if so many works have the title that it is no longer a key.</param>
    private readonly record struct FiledTitle(long? Key, int Hash);
}
