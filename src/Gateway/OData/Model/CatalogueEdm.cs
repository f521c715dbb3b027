using Filmgate.Catalogue;
using Microsoft.OData.Edm;
using Microsoft.OData.ModelBuilder;

namespace Filmgate.Gateway;

/// <summary>The OData model: the entity and statement tables under their plain names.</summary>
internal static class CatalogueEdm
{
    public const string Namespace = "Filmgate";

    public static IEdmModel Model { get; } = Build();

    /// <summary>The row class of an entity type, or of a collection's entities.</summary>
    public static Type ClrType(IEdmType type) => Model.GetAnnotationValue<ClrTypeAnnotation>(type.AsElementType()).ClrType;

    /// <summary>The name that a property has in its row class.</summary>
    public static string ClrName(IEdmProperty property) =>
        Model.GetAnnotationValue<ClrPropertyInfoAnnotation>(property)?.ClrPropertyInfo.Name ?? property.Name;

    /// <summary>The entity set that holds exactly the rows of a class.</summary>
    public static IEdmEntitySet SetOf(Type row) => Model.EntityContainer.EntitySets().First(set => ClrType(set.Type) == row);

    private static IEdmModel Build()
    {
        var builder = new ODataConventionModelBuilder { Namespace = Namespace, ContainerName = "Catalogue" };
        builder.Ignore<StatementRow>();
        builder.EntitySet<WorkRow>("Works");
        builder.EntitySet<VariantRow>("Variants");
        builder.EntitySet<ManifestationRow>("Manifestations");
        builder.EntitySet<ItemRow>("Items");
        builder.EntitySet<CollectionRow>("Collections");
        builder.EntitySet<AgentRow>("Agents");
        builder.EntitySet<CreditRow>("Credits");
        builder.EntitySet<EventRow>("Events");
        builder.EntitySet<ComponentRow>("Components");
        builder.EntitySet<EntityRow>("Entities");

        // The target may be unpublished, and then not even its id is public.
        builder.EntitySet<RelationRow>("Relations").EntityType.Ignore(row => row.TargetId);

        // A key may repeat a private identifier.
        builder.EntityType<EntityRow>().Ignore(row => row.Key);
        builder.EntityType<EntityRow>().Property(row => row.ShownKey).Name = nameof(EntityRow.Key);
        builder.EntityType<RelationRow>().Ignore(row => row.TargetKey);
        builder.EntityType<RelationRow>().Property(row => row.ShownTargetKey).Name = nameof(RelationRow.TargetKey);
        builder.EntitySet<MembershipRow>("Memberships").EntityType.HasKey(row => new { row.EntityId, row.CollectionId });
        Statements<TitleRow>("Titles");
        Statements<IdentifierRow>("Identifiers");
        Statements<DescriptionRow>("Descriptions");
        Statements<SubjectRow>("Subjects");
        Statements<GenreRow>("Genres");
        Statements<DateRow>("Dates");
        Statements<LanguageRow>("Languages");
        Statements<RightsRow>("Rights");
        Statements<LinkRow>("Links");
        Statements<RoleRow>("Roles");
        Statements<DetailRow>("Details");

        // Whatever else a source has, now or later, is for staff.
        builder.EntitySet<SourceRow>("Sources");
        var source = builder.AddEntityType(typeof(SourceRow));
        string[] shown = [nameof(SourceRow.Id), nameof(SourceRow.Name)];
        foreach (var property in typeof(SourceRow).GetProperties().ExceptBy(shown, property => property.Name))
        {
            source.RemoveProperty(property);
        }

        builder.DeclareGraphFunctions();
        builder.OnModelCreating = model =>
        {
            foreach (var type in model.StructuralTypes)
            {
                type.Namespace = Namespace;
                var suffix = type.ClrType.IsAssignableTo(typeof(StatementRow)) ? "Statement" : "";
                type.Name = type.Name.Replace("Row", suffix, StringComparison.Ordinal);
            }
        };
        return builder.GetEdmModel();

        void Statements<T>(string name)
            where T : StatementRow => builder.EntitySet<T>(name).EntityType.HasKey(row => new { row.EntityId, row.RecordId, row.Position });
    }
}
