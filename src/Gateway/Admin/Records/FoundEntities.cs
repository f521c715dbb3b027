using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

internal static class FoundEntities
{
    /// <summary>Where the console shows the entity, under /admin.</summary>
    public static string ConsolePath(this FoundEntity entity) => entity.Kind switch
    {
        EntityKind.Agent or EntityKind.Collection => $"{entity.Kind.XmlName()}s/{entity.Id}",
        EntityKind.Work => $"records/{entity.Id}",
        _ => $"records/{entity.RecordId}#e{entity.Id}",
    };

    public static string NameOf(this Dictionary<long, FoundEntity> found, long id) =>
        found.GetValueOrDefault(id)?.Name ?? "A deleted record";
}
