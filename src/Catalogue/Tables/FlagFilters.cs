using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>Partial indexes on flags. SQLite needs the filter written as the query has it, and SQL Server as a comparison.</summary>
internal static class FlagFilters
{
    /// <summary>Holds the filter as SQL Server needs it.</summary>
    public const string Annotation = "Filmgate:FilterOnBits";

    public static IndexBuilder<T> HasFlagFilter<T>(this IndexBuilder<T> index, string flag) =>
        index.HasFilter($"\"{flag}\"").HasAnnotation(Annotation, $"\"{flag}\" = 1");

    public static IndexBuilder<T> HasFlagsClearFilter<T>(this IndexBuilder<T> index, params string[] flags) => index
        .HasFilter(string.Join(" AND ", flags.Select(flag => $"NOT \"{flag}\"")))
        .HasAnnotation(Annotation, string.Join(" AND ", flags.Select(flag => $"\"{flag}\" = 0")));
}
