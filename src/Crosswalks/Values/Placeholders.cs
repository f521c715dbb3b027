using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Words such as "n/a" and "unbekannt", which stand where a value is not known.</summary>
internal sealed class Placeholders(Vocabularies vocabularies)
{
    private const int LongestPlaceholder = 40;

    private Vocabulary Unknowns => vocabularies.Get("unknowns");

    public bool SaysNothing(string text) =>
        !text.Any(char.IsLetterOrDigit) || (text.Length <= LongestPlaceholder && Unknowns.Find(text) is { Code: not "nobody" });

    /// <summary>Also "anonymous", and a placeholder with a role, as in "director unknown".</summary>
    public bool NamesNobody(string text)
    {
        if (text.Length > LongestPlaceholder)
        {
            return false;
        }

        // The band !!! has a name.
        if (text.AsSpan().Trim("-–—?./[]() ").IsEmpty || Unknowns.Find(text) is not null)
        {
            return true;
        }

        if (Unknowns.Locate(text) is not [var word] || word.End - word.Start < 5)
        {
            return false;
        }

        // "Unknown scribe" is nobody, whereas "Unknown Pleasures" may be a band.
        var rest = text.Remove(word.Start, word.End - word.Start);
        var isDescribed = word is { Start: 0, Code: not "nobody" } && !rest.Any(char.IsUpper);
        return isDescribed || vocabularies.Get("roles").Find(rest) is not null;
    }

    /// <summary>
    /// Turns each credit of nobody into a detail that keeps its text and role. As an agent, "Unknown" would have made every such film.
    /// </summary>
    public void RemoveFromCredits(Entity entity)
    {
        foreach (var credit in entity.Children.FindAll(CreditsNobody))
        {
            var agent = credit.Children[0];
            var name = agent.Statements[0];
            var roles = credit.Statements.Select(role => role.Text).DefaultIfEmpty(credit.Type ?? "contributor");
            entity.Statements.Add(name with
            {
                Field = Field.Detail,
                Type = string.Join(", ", roles),
                IsPrivate = Privacy.Hides(name) || Privacy.Hides(agent) || Privacy.Hides(credit),
            });
            entity.Children.Remove(credit);
        }
    }

    // An agent with a key, or of whom more is said, is someone whose name is not known.
    private bool CreditsNobody(Entity credit) =>
        credit is { Kind: EntityKind.Credit, Children: [{ Key: null, Children: [], Statements: [{ Field: Field.Name } name] }] }
        && NamesNobody(name.Text)
        && credit.Statements.TrueForAll(said => said is { Field: Field.Role, IsPrivate: false });
}
