using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

internal static class CaseSensitiveColumns
{
    public const string Annotation = "Filmgate:CaseSensitive";

    /// <summary>Marks a column that must compare exactly, which SQL Server's default collation does not.</summary>
    public static PropertyBuilder<T> IsCaseSensitive<T>(this PropertyBuilder<T> column) => column.HasAnnotation(Annotation, true);
}
