using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// Where names and subjects stand in an alphabetical list. A term that begins with such a key is kept in order by the index itself, so
/// any page of the list is one seek away.
/// </summary>
internal static class Filing
{
    /// <summary>Parts the key from the rest of its term. It sorts before all else, so "war" comes before "war films".</summary>
    public const char EndOfKey = '\0';

    /// <summary>The folded words, with a space between each two.</summary>
    public static string KeyOf(string text)
    {
        var key = new StringBuilder(text.Length);
        Span<char> buffer = stackalloc char[Words.LongestTerm];
        for (var word = new WordScanner(text); key.Length < Words.LongestTerm && word.MoveNext();)
        {
            if (key.Length > 0)
            {
                key.Append(' ');
            }

            key.Append(buffer[..word.Fold(buffer)]);
        }

        return key.ToString();
    }

    /// <summary>
    /// A person goes by the surname, and all the agents of a group by its leading name. This is asked for every credit of every work, so
    /// it takes a name apart no further than it must.
    /// </summary>
    /// <param name="person">Null if nothing is known of the agent but this name.</param>
    /// <returns>Null for a placeholder, such as "Unknown".</returns>
    public static string? KeyOf(string name, string? type, Person? person)
    {
        var form = LeadingForm(name, person);
        var parts = NameParts.Of(form);
        var asTyped = KeyOf(parts.Given is null ? parts.Family : $"{parts.Family} {parts.Given}");
        if (Nobody.IsMeantBy(form, asTyped.Split(' ')))
        {
            return null;
        }

        if (parts.Given is not null)
        {
            return asTyped;
        }

        if (type is not "person" && (AgentName.IsTypeOfBody(type) || Organisations.IsSignIn(asTyped)))
        {
            return asTyped.StartsWith("the ", StringComparison.Ordinal) ? asTyped[4..] : asTyped;
        }

        var surname = StartOfSurname(parts.Family);
        return surname == 0 ? asTyped : KeyOf($"{parts.Family.AsSpan(surname)} {parts.Family.AsSpan(0, surname)}");
    }

    /// <summary>A form with a comma is preferred, since it tells where a surname of two words begins.</summary>
    private static string LeadingForm(string name, Person? person)
    {
        if (person is null)
        {
            return name;
        }

        if (person.Names is [var only])
        {
            return only;
        }

        var inverted = person.Names.Where(form => NameParts.Of(form) is { Given: not null } parts && parts.Plain == person.Name);
        return inverted.Min(StringComparer.Ordinal) ?? person.Name;
    }

    /// <summary>The last word, or the one before a Jr.</summary>
    private static int StartOfSurname(string name)
    {
        var last = name.AsSpan().TrimEnd().LastIndexOf(' ') + 1;
        if (last == 0 || NameParts.Generation(KeyOf(name[last..])) is null)
        {
            return last;
        }

        return name.AsSpan(0, last).TrimEnd().LastIndexOf(' ') + 1;
    }
}
