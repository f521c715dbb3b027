using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Languages and countries, which sources give by name or by code, and often several to a field.</summary>
internal sealed partial class TermLists(Vocabularies vocabularies)
{
    /// <summary>Marks a statement that was typed in one field with the statement before it.</summary>
    private static readonly Qualifier Joined = new("joined", "true");

    public Parsed Language(string text)
    {
        var languages = vocabularies.Get("languages");

        // "N/A" and the like fold to codes of real languages.
        var term = vocabularies.Get("unknowns").Find(text) is not null ? null
            : languages.Find(text)
                ?? (LanguageTag().Match(text) is { Success: true } tag ? languages.Find(tag.Groups["language"].Value) : null)
                ?? (WithUsage(text) is var (language, _) ? languages.Find(language) : null);
        return term is null ? Parsed.Doubtful("Not the name or ISO 639 code of a language.") : Parsed.Of(term);
    }

    public Parsed Country(string text) => vocabularies.Get("countries").Find(text) is { } term
        ? Parsed.Of(term)
        : Parsed.Doubtful("Not the name or ISO 3166 code of a country.");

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
            if (members.Count > 1
                && members.TrueForAll(member => (statement.Field is Field.Language ? Language(member) : Country(member)).Code is not null))
            {
                return [.. members.Select((member, index) => statement with
                {
                    Text = member,
                    Type = statement.Type ?? (statement.Field is Field.Language ? WithUsage(member)?.Usage : null),
                    Qualifiers = index == 0
                        ? statement.Qualifiers
                        : [.. statement.Qualifiers.Where(other => other.Name != Joined.Name), Joined],
                })];
            }
        }

        return null;
    }

    /// <summary>The two halves of "English (subtitles)", "eng, Spoken language" or "Subtitles: French".</summary>
    private (string Language, string Usage)? WithUsage(string text)
    {
        var (languages, usages) = (vocabularies.Get("languages"), vocabularies.Get("language-usages"));
        for (var cut = text.IndexOfAny([' ', ',', ':', '(']); cut is > 0 and < 60; cut = text.IndexOfAny([' ', ',', ':', '('], cut + 1))
        {
            var (left, right) = (text[..cut].Trim(' ', ',', ':', '-'), text[cut..].Trim(' ', ',', ':', '(', ')', '-'));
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
