using System.IO.Hashing;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>What tells an agent or a collection from the others of its source: its key, else its heading.</summary>
internal readonly record struct SharedName(EntityKind Kind, bool IsKey, string Text)
{
    public long Hash => (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes($"{Kind} {IsKey} {Text}"));

    /// <summary>The agents and collections that a stored document mentions.</summary>
    public static Dictionary<SharedName, long> IdsIn(RecordDocument document) => document.Root.AndDescendants()
        .Where(entity => entity.Kind.IsShared())
        .DistinctBy(Of)
        .ToDictionary(Of, entity => entity.Id);

    public static SharedName Of(Entity entity) =>
        new(entity.Kind, entity.Key is not null, IndexText.Of(entity.Key ?? entity.Heading()?.Text ?? ""));

    public static SharedName Of(EntityRow row) =>
        new(row is AgentRow ? EntityKind.Agent : EntityKind.Collection, row.Key is not null, row.Key ?? row.GetHeading());
}

/// <summary>An agent's name and a collection's title, as one thing.</summary>
internal static class SharedHeadings
{
    public static string GetHeading(this EntityRow row) => row is AgentRow agent ? agent.Name : ((CollectionRow)row).Title;

    public static void SetHeading(this EntityRow row, string heading)
    {
        if (row is AgentRow agent)
        {
            agent.Name = heading;
        }
        else
        {
            ((CollectionRow)row).Title = heading;
        }
    }
}
