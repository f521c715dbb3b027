using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Sorts credits into creators, contributors and publishers, for formats that give only roles.</summary>
public static class Credits
{
    public static string KindOf(IEnumerable<string?> roleCodes) =>
        roleCodes.Any(role => role is "director" or "creator" or "artist" or "filmmaker" or "author") ? "creator"
        : roleCodes.Any(role => role is "publisher" or "distributor" or "broadcaster") ? "publisher"
        : "contributor";

    internal static void TypeByRoles(Entity entity)
    {
        if (entity.Kind is EntityKind.Credit)
        {
            entity.Type ??= KindOf(entity.All(Field.Role).Select(role => role.Code));
        }

        foreach (var child in entity.Children)
        {
            TypeByRoles(child);
        }
    }
}
