namespace Filmgate.Catalogue;

/// <summary>Puts records in OAI-PMH sets by what they say. The write path asks each rule about every published work.</summary>
public interface IRecordSetRule
{
    /// <summary>The sets to list even while they are empty, ancestors included.</summary>
    IEnumerable<RecordSet> Declared { get; }

    IEnumerable<string> SpecsOf(RecordDocument publicView);
}

public sealed record RecordSet(string Spec, string Name);

/// <summary>A record is in the set of each collection that holds any of its levels.</summary>
internal sealed class CollectionSets : IRecordSetRule
{
    public IEnumerable<RecordSet> Declared => [];

    public IEnumerable<string> SpecsOf(RecordDocument publicView) =>
        publicView.Root.AndDescendants().Where(entity => entity.Kind is EntityKind.Collection)
            .Select(entity => SetSpecs.OfCollection(entity.Id));
}
