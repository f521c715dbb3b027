using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Numbers the sources of a merged work, so that each statement can say whose it is.</summary>
internal sealed class Citations(MergedWork work, SourceTitles titles)
{
    private readonly Dictionary<string, Cite> bySource = work.Sources.Index()
        .ToDictionary(source => source.Item, source => new Cite(source.Index + 1, titles[source.Item]));

    public bool AreNeeded => bySource.Count > 1;

    public IReadOnlyList<Cite> Of(Statement statement) => Of(work.SourcesOf(statement));

    public IReadOnlyList<Cite> Of(Entity entity) => Of(work.SourcesOf(entity));

    public IReadOnlyList<Cite> Of(IReadOnlyList<string> sources) =>
        AreNeeded ? [.. sources.Select(source => bySource[source]).OrderBy(cite => cite.Number)] : [];
}
