using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;

namespace Filmgate.Search;

/// <summary>Only records that share a key are compared, so the work follows the record and not the catalogue.</summary>
internal static class BlockingKeys
{
    private const int OpeningLength = 7;

    /// <summary>
    /// A key for each authority identifier, for the maker, and for the opening of each title. A prolific maker's key takes in the year.
    /// Where too many records share an opening, it gives way to the whole title, and that in turn to the title with the year and with
    /// each of the first people.
    /// </summary>
    public static long[] Of(Candidate record, IReadOnlySet<long> crowded)
    {
        var keys = new List<long>(2);
        bool Add(long key)
        {
            if (crowded.Contains(key))
            {
                return false;
            }

            if (!keys.Contains(key))
            {
                keys.Add(key);
            }

            return true;
        }

        foreach (var identifier in record.Evidence.Identifiers ?? [])
        {
            Add(Hash(identifier, 0));
        }

        if (record.Makers > 0 && Maker(record) is var maker && !Add(Hash(maker, 3)) && record.Years is { } years)
        {
            Add(Hash(maker, 4 + years.From));
        }

        foreach (var title in record.Titles.Where(title => !title.IsNameless))
        {
            foreach (var form in (ReadOnlySpan<string?>)[title.Whole, title.WithAccentsLost, title.Main, title.Subtitle])
            {
                var whole = form?.Replace($"{Slips.LostLetter}", "", StringComparison.Ordinal);
                if (whole is not null && !Add(Hash(Opening(whole, title), 1)) && Hash(whole, 2) is var key && !Add(key))
                {
                    Narrowers(record).ForEach(narrower => Add(Hash(narrower, key)));
                }
            }
        }

        return [.. keys];
    }

    // Without vowels and initials, which catalogues damage and drop.
    private static string Maker(Candidate record)
    {
        var words = new PersonName(record.Evidence.Directors?[0] ?? record.Evidence.Creators![0]).Words;
        var skeletons = Array.ConvertAll(Array.FindAll(words, word => word.Length > 1 || !Ascii.IsValid(word)), Skeleton);
        Array.Sort(skeletons, StringComparer.Ordinal);
        return string.Join(' ', skeletons);
    }

    // A number in the subtitle is no part of the main title's key, nor the other way round.
    private static string Opening(string form, FilmTitle title) =>
        title.Numbers.AsSpan().ContainsAnyInRange('0', '9') && !form.AsSpan().ContainsAnyInRange('0', '9')
            ? Skeleton(form)
            : Skeleton(form) + title.Numbers;

    private static List<string> Narrowers(Candidate record) =>
    [
        .. record.People.Take(3).Select(person => Skeleton(person.Name.Surname)),
        .. record.Years is { } years ? [years.ToString()] : Array.Empty<string>(),
    ];

    // A full opening is rare enough to be sorted, and then outlasts swapped letters too.
    private static string Skeleton(string text) => Consonants.Of(text, OpeningLength) switch
    {
        { Length: OpeningLength } opening => string.Create(OpeningLength, opening, static (sorted, letters) =>
        {
            letters.CopyTo(sorted);
            sorted.Sort();
        }),
        { Length: > 2 } opening => opening,
        _ => text,
    };

    private static long Hash(string text, long seed) => (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), seed);
}
