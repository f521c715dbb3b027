using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Works out the legacy code page of a file, by asking in which one its accented words look like words. Statistical detectors need
/// running text, and a catalogue often has only a few accented names.
/// </summary>
internal static partial class CodePages
{
    private const int WordsJudged = 300;

    // The commonest first: Windows Western, Mac, DOS, Central European (two), Cyrillic.
    private static readonly int[] Candidates = [1252, 10000, 850, 1250, 28592, 1251];

    // The accented letters of each group of languages. A real word draws on one line only.
    private static readonly string[] Alphabets =
    [
        "àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíñóúü", "áàâãçéêíóôõú", "àèéìíòóù", "àçèéíïòóúü", "åäöéü", "æøåé", "áðéíóúýþæö",
        "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ",
    ];

    public static (string Text, string Assumption) Decode(byte[] bytes)
    {
        // Latin-1 maps bytes to characters one to one, which lets the lines and words be found before their encoding is known.
        var lines = LineEnd().Split(Encoding.Latin1.GetString(bytes)).Select(Encoding.Latin1.GetBytes).ToList();
        if (lines.FindIndex(IsDamagedUtf8) is >= 0 and var damaged)
        {
            throw new FilmgateException(
                $"The file is UTF-8, but line {damaged + 1} has a byte that is not. Type that line's accented letters again.");
        }

        var words = lines.Where(line => !Utf8.IsValid(line))
            .SelectMany(line => AccentedWord().Matches(Encoding.Latin1.GetString(line)))
            .Select(match => match.Value)
            .Distinct()
            .Take(WordsJudged)
            .Select(Encoding.Latin1.GetBytes)
            .ToList();
        double FittingWords(Encoding candidate) => words.Sum(word => Fit(candidate.GetString(word)));

        var encoding = Candidates.Select(Encoding.GetEncoding).MaxBy(FittingWords)!;
        var example = $"\"{encoding.GetString(words[0])}\" on line {lines.FindIndex(line => !Utf8.IsValid(line)) + 1}";
        const string Remedy = "save the file as CSV UTF-8, or name its encoding with --encoding.";
        if (FittingWords(encoding) < words.Count * 0.7)
        {
            throw new FilmgateException($"The file is not UTF-8 and its encoding cannot be told (see {example}): {Remedy}");
        }

        // Rows pasted together from two files leave some lines in UTF-8.
        var text = string.Concat(lines.Select(line => (Utf8.IsValid(line) ? Encoding.UTF8 : encoding).GetString(line)));
        return (text, $"The file is not UTF-8 and was read as {encoding.WebName}. If {example} is misspelt, {Remedy}");
    }

    // Legacy text forms a UTF-8 sequence now and then by chance, but not more often than it fails to.
    private static bool IsDamagedUtf8(byte[] line) => !Utf8.IsValid(line) && Encoding.UTF8.GetString(line) is var text
        && text.Count(letter => letter is > '\u007F' and not '\uFFFD') > text.Count('\uFFFD') * 2;

    /// <summary>1 for what looks like a word, 0 for what cannot be one, and in between for a word of no known language.</summary>
    private static double Fit(string word) =>
        MisplacedSign().IsMatch(word) ? 0 : Letters().Matches(word).Select(run => FitOfLetters(run.Value)).DefaultIfEmpty(1).Min();

    private static double FitOfLetters(string letters)
    {
        var accented = letters.ToLowerInvariant().Where(letter => !char.IsAscii(letter)).ToList();
        if (accented.Count == 0 || letters is "º" or "ª" or "nº" or "Nº")
        {
            return 1;
        }

        if (CapitalInside().IsMatch(letters))
        {
            return 0;
        }

        var isCyrillic = accented.TrueForAll(letter => letter is >= 'а' and <= 'џ' or 'ґ');
        var isAllAccented = accented.Count == letters.Length;
        return (isCyrillic, isAllAccented) switch
        {
            (true, true) => 1,
            (false, true) when letters.ToLowerInvariant() is "à" or "á" or "å" or "è" or "é" or "í" or "ó" or "ö" or "ø" or "çà" => 1,
            (false, false) when Array.Exists(Alphabets, alphabet => accented.TrueForAll(alphabet.Contains)) => 1,
            (false, false) => 0.75,
            _ => 0,
        };
    }

    [GeneratedRegex(@"(?<=\n|\r(?!\n))")]
    private static partial Regex LineEnd();

    [GeneratedRegex(@"(?<![A-Za-z\u0080-\u00FF])[A-Za-z]*[\u0080-\u00FF][A-Za-z\u0080-\u00FF]*")]
    private static partial Regex AccentedWord();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    [GeneratedRegex(@"\p{Ll}[\p{Lu}-[A-Z]]|\p{L}[\p{Lu}-[A-Z]]\p{Ll}|[\p{Ll}-[a-zß]]\p{Lu}|^[\p{Lu}-[A-Z]]\p{Lu}\p{Ll}")]
    private static partial Regex CapitalInside();

    // A sign that people do not type, or one that they do not type against a letter.
    [GeneratedRegex(@"[^\p{L}\u00A0‘’“”„«»‹›–—…•·©®™°£€¥§×½¼¾¡¿´]|\p{L}[^\p{L}\u00A0’‘–—…·´]\p{L}|[£¥§×½¼¾]\p{L}|\p{L}[£¥§„¡¿]")]
    private static partial Regex MisplacedSign();
}
