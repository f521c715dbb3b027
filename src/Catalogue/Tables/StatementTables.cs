using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Which table holds which field. Each table is named after the entity's collection of its rows.</summary>
public static class StatementTables
{
    internal static readonly string[] Names =
        ["Titles", "Identifiers", "Descriptions", "Subjects", "Genres", "Dates", "Languages", "Rights", "Links", "Roles", "Details"];

    public static StatementRow NewRow(Field field) => field switch
    {
        Field.Title or Field.Name => new TitleRow(),
        Field.Identifier => new IdentifierRow(),
        Field.Description or Field.Note => new DescriptionRow(),
        Field.Subject => new SubjectRow(),
        Field.Genre or Field.Form => new GenreRow(),
        Field.Date => new DateRow(),
        Field.Language => new LanguageRow(),
        Field.Rights => new RightsRow(),
        Field.Link => new LinkRow(),
        Field.Role => new RoleRow(),
        _ => new DetailRow(),
    };

    internal static void Configure(ModelBuilder model, CatalogueContext context)
    {
        Add(entity => entity.Titles);
        Add(entity => entity.Identifiers);
        Add(entity => entity.Descriptions);
        Add(entity => entity.Subjects);
        Add(entity => entity.Genres);
        Add(entity => entity.Dates);
        Add(entity => entity.Languages);
        Add(entity => entity.Rights);
        Add(entity => entity.Links);
        Add(entity => entity.Roles);
        Add(entity => entity.Details);

        // For the reports on holdings.
        var details = model.Entity<DetailRow>();
        details.HasIndex(row => new { row.Field, row.EntityId }, "IX_Details_Storage").HasFilter("\"Field\" = 'storage'");
        details.HasIndex(row => new { row.Field, row.EntityId }, "IX_Details_Generation").HasFilter("\"Field\" = 'generation'");

        void Add<T>(Expression<Func<EntityRow, IEnumerable<T>?>> collection)
            where T : StatementRow
        {
            var table = model.Entity<T>().ToTable(((MemberExpression)collection.Body).Member.Name);
            table.HasKey(row => new { row.EntityId, row.RecordId, row.Position });
            table.Property(row => row.Field).HasMaxLength(20);
            table.HasOne(row => row.Entity).WithMany(collection).HasForeignKey(row => row.EntityId);
            table.HasQueryFilter(row => context.SeesPrivate || !row.IsPrivate);
        }
    }
}
