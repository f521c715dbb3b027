namespace Filmgate.Search;

/// <summary>Which sources stand behind each statement and entity of a merged document.</summary>
internal sealed class Attribution
{
    private readonly Dictionary<object, List<string>> sources = new(ReferenceEqualityComparer.Instance);

    public List<string>? Of(object part) => sources.GetValueOrDefault(part);

    public T Add<T>(T part, IEnumerable<string> more)
        where T : class
    {
        sources[part] = [.. (Of(part) ?? []).Union(more)];
        return part;
    }

    /// <summary>Credits the sources of a part that is dropped to the part that says the same.</summary>
    public void Transfer(object dropped, object kept) => Add(kept, Of(dropped)!);
}
