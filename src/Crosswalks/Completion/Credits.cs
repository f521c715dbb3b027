using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Sorts credits into creators, contributors and publishers, for formats that give only roles.</summary>
public static class Credits
{
    public static string KindOf(IEnumerable<string?> roleCodes)
    {
        if (roleCodes.Any(role => role is "director" or "creator" or "artist" or "filmmaker" or "author"))
        {
            return "creator";
        }

        if (roleCodes.Any(role => role is "publisher" or "distributor" or "broadcaster"))
        {
            return "publisher";
        }

        return "contributor";
    }

    internal static void TypeByRoles(Entity entity)
    {
        if (entity.Kind is EntityKind.Credit)
        {
            entity.Type ??= KindOf(entity.All(Field.Role).Select(role => role.Code));
        }

        entity.Children.ForEach(TypeByRoles);
    }
}
