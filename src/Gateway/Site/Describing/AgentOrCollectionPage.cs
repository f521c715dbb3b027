using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The page of something that many records mention: an agent or a collection.</summary>
internal abstract class AgentOrCollectionPage(ConnectionReader relations) : SitePage
{
    public WorkList List { get; private set; } = null!;

    public Describer Describer { get; } = new();

    public Connections Connections { get; private set; } = null!;

    /// <summary>A partial that takes the place of the usual list.</summary>
    public virtual string? OwnListOfWorks => null;

    /// <summary>What its mentions in one work say of the subject.</summary>
    public abstract string? Describe(List<PlacedEntity> mentions);

    /// <param name="originals">The entities that the subject is put together from. Other records point at their ids.</param>
    protected async Task ShowAsync(WorkList list, IEnumerable<Entity> originals)
    {
        List = list;
        Address = list.Pager.Of(list.Subject.Href);
        StructuredData = new SchemaOrg(this).AgentOrCollection(list.Subject);
        Summary = Describer.Prose(list.Subject.Entity).FirstOrDefault()?.Text ?? Say.Count(
            list.Pager.Total,
            "{1}: {0} work in the catalogue of {2}.",
            "{1}: {0} works in the catalogue of {2}.",
            list.Subject.Name,
            Sources.List(list.Sources));
        Connections = await relations.ReadAsync(list.Subject, originals, Describer, Request);
    }
}
