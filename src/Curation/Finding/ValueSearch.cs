using System.Linq.Expressions;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

internal enum ValueMatch
{
    Contains,

    /// <summary>The whole value, in any case.</summary>
    Exactly,

    /// <summary>The records that have no such value.</summary>
    Lacks,
}

/// <summary>Finds records by any value. It asks the tables, since the index has neither private values nor unknown columns.</summary>
/// <param name="Text">Empty for any value.</param>
/// <param name="Within">Null for all fields.</param>
internal sealed record ValueSearch(string Text, ValueName? Within, ValueMatch Match)
{
    /// <summary>What the index found for the text. It forgives accents and word order.</summary>
    public IReadOnlyList<long> Indexed { get; init; } = [];

    /// <summary>Beside what the index found, only identifiers and the titles of unpublished records count.</summary>
    public bool IsQuick { get; init; }

    /// <summary>The headings of the newest details, which is where a sheet's unknown columns go.</summary>
    public static async Task<List<string>> HeadingsAsync(CatalogueContext db, CancellationToken cancellation)
    {
        const int RowsRead = 50_000;
        const int MostHeadings = 200;
        var detail = Field.Detail.XmlName();
        var headings = await db.Set<DetailRow>().OrderByDescending(row => row.EntityId).Take(RowsRead)
            .Where(row => row.Field == detail && row.Type != null)
            .GroupBy(row => row.Type!)
            .OrderByDescending(group => group.Count())
            .Select(group => group.Key)
            .Take(MostHeadings)
            .ToListAsync(cancellation);
        return [.. headings.Order(StringComparer.OrdinalIgnoreCase)];
    }

    public IQueryable<RecordRow> Narrow(CatalogueContext db, IQueryable<RecordRow> rows)
    {
        var identifier = Text.Replace("\0", "", StringComparison.Ordinal);
        if (IsQuick)
        {
            var found = FoundQuickly(db, identifier);
            return rows.Where(row => found.Contains(row.Id));
        }

        var holding = Holding(db).Aggregate(Queryable.Concat);
        if (Match is ValueMatch.Lacks)
        {
            return rows.Where(row => !holding.Contains(row.Id));
        }

        if (Within is not null)
        {
            return rows.Where(row => holding.Contains(row.Id));
        }

        return rows.Where(row => Indexed.Contains(row.Id) || row.Identifier == identifier || holding.Contains(row.Id));
    }

    private IQueryable<long> FoundQuickly(CatalogueContext db, string identifier)
    {
        var records = db.Set<RecordRow>();
        var sources = db.Set<SourceRow>().Select(source => source.Id);
        var unpublished = records.Where(row => !row.IsPublic && !row.IsDeleted).Select(row => row.Id);
        var titled = db.Set<TitleRow>().Where(row => unpublished.Contains(row.EntityId)).Containing(row => row.Text, Text);
        return records.Where(row => Indexed.Contains(row.Id)).Select(row => row.Id)
            .Concat(records.Where(row => sources.Contains(row.SourceId) && row.Identifier == identifier).Select(row => row.Id))
            .Concat(titled.Select(row => row.RecordId));
    }

    private IEnumerable<IQueryable<long>> Holding(CatalogueContext db)
    {
        if (Within is null or { Field: not null })
        {
            IQueryable<long>?[] tables =
            [
                In<TitleRow>(db), In<IdentifierRow>(db), In<DescriptionRow>(db), In<SubjectRow>(db), In<GenreRow>(db), In<DateRow>(db),
                In<LanguageRow>(db), In<RightsRow>(db), In<LinkRow>(db), In<RoleRow>(db), In<DetailRow>(db),
            ];
            foreach (var ids in tables.OfType<IQueryable<long>>())
            {
                yield return ids;
            }
        }

        if (Within is null or { Name: ValueName.Credit })
        {
            yield return Crediting(db);
        }

        if (Within is { Name: ValueName.Type })
        {
            yield return Matching(db.Set<WorkRow>().Where(row => row.Type != null), row => row.Type!).Select(row => row.Id);
        }

        if (Within is null or { Name: ValueName.Collection })
        {
            var collections = Matching(db.Set<CollectionRow>(), row => row.Title).Select(row => row.Id);
            yield return db.Set<MembershipRow>().Where(member => collections.Contains(member.CollectionId))
                .Select(member => member.Entity!.RecordId!.Value);
        }
    }

    /// <summary>Null if the table does not hold the field.</summary>
    private IQueryable<long>? In<T>(CatalogueContext db)
        where T : StatementRow
    {
        IQueryable<T> rows = db.Set<T>();
        if (Within is { Field: { } field, Name: var name })
        {
            if (StatementTables.NewRow(field) is not T)
            {
                return null;
            }

            rows = rows.Where(row => row.Field == name);
        }

        if (Within?.Sort is { } sort)
        {
            rows = rows.Saying(row => row.Type!, sort);
        }

        return Matching(rows, row => row.Text).Select(row => row.RecordId);
    }

    private IQueryable<long> Crediting(CatalogueContext db)
    {
        var agents = Matching(db.Set<AgentRow>(), row => row.Name).Select(row => row.Id);
        var credits = db.Set<CreditRow>().Where(credit => agents.Contains(credit.AgentId));
        if (Within?.Sort is { } role)
        {
            var roles = db.Set<RoleRow>();
            var inRole = roles.Saying(row => row.Text, role).Concat(roles.Saying(row => row.Code!, role)).Select(row => row.EntityId);
            credits = credits.Where(credit => inRole.Contains(credit.Id));
        }

        return credits.Select(credit => credit.RecordId!.Value);
    }

    private IQueryable<T> Matching<T>(IQueryable<T> rows, Expression<Func<T, string>> column)
    {
        if (Text.Length == 0)
        {
            return rows;
        }

        return Match is ValueMatch.Exactly ? rows.Saying(column, Text) : rows.Containing(column, Text);
    }
}
