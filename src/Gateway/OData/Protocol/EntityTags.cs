using System.IO.Hashing;
using System.Text;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>
/// The ETags of rows: the version of the record that holds them. An agent or a collection, which many records hold, adds its own values.
/// </summary>
internal sealed class EntityTags(CatalogueContext db)
{
    private readonly Dictionary<long, long> versions = [];
    private readonly Dictionary<long, long?> recordsOfMembers = [];

    public bool IsEmpty { get; private set; } = true;

    /// <summary>Whether an If-Match or If-None-Match header names the tag. Some clients drop its W/ or its quotes.</summary>
    public static bool Matches(IHeaderDictionary headers, string name, string? tag) =>
        headers.GetCommaSeparatedValues(name).Any(given => given == "*" || (tag is not null && Bare(given) == Bare(tag)));

    public static async Task<string?> OfAsync(CatalogueContext db, object row, CancellationToken cancellation)
    {
        var tags = new EntityTags(db);
        await tags.LoadAsync([row], cancellation);
        return tags.Of(row);
    }

    public async Task LoadAsync(IReadOnlyList<object> rows, CancellationToken cancellation)
    {
        IsEmpty = false;
        foreach (var ids in Unknown(rows.OfType<MembershipRow>().Select(member => member.EntityId), recordsOfMembers.Keys))
        {
            await db.Set<EntityRow>().Where(row => ids.Contains(row.Id)).Select(row => new { row.Id, row.RecordId })
                .ForEachAsync(row => recordsOfMembers[row.Id] = row.RecordId, cancellation);
        }

        foreach (var ids in Unknown(rows.Select(RecordOf).OfType<long>(), versions.Keys))
        {
            await db.Set<RecordRow>().Where(row => ids.Contains(row.Id)).Select(row => new { row.Id, row.Version })
                .ForEachAsync(row => versions[row.Id] = row.Version, cancellation);
        }
    }

    public string? Of(object row)
    {
        var version = versions.GetValueOrDefault(RecordOf(row) ?? 0);
        if (row is not (EntityRow shared and (AgentRow or CollectionRow)))
        {
            return version == 0 ? null : $"W/\"{version}\"";
        }

        var values = $"{shared.GetHeading()}\n{shared.Type}\n{shared.Key}\n{shared.IsPrivate}";
        return $"W/\"{version}-{XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(values)):x}\"";
    }

    private static string Bare(string tag) => tag.TrimStart('W', '/').Trim('"');

    private static List<List<long>> Unknown(IEnumerable<long> ids, IEnumerable<long> known) =>
        [.. ids.Except(known).InPieces()];

    private long? RecordOf(object row) => row switch
    {
        EntityRow entity => entity.RecordId,
        StatementRow statement => statement.RecordId,
        MembershipRow member => recordsOfMembers.GetValueOrDefault(member.EntityId),
        _ => null,
    };
}
