using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;

namespace Filmgate.Search;

/// <summary>A key of a record, and the <see cref="BlockingKeys.HashOf">hash</see> of the title that gave it, or 0.</summary>
internal readonly record struct FiledUnder(long Key, int TitleHash);

/// <summary>Only records that share a key are compared, so the work follows the record and not the catalogue.</summary>
internal static class BlockingKeys
{
    private const int OpeningLength = 7;

    // Each kind of key is hashed apart from the others.
    private const int IdentifierSeed = 0, OpeningSeed = 1, WholeTitleSeed = 2, MakerSeed = 3, MakerInYearSeed = 4;

    /// <summary>
    /// A key for each authority identifier, for the maker, and for the opening of each title. A prolific maker's key takes in the year.
    /// Where too many records share an opening, it gives way to the whole title, and that in turn to the title with the year and with
    /// each of the first people.
    /// </summary>
    public static List<FiledUnder> Of(Candidate record, IReadOnlySet<long> crowded)
    {
        var keys = new List<FiledUnder>();
        foreach (var identifier in record.Evidence.Identifiers ?? [])
        {
            Add(Hash(identifier, IdentifierSeed));
        }

        if (record.Makers > 0)
        {
            var maker = Maker(record);
            if (!Add(Hash(maker, MakerSeed)) && record.Years is { } years)
            {
                Add(Hash(maker, MakerInYearSeed + years.From));
            }
        }

        foreach (var title in record.Titles.Where(title => !title.IsNameless))
        {
            AddTitle(title, title.Whole, HashOf(title));
            AddTitle(title, title.WithAccentsLost);
            AddTitle(title, title.Main);
            AddTitle(title, title.Subtitle);
        }

        return keys;

        void AddTitle(FilmTitle title, string? form, int titleHash = 0)
        {
            if (form is null || Add(OpeningKey(title, form), titleHash))
            {
                return;
            }

            var whole = WholeKey(form);
            if (Add(whole, titleHash))
            {
                return;
            }

            foreach (var narrower in Narrowers(record))
            {
                Add(Hash(narrower, seed: whole));
            }
        }

        // False if the key is crowded.
        bool Add(long key, int titleHash = 0)
        {
            if (crowded.Contains(key))
            {
                return false;
            }

            if (!keys.Exists(other => other.Key == key))
            {
                keys.Add(new FiledUnder(key, titleHash));
            }

            return true;
        }
    }

    /// <summary>The key of a record's first maker. The record lacks it if that is crowded.</summary>
    public static long OfMaker(Candidate record) => Hash(Maker(record), MakerSeed);

    /// <summary>The keys under one of which all works with a title are filed, unless both are crowded.</summary>
    public static long[] OfTitle(FilmTitle title) => [OpeningKey(title, title.Whole), WholeKey(title.Whole)];

    /// <inheritdoc cref="Catalogue.MatchKey.TitleHash"/>
    public static int HashOf(FilmTitle title) => (int)WholeKey(title.Whole) | 1;

    private static long OpeningKey(FilmTitle title, string form) => Hash(Opening(Legible(form), title), OpeningSeed);

    private static long WholeKey(string form) => Hash(Legible(form), WholeTitleSeed);

    private static string Legible(string form) => form.Replace($"{Typos.LostLetter}", "", StringComparison.Ordinal);

    // Without vowels and initials, which catalogues damage and drop.
    private static string Maker(Candidate record)
    {
        var words = record.FirstMaker.Name.Words;
        var skeletons = words.Where(word => word.Length > 1 || !Ascii.IsValid(word)).Select(Skeleton);
        return string.Join(' ', skeletons.Order(StringComparer.Ordinal));
    }

    // A number in the subtitle is no part of the main title's key, nor the other way round.
    private static string Opening(string form, FilmTitle title) =>
        title.Numbers.AsSpan().ContainsAnyInRange('0', '9') && !form.AsSpan().ContainsAnyInRange('0', '9')
            ? Skeleton(form)
            : Skeleton(form) + title.Numbers;

    private static IEnumerable<string> Narrowers(Candidate record) =>
        record.People.Take(3).Select(person => Skeleton(person.Name.Surname)).Append(record.Years?.ToString()).OfType<string>();

    // A full opening is rare enough to be sorted, and then outlasts swapped letters too.
    private static string Skeleton(string text) => Consonants.Of(text, OpeningLength) switch
    {
        { Length: OpeningLength } opening => string.Concat(opening.Order()),
        { Length: > 2 } opening => opening,
        _ => text,
    };

    private static long Hash(string text, long seed) => (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), seed);
}
