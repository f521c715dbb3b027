namespace Filmgate.Catalogue;

/// <summary>The title and years by which an entity is listed, gathered from the levels below it where it has none of its own.</summary>
public static class Headings
{
    private const int LongestDescription = 80;

    /// <summary>Its own preferred title, else that of its earliest variant, manifestation or item, else a bracketed description.</summary>
    public static string DisplayTitle(this Entity entity)
    {
        if (entity.Kind is EntityKind.Agent)
        {
            return entity.First(Field.Name)?.Text ?? "[Unnamed]";
        }

        return DerivedTitle(entity) ?? $"[{Description(entity)}]";
    }

    /// <summary>The title that ranks highest among the entity's own, if it has any.</summary>
    public static Statement? PreferredTitle(this Entity entity) => Best(entity, Field.Title, TitleRank);

    /// <summary>
    /// Its own date of making, else the earliest date of its production or publication events, else that of the levels below.
    /// Items are left out: their dates are those of copying. Nor is content dated by its deposit or its encoding.
    /// </summary>
    public static YearSpan? Years(this Entity entity) => Years(entity, DateRankFor(entity));

    /// <summary>The date that ranks highest among those of the entity's own that give a year.</summary>
    public static Statement? PreferredDate(this Entity entity) => Best(entity, Field.Date, DateRankFor(entity));

    /// <summary>The name by which an agent or collection is listed. It comes from public statements only.</summary>
    public static Statement? Heading(this Entity entity) =>
        entity.Statements.Find(statement => statement.Field is Field.Name or Field.Title && !Privacy.Hides(statement));

    /// <summary>Whether dates of this type tell what an archive did with a work, and nothing of when it was made.</summary>
    internal static bool IsOfHandling(string? dateType) => dateType is "acquired" or "digitised" or "modified" or "available";

    private static Func<Statement, int?> DateRankFor(Entity entity) =>
        entity.Kind is EntityKind.Work or EntityKind.Variant or EntityKind.Part ? ContentDateRank : DateRank;

    private static YearSpan? Years(Entity entity, Func<Statement, int?> rankOf) =>
        YearSpan.FromEdtf(Best(entity, Field.Date, rankOf)?.Code)
        ?? Earliest(entity.Children, DatesItsParent, rankOf)
        ?? Earliest(entity.Children, IsVersion, rankOf);

    /// <summary>The first statement of the lowest rank. A loop, because every stage of ingest asks this of every level.</summary>
    private static Statement? Best(Entity entity, Field field, Func<Statement, int?> rankOf)
    {
        Statement? best = null;
        var bestRank = int.MaxValue;
        foreach (var statement in entity.Statements)
        {
            if (statement.Field == field && rankOf(statement) is { } rank && rank < bestRank)
            {
                best = statement;
                bestRank = rank;
            }
        }

        return best;
    }

    private static YearSpan? Earliest(List<Entity> entities, Func<Entity, bool> counts, Func<Statement, int?> rankOf)
    {
        YearSpan? earliest = null;
        foreach (var entity in entities)
        {
            if (counts(entity) && Years(entity, rankOf) is { } years && years.From < (earliest?.From ?? int.MaxValue))
            {
                earliest = years;
            }
        }

        return earliest;
    }

    private static bool IsVersion(Entity entity) => entity.Kind is EntityKind.Variant or EntityKind.Manifestation;

    private static bool DatesItsParent(Entity entity) =>
        entity.Kind is EntityKind.Event && entity.Type is "production" or "publication" or "recording";

    private static string? DerivedTitle(Entity entity) =>
        entity.PreferredTitle()?.Text
        ?? entity.Children
            .Where(child => IsVersion(child) || child.Kind is EntityKind.Item)
            .OrderBy(child => child.Years()?.From ?? int.MaxValue)
            .Select(DerivedTitle)
            .FirstOrDefault(title => title is not null);

    private static string Description(Entity entity)
    {
        if (entity.First(Field.Description) is { } description)
        {
            return Shorten(description.Text);
        }

        var what = entity.Kind is EntityKind.Work ? entity.Type ?? "work" : $"{entity.Type} {entity.Kind.XmlName()}".TrimStart();
        var identifier = entity.AndDescendants()
            .Where(level => level == entity || IsVersion(level) || level.Kind is EntityKind.Item)
            .Select(level => level.First(Field.Identifier))
            .FirstOrDefault(found => found is not null);
        return identifier is null ? $"Untitled {what}" : $"Untitled {what}, {Shorten(identifier.Text)}";
    }

    private static string Shorten(string text)
    {
        var line = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (line.Length <= LongestDescription)
        {
            return line;
        }

        var lastSpace = line.LastIndexOf(' ', LongestDescription);
        if (lastSpace > LongestDescription / 2)
        {
            return line[..lastSpace] + "…";
        }

        var cut = char.IsLowSurrogate(line[LongestDescription]) ? LongestDescription - 1 : LongestDescription;
        return line[..cut] + "…";
    }

    private static int? TitleRank(Statement title) => title.TypeCode switch
    {
        "preferred" => 0,
        "original" => 1,
        "episode" => 2,
        null => 3,
        "series" or "subtitle" => 5,
        "number" => 6,
        _ => 4,
    };

    private static int? ContentDateRank(Statement date) => IsOfHandling(date.TypeCode) ? null : DateRank(date);

    private static int? DateRank(Statement date) => date.TypeCode switch
    {
        _ when YearSpan.FromEdtf(date.Code) is null => null,
        "reference" => 0,
        "created" => 1,
        null => 2,
        "issued" or "copyright" => 3,
        _ => 4,
    };
}
