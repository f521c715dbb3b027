using System.Buffers;
using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Filmgate.Search;

/// <summary>One form of a person's or an organisation's name, taken apart for comparing and for showing.</summary>
internal sealed partial class AgentName
{
    private static readonly SearchValues<char> Apostrophes = SearchValues.Create("'’ʼ`´");

    private static readonly FrozenSet<string> Titles = FrozenSet.Create("dr", "prof", "professor", "sir", "dame", "rev", "mr", "ms");

    private static readonly FrozenSet<string> LegalForms = FrozenSet.Create(
        "ltd", "limited", "inc", "incorporated", "llc", "plc", "gmbh", "ag", "ab", "oy", "bv", "nv", "sa", "spa", "srl", "pty");

    /// <param name="type">The agent's, if a record gives it.</param>
    public AgentName(string text, string? type)
    {
        Text = text;
        IsOrganisation = type is not "person" && (IsTypeOfBody(type) || LooksLikeBody(text));
        var parts = NameParts.Of(text);
        Life = LifeDates.In(string.Join(", ", parts.Remarks));
        if (IsOrganisation)
        {
            Plain = text;
            Words = WordsOfBody(PersonName.WithoutRemarks(text));
        }
        else
        {
            Plain = parts.Plain;
            Remark = parts.Remarks.Count == 0 ? null : string.Join(", ", parts.Remarks);
            Number = parts.Remarks.Find(RomanNumeral().IsMatch);
            var words = WordsOf(string.Join(' ', parts.Suffixes.Prepend(parts.Family).Prepend(parts.Given))).ToList();
            Generation = TakeGeneration(words);
            DropTitle(words);
            Words = SpeltOut(words, parts.Remarks);
        }

        IsNobody = Nobody.IsMeantBy(text, Words);
    }

    public string Text { get; }

    /// <summary>A person's with the forename first and no remark; an organisation's as it was typed.</summary>
    public string Plain { get; }

    public string? Remark { get; }

    /// <summary>Folded, forenames first, and without titles, suffixes and legal forms.</summary>
    public string[] Words { get; }

    /// <summary>Jr., Sr., III or Mrs.</summary>
    public string? Generation { get; }

    /// <summary>The numeral in brackets by which some lists tell namesakes apart.</summary>
    public string? Number { get; }

    public LifeDates Life { get; }

    public bool IsOrganisation { get; }

    public bool IsNobody { get; }

    public string Surname => Words[^1];

    /// <summary>Whether it gives a surname, and no more than an initial of the first forename.</summary>
    public bool StartsWithInitial => !IsOrganisation && Words.Length > 1 && IsInitial(Words[0]);

    public bool IsDamaged => Text.AsSpan().ContainsAny('?', '\uFFFD');

    /// <summary>The same for every order of the same words.</summary>
    public string Key => field ??= string.Join(' ', Words.Order(StringComparer.Ordinal));

    public static bool IsTypeOfBody(string? type) =>
        type is "group" || type?.StartsWith("organi", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>What follows a comma in small letters is a role, as in "Bergman, Ingmar, film director", and says nothing.</summary>
    public static bool LooksLikeBody(string name) =>
        Organisations.IsNameOfOne(string.Join(',', name.Split(',').Where((part, at) => at == 0 || part.Any(char.IsUpper))));

    /// <summary>A character of a script that has no alphabet is a whole word.</summary>
    public static bool IsInitial(string word) => word is [< '\u0590' and not (>= '0' and <= '9')];

    // A word is put after the name so that a question mark at its end is read as a lost letter.
    private static string[] WordsOf(string name)
    {
        var joined = name.AsSpan().ContainsAny(Apostrophes) ? string.Concat(name.Where(sign => !Apostrophes.Contains(sign))) : name;
        return DamagedText.WordsOf(joined + " x")[..^1];
    }

    private static string[] WordsOfBody(string name)
    {
        var words = WordsOf(name);
        var telling = Array.FindAll(words, word => word is not "the" && !LegalForms.Contains(word));
        return telling.Length == 0 ? words : telling;
    }

    private static string? TakeGeneration(List<string> words)
    {
        if (words.Count < 3)
        {
            return null;
        }

        var at = words[0] is "mrs" or "mme" ? 0 : words.Count - 1;
        var generation = NameParts.Generation(words[at]);
        if (generation is not null)
        {
            words.RemoveAt(at);
        }

        return generation;
    }

    private static void DropTitle(List<string> words)
    {
        while (words.Count > 2 && Titles.Contains(words[0]))
        {
            words.RemoveAt(0);
        }
    }

    // Libraries write "Griffith, D. W. (David Wark)".
    private static string[] SpeltOut(List<string> words, List<string> remarks)
    {
        foreach (var fuller in remarks.Where(remark => char.IsUpper(remark[0]) && !RomanNumeral().IsMatch(remark)).Select(WordsOf))
        {
            if (fuller.Length > 0 && fuller.Length == words.Count - 1
                && fuller.Zip(words).All(pair => pair.First.StartsWith(pair.Second, StringComparison.Ordinal)))
            {
                return [.. fuller, words[^1]];
            }
        }

        return [.. words];
    }

    [GeneratedRegex("^[IVXL]+$")]
    private static partial Regex RomanNumeral();
}
