using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Which sources stand behind each statement and entity of a merged document, and where each source's entities went.</summary>
internal sealed class Attribution
{
    private readonly Dictionary<object, List<string>> sources = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<long, long> keptIds = [];

    public List<string>? Of(object part) => sources.GetValueOrDefault(part);

    public bool ShareASource(Entity one, Entity other) => Of(one)!.Exists(Of(other)!.Contains);

    /// <summary>The id under which an entity stands in the merged document.</summary>
    public long KeptId(long id) => keptIds.TryGetValue(id, out var kept) ? KeptId(kept) : id;

    public T Add<T>(T part, IEnumerable<string> more)
        where T : class
    {
        sources[part] = [.. (Of(part) ?? []).Union(more)];
        return part;
    }

    /// <summary>Credits the sources of a part that is dropped to the part that says the same.</summary>
    public void Transfer(object dropped, object kept) => Add(kept, Of(dropped)!);

    /// <summary>The same for an entity, whose id then leads to the one that is kept.</summary>
    public void Replace(Entity dropped, Entity kept)
    {
        Transfer(dropped, kept);

        // An agent or a collection may stand in many places, and be dropped from only one.
        if (!dropped.Kind.IsShared() && KeptId(kept.Id) != dropped.Id)
        {
            keptIds[dropped.Id] = kept.Id;
        }
    }
}
