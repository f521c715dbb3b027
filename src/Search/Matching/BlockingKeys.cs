using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;

namespace Filmgate.Search;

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
    public static long[] Of(Candidate record, IReadOnlySet<long> crowded)
    {
        var keys = new List<long>();
        foreach (var identifier in record.Evidence.Identifiers ?? [])
        {
            keys.Add(Hash(identifier, IdentifierSeed));
        }

        if (record.Makers > 0)
        {
            var maker = Maker(record);
            keys.Add(Hash(maker, MakerSeed));
            if (crowded.Contains(keys[^1]) && record.Years is { } years)
            {
                keys.Add(Hash(maker, MakerInYearSeed + years.From));
            }
        }

        foreach (var title in record.Titles.Where(title => !title.IsNameless))
        {
            string?[] forms = [title.Whole, title.WithAccentsLost, title.Main, title.Subtitle];
            keys.AddRange(forms.OfType<string>().SelectMany(form => OfTitle(record, title, form, crowded)));
        }

        return [.. keys.Distinct().Where(key => !crowded.Contains(key))];
    }

    private static IEnumerable<long> OfTitle(Candidate record, FilmTitle title, string form, IReadOnlySet<long> crowded)
    {
        var legible = form.Replace($"{Typos.LostLetter}", "", StringComparison.Ordinal);
        var opening = Hash(Opening(legible, title), OpeningSeed);
        if (!crowded.Contains(opening))
        {
            return [opening];
        }

        var whole = Hash(legible, WholeTitleSeed);
        return crowded.Contains(whole) ? Narrowers(record).Select(narrower => Hash(narrower, seed: whole)) : [whole];
    }

    // Without vowels and initials, which catalogues damage and drop.
    private static string Maker(Candidate record)
    {
        var words = new PersonName(record.Evidence.Directors?[0] ?? record.Evidence.Creators![0]).Words;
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
