using System.Globalization;

namespace Filmgate.Gateway;

/// <summary>Which of an entity's descriptions are read at once, and which are folded away under what words.</summary>
internal sealed record ProseLayout(List<FactValue> Open, ILookup<string, FactValue> Folded)
{
    private const int MostOpen = 4;
    private const int LongestOpen = 700;

    public static ProseLayout Of(List<FactValue> descriptions)
    {
        var open = descriptions.Where((description, at) => at == 0 || AddsTo(descriptions[0], description)).Take(MostOpen).ToList();
        return new(open, descriptions.Except(open).ToLookup(description => FoldOf(description, descriptions[0])));
    }

    /// <summary>A translation, or another archive's summary, says the same again. A transcript would fill the screen.</summary>
    private static bool AddsTo(FactValue first, FactValue other) =>
        other.Text.Length <= LongestOpen
        && !IsTranslated(first, other)
        && (first.Cites.Count == 0 || first.Cites.Intersect(other.Cites).Any());

    private static bool IsTranslated(FactValue first, FactValue other) => other.Language is not null && other.Language != first.Language
        && first.Language is not null;

    private static string FoldOf(FactValue description, FactValue first)
    {
        if (!IsTranslated(first, description))
        {
            return description.Remark ?? Say.Text("Other descriptions");
        }

        var language = CultureInfo.GetCultureInfo(description.Language!).DisplayName;
        return $"{description.Remark ?? Say.Text("Description")} ({language})";
    }
}
