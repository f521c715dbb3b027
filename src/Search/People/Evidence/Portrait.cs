using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Puts together what the members of a group say of their person.</summary>
internal static class Portrait
{
    /// <summary>Of an agent that is known by one name and stands alone.</summary>
    public static Person Of(AgentName name) => new(name.Plain, [name.Text], []) { Distinction = name.Remark, Life = name.Life.Describe() };

    /// <param name="members">The archive's own first, and then the oldest.</param>
    /// <param name="hasNamesake">Whether someone else is known to have the name.</param>
    public static Person Of(IReadOnlyList<AgentEvidence> members, bool hasNamesake)
    {
        var forms = members.SelectMany(member => member.Forms).DistinctBy(form => form.Text).Take(AgentEvidence.MostNames).ToList();
        var leading = members.SelectMany(member => member.Forms.Take(1)).MinBy(RankOf);
        var identifiers = members.SelectMany(UndisputedIdentifiers).Distinct().Take(AgentEvidence.MostNames).ToList();
        var lives = members.Select(member => member.Life).ToList();
        var life = new LifeDates(Likeliest(lives.Select(dates => dates.Born)), Likeliest(lives.Select(dates => dates.Died))).Describe();
        var distinction = leading?.Remark;
        if (hasNamesake)
        {
            distinction ??= DistinctionOf(forms, life, identifiers);
        }

        var addresses = identifiers.Select(identifier => identifier.Address).Order(StringComparer.Ordinal);
        return new Person(leading?.Plain ?? "", forms.ConvertAll(form => form.Text), [.. addresses])
        {
            Life = life,
            Distinction = distinction,
        };
    }

    /// <summary>How fit a form is to lead. Lower is better, and of equals the first is taken.</summary>
    public static (bool IsNobody, bool IsDamaged, bool IsShort, bool HasRemark) RankOf(AgentName name) =>
        (name.IsNobody, name.IsDamaged, name.StartsWithInitial || name.Words.Length == 1, name.Remark is not null);

    private static string? DistinctionOf(List<AgentName> forms, string? life, List<Authority> identifiers) =>
        life ?? forms.Find(form => form.Remark is not null)?.Remark ?? identifiers.FirstOrDefault()?.ToString();

    // A name with two numbers of one authority may stand for two people, so neither is passed on to other records.
    private static IEnumerable<Authority> UndisputedIdentifiers(AgentEvidence agent) =>
        agent.Identifiers.GroupBy(identifier => identifier.Name).Where(same => same.Count() == 1).Select(same => same.First());

    private static YearSpan? Likeliest(IEnumerable<YearSpan?> years) =>
        years.Where(span => span is not null).MinBy(span => span!.Value.To - span.Value.From);
}
