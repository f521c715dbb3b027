using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Parts the lists of languages and countries that sources give in one field.</summary>
internal sealed partial class TermLists(Vocabularies vocabularies, Languages languages, Countries countries, Placeholders placeholders)
{
    /// <summary>Marks a statement that was typed in one field with the statement before it.</summary>
    private static readonly Qualifier Joined = new("joined", "true");

    /// <summary>The members of a list in which each is known, or a language with the usage that its text names; else null.</summary>
    public List<Statement>? Split(Statement statement)
    {
        var text = statement.Text;
        if (vocabularies.ValuesOf(statement.Field)!.Find(text) is not null || placeholders.SaysNothing(text))
        {
            return null;
        }

        if (statement.Field is Field.Country && countries.OfRegion(text) is not null)
        {
            return null;
        }

        if (statement.Field is Field.Language && languages.WithUsage(text) is var (_, usage))
        {
            return [statement with { Type = statement.Type ?? usage }];
        }

        var members = WaysToCut(statement).Select(parts => parts.Where(part => part.Length > 0).ToList())
            .FirstOrDefault(parts => parts.Count > 1 && parts.TrueForAll(part => IsKnown(statement.Field, part)));
        return members?.Select((member, index) => Member(statement, member, isFirst: index == 0)).ToList();
    }

    // "Bosnia and Herzegovina; Serbia" must not be cut at every divider that it holds, so the strongest are tried first.
    private IEnumerable<IEnumerable<string>> WaysToCut(Statement list)
    {
        yield return list.Text.Split([';', '|', '\n'], StringSplitOptions.TrimEntries);
        yield return StrongDivider().Split(list.Text);
        var parts = AnyDivider().Split(list.Text);
        yield return parts;
        if (list.Field is Field.Language && Codes().IsMatch(list.Text) && !list.Text.Split(' ').Any(word => word is "and" or "und"))
        {
            yield return list.Text.Split(' ');
        }

        yield return parts.SelectMany(part => IsKnown(list.Field, part) ? [part] : AtConjunctions(part));
    }

    private List<string> AtConjunctions(string text)
    {
        var parts = new List<string>();
        var start = 0;
        foreach (var word in vocabularies.Get("phrase-words").Locate(text).Where(word => word.Code is "and" or "with"))
        {
            parts.Add(text[start..word.Start].Trim());
            start = word.End;
        }

        parts.Add(text[start..].Trim());
        return parts;
    }

    private bool IsKnown(Field field, string text)
    {
        var parsed = field is Field.Language ? languages.Parse(text) : countries.Parse(text);
        return parsed is { Code: not null, Doubt: null } || placeholders.SaysNothing(text);
    }

    private Statement Member(Statement list, string text, bool isFirst)
    {
        var member = list with { Text = text };
        if (list is { Field: Field.Language, Type: null })
        {
            member = member with { Type = languages.WithUsage(text)?.Usage };
        }

        if (isFirst)
        {
            return member;
        }

        return member with { Qualifiers = [.. list.Qualifiers.Where(other => other.Name != Joined.Name), Joined] };
    }

    [GeneratedRegex(@"\s*[;|/\n]\s*")]
    private static partial Regex StrongDivider();

    [GeneratedRegex(@"\s*(?:[;|/\n,&+]|\s-\s)\s*")]
    private static partial Regex AnyDivider();

    [GeneratedRegex("^[a-z]{2}( [a-z]{2})+$|^[a-z]{3}( [a-z]{3})+$")]
    private static partial Regex Codes();
}
