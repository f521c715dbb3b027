using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>How a creator stands in the facet.</summary>
/// <param name="Heading">The one value of its person.</param>
/// <param name="Others">The values by which an older address may ask for it.</param>
internal sealed record CreatorNames(string Heading, List<string> Others)
{
    /// <summary>Null for a placeholder, such as "Unknown".</summary>
    /// <param name="person">Null if nothing is known of the agent but this name.</param>
    public static CreatorNames? Of(string text, string? type, Person? person)
    {
        var name = new AgentName(text, type);
        var isAlone = person is null || (person.Names is [var only] && only == text);
        if (name.IsNobody && isAlone)
        {
            return null;
        }

        var heading = (person ?? Portrait.Of(name)).Heading;
        var forms = (person?.Names ?? []).Where(form => form != text).Select(form => new AgentName(form, type)).Append(name);
        var others = forms.SelectMany(form => new[] { form.Text, form.Plain, Portrait.Of(form).Heading });
        return new CreatorNames(heading, [.. others.Where(other => other != heading).Distinct()]);
    }

    /// <summary>One of the others as a term of <see cref="IndexFields.OtherCreatorNames"/>.</summary>
    public static string Term(string value) => Words.Cut(value.Trim()).ToUpperInvariant();
}
