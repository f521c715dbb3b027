using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The mandatory and recommended columns of a profile, as needs.</summary>
internal static partial class ProfileNeeds
{
    private const int MostTermsNamed = 5;

    public static List<(Need Need, ProfileColumn Column)> Of(Profile profile) =>
        [.. profile.Main.Columns.Where(column => column.Obligation is not Obligation.Optional).Select(column => (NeedOf(column), column))];

    private static Need NeedOf(ProfileColumn column) => new(NotInName().Replace(column.Name.ToLowerInvariant(), "-"), WordsOf(column))
    {
        Field = FieldOf(column),
        IsAdvised = !column.IsMandatory,
    };

    private static string WordsOf(ProfileColumn column)
    {
        if (column is { Open: false, OpenTerms: false, Terms.Count: > 0 and <= MostTermsNamed })
        {
            return $"a value for {column.Name}: {string.Join(" or ", column.Terms.Select(term => $"“{term.Split('|')[0]}”"))}";
        }

        return $"a value for {column.Name}";
    }

    private static string? FieldOf(ProfileColumn column)
    {
        if (column.Path.Steps.Exists(step => step.Kind is EntityKind.Credit))
        {
            var role = Role().Match(string.Join(' ', column.AlsoFrom.Prepend(column.To)));
            return role.Success ? $"credit:{role.Groups[1]}" : "credit";
        }

        if (column.Path.Field is not { } field || !column.Path.Steps.TrueForAll(step => ModelPath.IsLevel(step.Kind)))
        {
            return null;
        }

        return column.Path.Filters.TryGetValue("type", out var type) ? $"{field.XmlName()}:{type}" : field.XmlName();
    }

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex NotInName();

    [GeneratedRegex(@"\[role=([^\]]+)\]")]
    private static partial Regex Role();
}
