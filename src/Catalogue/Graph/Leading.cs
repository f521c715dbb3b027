namespace Filmgate.Catalogue;

/// <summary>What one record says of something that several describe.</summary>
/// <param name="Id">That of the record.</param>
internal sealed record SourceRecord(long Id, string Source, bool IsHarvested, Entity Root);

/// <summary>A title or date by which a merged work can be listed.</summary>
internal sealed record LeadingValue(SourceRecord Record, Statement Statement)
{
    /// <summary>Set where it leads because staff chose it.</summary>
    public LeadingChoice? Choice { get; init; }

    /// <summary>The title, or the year or years.</summary>
    public string Value => Statement.Field is Field.Date ? $"{YearSpan.FromEdtf(Statement.Code)}" : Statement.Text;

    /// <summary>The statement with the type that outranks all others of its field.</summary>
    public Statement Outranking => Statement with { TypeCode = Statement.Field is Field.Date ? "reference" : "preferred" };

    public bool LeadsIn(Entity work) => Value == (Statement.Field is Field.Date ? $"{work.Years()}" : work.DisplayTitle());
}

/// <summary>Which title and year lead a merged work: those that staff chose, else the archive's own, however others typed theirs.</summary>
internal static class Leading
{
    public static IReadOnlyList<Field> Fields { get; } = [Field.Title, Field.Date];

    /// <summary>A choice counts only while a member says that value, so that nothing withdrawn lives on in it.</summary>
    /// <param name="members">Oldest first.</param>
    /// <returns>Null if no member has one.</returns>
    public static LeadingValue? Of(Field field, IReadOnlyList<SourceRecord> members, IEnumerable<LeadingChoice> choices)
    {
        var ofMembers = choices.Where(choice => choice.Field == field && members.Any(member => member.Id == choice.WorkId));
        foreach (var choice in ofMembers.OrderByDescending(choice => choice.DecidedAt).ThenBy(choice => choice.WorkId))
        {
            if (Candidates(field, members).FirstOrDefault(candidate => candidate.Value == choice.Value) is { } chosen)
            {
                return chosen with { Choice = choice };
            }
        }

        return Ranked(members).SelectMany(member => ListedBy(field, member)).FirstOrDefault();
    }

    /// <summary>All that staff can choose from: what each record is listed by, and the other values of its work and versions.</summary>
    public static IEnumerable<LeadingValue> Candidates(Field field, IReadOnlyList<SourceRecord> members) =>
        Ranked(members).SelectMany(member => ListedBy(field, member).Concat(Others(field, member)));

    /// <summary>The records of the source "local" speak first, then other imported ones, then harvested ones; the older first.</summary>
    private static IEnumerable<SourceRecord> Ranked(IReadOnlyList<SourceRecord> members) =>
        members.OrderBy(member => member.Source != SourceRow.Local).ThenBy(member => member.IsHarvested);

    private static IEnumerable<LeadingValue> ListedBy(Field field, SourceRecord member)
    {
        var listed = field is Field.Date ? DateOf(member.Root) : TitleOf(member.Root);
        return listed is null ? [] : [new LeadingValue(member, listed)];
    }

    private static IEnumerable<LeadingValue> Others(Field field, SourceRecord member) =>
        member.Root.All(EntityKind.Variant).Prepend(member.Root)
            .SelectMany(level => level.All(field))
            .Select(statement => new LeadingValue(member, statement))
            .Where(candidate => candidate.Value.Length > 0);

    /// <summary>The title that a record is listed by, unless that is only the name of a series, a subtitle or a number.</summary>
    public static Statement? TitleOf(Entity root)
    {
        var listed = root.DisplayTitle();
        return root.AndDescendants().Select(Headings.PreferredTitle)
            .FirstOrDefault(title => title?.Text == listed && title.TypeCode is not ("series" or "subtitle" or "number"));
    }

    private static Statement? DateOf(Entity root)
    {
        var years = root.Years();
        return root.AndDescendants().Select(Headings.PreferredDate)
            .FirstOrDefault(date => date is not null && YearSpan.FromEdtf(date.Code) == years);
    }
}
