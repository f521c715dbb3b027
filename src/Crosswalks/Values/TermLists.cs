using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Languages and countries, which sources give by name or by code, and often several to a field.</summary>
internal sealed partial class TermLists(Vocabularies vocabularies)
{
    /// <summary>Marks a statement that was typed in one field with the statement before it.</summary>
    private static readonly Qualifier Joined = new("joined", "true");

    private static readonly char[] UsageDividers = [' ', ',', ':', '('];

    public Parsed Language(string text) => TermOr(FindLanguage(text), "Not the name or ISO 639 code of a language.");

    public Parsed Country(string text) => TermOr(vocabularies.Get("countries").Find(text), "Not the name or ISO 3166 code of a country.");

    /// <summary>The members of a list in which each is known, or a language with the usage that its text names; else null.</summary>
    public List<Statement>? Split(Statement statement)
    {
        if (vocabularies.ValuesOf(statement.Field)!.Find(statement.Text) is not null)
        {
            return null;
        }

        if (statement.Field is Field.Language && WithUsage(statement.Text) is var (_, usage))
        {
            return [statement with { Type = statement.Type ?? usage }];
        }

        // "Bosnia and Herzegovina; Serbia" must not be cut at every divider that it holds.
        foreach (var divider in new[] { StrongDivider(), AnyDivider() })
        {
            var members = divider.Split(statement.Text).Where(member => member.Length > 0).ToList();
            if (members.Count > 1 && members.TrueForAll(member => IsKnown(statement.Field, member)))
            {
                return [.. members.Select((member, index) => Member(statement, member, isFirst: index == 0))];
            }
        }

        return null;
    }

    private static Parsed TermOr(Term? term, string doubt) => term is null ? Parsed.Doubtful(doubt) : Parsed.Of(term);

    private Term? FindLanguage(string text)
    {
        // "N/A" and the like fold to codes of real languages.
        if (vocabularies.Get("unknowns").Find(text) is not null)
        {
            return null;
        }

        // Where the text is no tag, or names no usage, the empty text that is looked for is no term.
        var languages = vocabularies.Get("languages");
        return languages.Find(text)
            ?? languages.Find(LanguageTag().Match(text).Groups["language"].Value)
            ?? languages.Find(WithUsage(text)?.Language ?? "");
    }

    private bool IsKnown(Field field, string text) => (field is Field.Language ? Language(text) : Country(text)).Code is not null;

    private Statement Member(Statement list, string text, bool isFirst)
    {
        var member = list with { Text = text };
        if (list is { Field: Field.Language, Type: null })
        {
            member = member with { Type = WithUsage(text)?.Usage };
        }

        if (isFirst)
        {
            return member;
        }

        return member with { Qualifiers = [.. list.Qualifiers.Where(other => other.Name != Joined.Name), Joined] };
    }

    /// <summary>The two halves of "English (subtitles)", "eng, Spoken language" or "Subtitles: French".</summary>
    private (string Language, string Usage)? WithUsage(string text)
    {
        var languages = vocabularies.Get("languages");
        var usages = vocabularies.Get("language-usages");
        for (var cut = text.IndexOfAny(UsageDividers); cut is > 0 and < 60; cut = text.IndexOfAny(UsageDividers, cut + 1))
        {
            var left = text[..cut].Trim(' ', ',', ':', '-');
            var right = text[cut..].Trim(' ', ',', ':', '(', ')', '-');
            if (usages.Find(right) is not null && languages.Find(left) is not null)
            {
                return (left, right);
            }

            if (usages.Find(left) is not null && languages.Find(right) is not null)
            {
                return (right, left);
            }
        }

        return null;
    }

    [GeneratedRegex(
        @"^(?:(?<language>[a-zA-Z]{2,3})(?:[-_][a-zA-Z]{4})?(?:[-_](?:[a-zA-Z]{2}|[0-9]{3}))?"
        + @"|https?://\S+/(?<language>[a-zA-Z]{2,3}))$")]
    private static partial Regex LanguageTag();

    [GeneratedRegex(@"\s*[;|/\n]\s*")]
    private static partial Regex StrongDivider();

    [GeneratedRegex(@"\s*(?:[;|/\n,&+]|\sand\s|\s-\s)\s*")]
    private static partial Regex AnyDivider();
}
