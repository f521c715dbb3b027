using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>The numbers by which an archive finds what a visitor asks for. They come from the public record alone.</summary>
internal static class HolderReferences
{
    /// <summary>For each copy, the nearest number that a person could quote.</summary>
    public static List<string> Quotable(MergedWork work, IEnumerable<PlacedEntity> copies) =>
        [.. copies.Select(copy => Quotable(StatementsOf(work, copy, work.SourcesOf(copy.Entity)))).OfType<string>().Distinct()];

    /// <summary>For a letter, where even a generated identifier is better than none.</summary>
    /// <param name="source">Whose numbers count; null for those of whoever describes each level.</param>
    public static List<string> Any(MergedWork work, IEnumerable<PlacedEntity> levels, string? source) =>
    [
        .. levels.Select(level => StatementsOf(work, level, source is null ? work.SourcesOf(level.Entity) : [source]))
            .Select(statements => Quotable(statements) ?? statements.Find(said => said.Field is Field.Identifier)?.Text)
            .OfType<string>().Distinct(),
    ];

    /// <summary>What those sources say of the level and of all above it, nearest first.</summary>
    public static List<Statement> StatementsOf(MergedWork work, PlacedEntity level, IReadOnlyList<string> sources) =>
        [.. level.AndAbove.SelectMany(above => above.Entity.Statements).Where(said => work.SourcesOf(said).Intersect(sources).Any())];

    private static string? Quotable(List<Statement> statements) => statements.Select(NumberIn).FirstOrDefault(number => number is not null);

    /// <summary>Aggregators make identifiers of their own, and keep the archive's beside its name.</summary>
    private static string? NumberIn(Statement said) => said switch
    {
        { Field: Field.Identifier } when !said.IsForMachines() && SafeMarkup.WebAddress(said.Text) is null => said.Text,
        { Field: Field.Detail, Type: "record source" } => said.Qualifiers.FirstOrDefault(qualifier => qualifier.Name == "sourceID").Value,
        _ => null,
    };
}
