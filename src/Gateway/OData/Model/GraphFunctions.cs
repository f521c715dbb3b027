using Filmgate.Catalogue;
using Microsoft.OData.ModelBuilder;

namespace Filmgate.Gateway;

/// <summary>The functions of the OData service. <see cref="FunctionCalls"/> answers them.</summary>
internal static class GraphFunctions
{
    public const string OriginalVersions = nameof(OriginalVersions);
    public const string CharacteristicTree = nameof(CharacteristicTree);
    public const string AuthorsAsSubjects = nameof(AuthorsAsSubjects);
    public const string RelatedWorks = nameof(RelatedWorks);
    public const string Incorporated = nameof(Incorporated);
    public const string TiedTo = nameof(TiedTo);
    public const string Genealogy = nameof(Genealogy);
    public const string HoldingsAt = nameof(HoldingsAt);
    public const string MastersWithoutCopyElsewhere = nameof(MastersWithoutCopyElsewhere);

    public static void DeclareGraphFunctions(this ODataModelBuilder builder)
    {
        Declare(OriginalVersions).ReturnsCollectionFromEntitySet<WorkRow>("Works").Parameter<string>("title").Required();
        Returning<TreeNode>(CharacteristicTree).Parameter<long>("id");
        Returning<AuthorAsSubject>(AuthorsAsSubjects);
        Returning<RelatedWork>(RelatedWorks).Parameter<long>("id");
        Returning<Tie>(Incorporated).Parameter<long>("id");
        Returning<Tie>(TiedTo).Parameter<long>("id");
        Returning<Ancestor>(Genealogy).Parameter<long>("id");
        Returning<Holding>(HoldingsAt).Parameter<string>("place").Required();
        Returning<Holding>(MastersWithoutCopyElsewhere);

        // The builder would take a type with an Id for an entity type.
        builder.ComplexType<EntityCard>();

        FunctionConfiguration Returning<T>(string name)
            where T : class
        {
            builder.ComplexType<T>();
            return Declare(name).ReturnsCollection<T>();
        }

        // The service document may list only functions without parameters, and clients take what it lists for tables.
        FunctionConfiguration Declare(string name)
        {
            var function = builder.Function(name);
            function.IncludeInServiceDocument = false;
            return function;
        }
    }
}
