using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>The terms of <see cref="IndexFields.Marks"/>, by which works are picked out and never counted.</summary>
internal static class WorkMarks
{
    public const string HasStill = "still";

    /// <summary>A subject of the work is a name of someone in it. Whether that is its maker is left to the tables.</summary>
    public const string MayBeAboutMaker = "portrait";

    private const string IdPrefix = "id:";

    public static bool HasAgentAsSubject(MergedWork work)
    {
        var subjects = work.Members.SelectMany(member => member.Document.Root.All(Field.Subject)).Select(said => said.Text).ToHashSet();
        return subjects.Count > 0 && work.Members.SelectMany(member => member.Document.Root.Agents()).Any(IsSubject);

        bool IsSubject(Entity agent) => agent.All(Field.Name).Any(name => subjects.Contains(name.Text))
            || (work.People?.GetValueOrDefault(agent.Id) is { } person && subjects.Overlaps(person.Names));
    }

    /// <summary>Also the value of the facet that asks for this one collection, whatever others have its title.</summary>
    public static string OfCollection(long id) => string.Create(CultureInfo.InvariantCulture, $"{IdPrefix}{id}");

    /// <summary>The collection that a value names by its id, with or without the prefix.</summary>
    public static long? CollectionIn(string value)
    {
        var digits = value.StartsWith(IdPrefix, StringComparison.OrdinalIgnoreCase) ? value[IdPrefix.Length..] : value;
        return long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;
    }
}
