using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The page of something that many records mention: an agent or a collection.</summary>
internal abstract class AgentOrCollectionPage(WorkLists lists, ConnectionReader relations) : SitePage
{
    public WorkList List { get; private set; } = null!;

    public Describer Describer { get; } = new();

    public Connections Connections { get; private set; } = null!;

    /// <summary>What one mention in a work says of the subject.</summary>
    public abstract string? Describe(PlacedEntity mention);

    /// <returns>Whether there is such a public entity.</returns>
    protected async Task<bool> LoadAsync(EntityKind kind, long id)
    {
        if (await lists.ReadAsync(kind, id, Request) is not { } list)
        {
            return false;
        }

        List = list;
        Address = list.Pager.Of(list.Subject.Href);
        StructuredData = new SchemaOrg(this).AgentOrCollection(list.Subject);
        Summary = list.Subject.Entity.First(Field.Description)?.Text
            ?? $"{list.Subject.Name}: {Phrases.Count(list.Pager.Total, "work")} in the catalogue of {Sources[list.Source]}.";
        Connections = await relations.ReadAsync(list.Subject, [], Describer, Request);
        return true;
    }
}
