using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>What became of a source value that the output does not have as it was.</summary>
public enum Fate
{
    /// <summary>Nothing in the output stands for it.</summary>
    Lost,

    /// <summary>The output has it in another spelling: its code, its label, or other capitals.</summary>
    Normalised,

    /// <summary>It is part of a longer text in the output.</summary>
    Embedded,

    /// <summary>The output has the same text, but fewer times than the source.</summary>
    Merged,
}

/// <param name="Field">The path without positions.</param>
/// <param name="Line">Its line in the file, where that is known.</param>
/// <param name="Became">The output's spelling of a normalised value.</param>
public sealed record ValueFate(string Path, string Field, int? Line, string Value, Fate Fate, string? Became);

/// <summary>
/// The source values of one record that a conversion did not carry over unchanged. It compares the two documents and knows neither
/// format, so it holds for an archive's own crosswalk too.
/// </summary>
public sealed class RecordLoss
{
    // Shorter texts, and numbers, turn up inside other texts by chance.
    private const int ShortestEmbedded = 4;
    private const int LongestOtherHalf = 12;

    private static readonly char[] ClosingMarks = [' ', '.', ',', ';', ':', '/', '='];

    private readonly Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<ValueFate> fates;
    private readonly HashSet<string> writtenTexts;
    private readonly MendedTexts mended;
    private readonly Lazy<string> everything;
    private readonly Lazy<OtherSpellings> others;
    private readonly Lazy<ILookup<string, string>> parsedForms;

    /// <param name="documents">What was read from the source. They tell which codes and labels stand for which texts.</param>
    /// <param name="outputs">What was written of them.</param>
    public RecordLoss(SplitRecord source, IEnumerable<RecordDocument> documents, IEnumerable<byte[]> outputs)
    {
        var keys = source.Crosswalk.Manifest.Keys;
        var written = outputs.SelectMany(output => XmlValues.Of(output, keys)).ToList();
        written.ForEach(value => spellings.TryAdd(value.Text, value.Text));
        others = new(() => new OtherSpellings(spellings.Keys));
        everything = new(() => $"\n{string.Join('\n', spellings.Keys)}\n");
        parsedForms = new(() => ParsedForms(documents));
        mended = new MendedTexts(documents);
        Values = XmlValues.Of(source.Xml, keys);
        writtenTexts = [.. written.Select(value => value.Text)];
        fates = [.. Unmatched(Values, written).Select(value => FateOf(value, source))];
    }

    public int ValueCount => Values.Count;

    /// <summary>In the order of the source.</summary>
    public IReadOnlyList<ValueFate> Fates => fates;

    internal List<XmlValue> Values { get; }

    /// <summary>Adds what became of a value before the source was made of it, as in a sheet's cell.</summary>
    internal void AddEarlier(ValueFate fate)
    {
        Values.Add(new XmlValue(fate.Path, fate.Field, fate.Value, Element: 0));
        fates.Add(fate);
    }

    /// <summary>Each output value answers for one source value: first for one of the same name, as in a round trip, then for any.</summary>
    private static List<XmlValue> Unmatched(List<XmlValue> source, List<XmlValue> output)
    {
        var byName = output.CountBy(value => (value.Name, value.Text)).ToDictionary();
        var byText = output.CountBy(value => value.Text).ToDictionary();
        var rest = source.Where(value => !(Take(byName, (value.Name, value.Text)) && Take(byText, value.Text))).ToList();
        return [.. rest.Where(value => !Take(byText, value.Text))];
    }

    private static bool Take<T>(Dictionary<T, int> counts, T key)
        where T : notnull
    {
        if (counts.GetValueOrDefault(key) == 0)
        {
            return false;
        }

        counts[key]--;
        return true;
    }

    private static ILookup<string, string> ParsedForms(IEnumerable<RecordDocument> documents) => documents
        .SelectMany(document => document.Root.AndDescendants())
        .SelectMany(entity => entity.Statements)
        .SelectMany(FormsOf)
        .Where(form => form is (not null, not null))
        .ToLookup(form => XmlValues.Tidy(form.Typed!), form => form.Parsed!);

    private static IEnumerable<(string? Typed, string? Parsed)> FormsOf(Statement said)
    {
        yield return (said.Text, said.Code);
        yield return (said.Text, said.Label);
        yield return (said.Type, said.TypeCode);
        if (said.Field is Field.Duration && double.TryParse(said.Code, CultureInfo.InvariantCulture, out var seconds))
        {
            yield return (said.Text, Durations.AsTimecode(seconds));
            yield return (said.Text, Durations.AsIso(seconds));
            yield return (said.Text, $"PT{said.Code}S");
        }

        // Keywords that came as one list are found one by one.
        if (said.Field is Field.Subject)
        {
            yield return (said.Text, said.Text);
        }
    }

    private ValueFate FateOf(XmlValue value, SplitRecord source)
    {
        int? line = source.Lines.Count > 0 ? source.LineOf(value.Element) : null;
        var lost = new ValueFate(value.Path, value.Field, line, value.Text, Fate.Lost, Became: null);
        if (writtenTexts.Contains(value.Text))
        {
            return lost with { Fate = Fate.Merged };
        }

        if ((Respelt(value.Text) ?? RespeltList(value.Text) ?? AsMended(value.Text) ?? Unpunctuated(value.Text)) is { } became)
        {
            return lost with { Fate = Fate.Normalised, Became = became };
        }

        if (value.Text.Length >= ShortestEmbedded && (StandsWithin(value.Text) || StandsAsPhrase(value.Text)))
        {
            return lost with { Fate = Fate.Embedded };
        }

        if (others.Value.Of(value.Text) is { } other)
        {
            return lost with { Fate = Fate.Normalised, Became = other };
        }

        return lost;
    }

    /// <summary>A library's value without the punctuation that announces the next one, or the brackets that say it was supplied.</summary>
    private string? Unpunctuated(string text)
    {
        var bare = Isbd.Tidy(text).TrimEnd(ClosingMarks);
        string[] forms = [bare, $"{bare}.", string.Concat(bare.Split('[', ']')).TrimEnd(ClosingMarks)];
        return forms.Where(form => form != text).Select(form => Respelt(form) ?? AsMended(form)).FirstOrDefault(found => found is not null);
    }

    /// <summary>As a subfield of MARC does among the others of its field, or a subdivision in a heading.</summary>
    private bool StandsAsPhrase(string text)
    {
        var tidy = Isbd.Tidy(text);
        var bare = tidy.TrimEnd(ClosingMarks);
        if (bare.Length < ShortestEmbedded)
        {
            return false;
        }

        var all = everything.Value;
        for (var at = all.IndexOf(bare, StringComparison.Ordinal); at >= 0; at = all.IndexOf(bare, at + 1, StringComparison.Ordinal))
        {
            var before = all.AsSpan(0, at);
            var after = all.AsSpan(at + bare.Length);
            var followsMark = before is [.., ':' or ';' or '/' or '=' or '.' or ',', ' '] && bare != tidy;
            var opens = before is [.., '\n'] or [.., '-', '-', ' '] || followsMark;
            var keepsMark = bare != tidy && (after.StartsWith(tidy.AsSpan(bare.Length)) || after is ['\n', ..]);
            if (opens && (keepsMark || after is [' ', '-', '-', ..] or ['.', ' ', ..] || (after is ['\n', ..] && before is [.., ' '])))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What a mend made of the text, if all of that reached the output.</summary>
    private string? AsMended(string text)
    {
        var pieces = mended.Of(text).ConvertAll(piece => MemberAs(piece) ?? (StandsWithin(piece) ? piece : null));
        return pieces.Count > 0 && !pieces.Contains(null) ? string.Join("; ", pieces) : null;
    }

    /// <summary>A list of languages or countries is read as its members.</summary>
    private string? RespeltList(string text)
    {
        var members = text.Split([';', ',', '/', '|'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (members.Length > 1 && members.All(member => parsedForms.Value.Contains(member) && MemberAs(member) is not null))
        {
            return string.Join("; ", members.Select(MemberAs));
        }

        return null;
    }

    private string? Respelt(string text) =>
        parsedForms.Value[text].Prepend(text).Select(form => spellings.GetValueOrDefault(form)).FirstOrDefault(found => found is not null);

    private string? MemberAs(string member) => Respelt(member) ?? parsedForms.Value[member].FirstOrDefault(StandsWithin);

    /// <summary>
    /// Whether the text is a whole part of a longer one: between punctuation or its ends, and not just a word of some sentence.
    /// </summary>
    private bool StandsWithin(string text)
    {
        var all = everything.Value;
        for (var at = all.IndexOf(text, StringComparison.Ordinal); at >= 0; at = all.IndexOf(text, at + 1, StringComparison.Ordinal))
        {
            var before = all.AsSpan(0, at).TrimEnd(' ');
            var after = all.AsSpan(at + text.Length);
            var opens = before is [] or [.., '\n' or ';' or ':' or '(' or '>' or '"'];
            var closes = after.TrimStart(' ') is [] or ['\n' or ';' or ':' or '(' or ')' or '<' or '"', ..];
            if ((opens && closes) || IsHalfOfShortValue(all, at, text.Length))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>As a gauge and a carrier are in "35 mm Film", or a number and its unit.</summary>
    private static bool IsHalfOfShortValue(string all, int at, int length)
    {
        var start = all.AsSpan(0, at).LastIndexOf('\n') + 1;
        var end = all.IndexOf('\n', at) is >= 0 and var next ? next : all.Length;
        if (end - start > length + LongestOtherHalf)
        {
            return false;
        }

        var isFirstHalf = at == start && all[at + length] == ' ';
        return isFirstHalf || (at + length == end && all[at - 1] == ' ');
    }
}
